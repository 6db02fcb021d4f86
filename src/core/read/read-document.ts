import type { Document } from '../types/document';
import { decodeUtf8 } from '../types/utf8';
import { findAppendedError } from './appended-error';
import { readStrict } from './read-strict';
import { Repairs } from './repairs';
import { toUtf8 } from './text/to-utf8';

export interface ReadOptions {
  /** The charset that a Content-Type header declares. */
  charset?: string;
}

export function readDocument(bytes: Uint8Array, options: ReadOptions = {}): Document {
  const repairs = new Repairs();
  const received = toUtf8(bytes, repairs, options.charset);
  let body = readStrict(received);
  const seam = body?.ending === 'complete' ? undefined : findAppendedError(received);
  if (seam !== undefined) {
    body = readStrict(received.subarray(0, seam));
    if (body) body.appendedError = decodeUtf8(received, seam);
  }
  const syntaxError = body ? undefined : 'The text is not JSON.';
  return { graph: undefined, ending: 'complete', ...body, syntaxError, received, repairs: repairs.list() };
}
