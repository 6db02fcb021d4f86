import type { Document } from '../types/document';
import { parseJson } from './parse';
import { skipSpace } from './tokens';

export interface ReadOptions {
  /** The charset that a Content-Type header declares. */
  charset?: string;
}

export function readDocument(bytes: Uint8Array, _options: ReadOptions = {}): Document {
  const { graph, stop, fault } = parseJson(bytes);
  const isJson = !fault && skipSpace(bytes, stop) === bytes.length;
  return {
    graph: isJson ? graph : undefined,
    received: bytes,
    repairs: [],
    ending: 'complete',
    syntaxError: isJson ? undefined : `Not JSON at byte ${stop}.`,
  };
}
