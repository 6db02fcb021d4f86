import { OPEN_BRACE, QUOTE } from '../tokens';

export interface Utf8Census {
  /** Well-formed characters outside ASCII. */
  valid: number;
  /** Sequences that are not UTF-8. A character that a cut body ends in is not one. */
  invalid: number;
}

const HIGH_BITS = 0x80808080;

function sequenceLength(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

/** Counts without decoding, four bytes at a time through ASCII. */
export function takeUtf8Census(bytes: Uint8Array): Utf8Census {
  const { length } = bytes;
  const words = new DataView(bytes.buffer, bytes.byteOffset, length);
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < length;) {
    while (at + 8 <= length && ((words.getInt32(at, true) | words.getInt32(at + 4, true)) & HIGH_BITS) === 0)
      at += 8;
    while (at < length && bytes[at] < 0x80) at++;
    if (at === length) break;
    const expected = sequenceLength(bytes[at]);
    const start = at++;
    while (at - start < expected && at < length && (bytes[at] & 0xc0) === 0x80) at++;
    const isAtCut = at === length || (bytes[at] === OPEN_BRACE && bytes[at + 1] === QUOTE);
    if (at - start === expected) valid++;
    else if (expected === 0 || !isAtCut) invalid++;
  }
  return { valid, invalid };
}
