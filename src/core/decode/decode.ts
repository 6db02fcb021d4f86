import type { DecodeOptions, Decoding } from '../types/decoding';
import type { Graph } from '../types/graph';

/** Every encoding, in the order of a menu. */
export const ENCODINGS: readonly { name: string; title: string }[] = [{ name: 'plain', title: 'Plain JSON' }];

/** Turns the references of a freshly read graph into links, in place. */
export function decode(_graph: Graph, _options: DecodeOptions = {}): Decoding {
  return { encoding: 'plain', idFields: [] };
}
