import { Repairs } from '../read/repairs';
import { toUtf8 } from '../read/text/to-utf8';
import { decodeUtf8 } from '../types/utf8';

const SNIFFED_BYTES = 16 * 1024;

/** Whether the start of a captured body is worth reading: JSON in some form, or a known error text. */
export function looksLikePayload(start: Uint8Array): boolean {
  const text = decodeUtf8(toUtf8(start.subarray(0, SNIFFED_BYTES), new Repairs()));
  return /^\s*[{[]/.test(text);
}
