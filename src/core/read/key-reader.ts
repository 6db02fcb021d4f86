import type { KeyId, KeyTable } from '../types/keys';
import { decodeUtf8 } from '../types/utf8';

const SLOTS = 1 << 12;

/** Interns keys from their bytes. A small cache spares decoding the few names that keep coming back. */
export class KeyReader {
  private readonly starts = new Uint32Array(SLOTS);
  /** -1 marks an empty slot. */
  private readonly lengths = new Int32Array(SLOTS).fill(-1);
  private readonly ids = new Int32Array(SLOTS);

  constructor(
    private readonly bytes: Uint8Array,
    private readonly keys: KeyTable,
  ) {}

  /** `start` and `end` exclude the quotes; `hash` is any function of the bytes between them. */
  read(start: number, end: number, hash: number): KeyId {
    const { bytes } = this;
    const slot = (hash ^ (hash >>> 12)) & (SLOTS - 1);
    const length = end - start;
    if (this.lengths[slot] === length) {
      const known = this.starts[slot];
      let same = 0;
      while (same < length && bytes[known + same] === bytes[start + same]) same++;
      if (same === length) return this.ids[slot];
    }
    this.starts[slot] = start;
    this.lengths[slot] = length;
    return (this.ids[slot] = this.keys.intern(decodeUtf8(bytes, start, end)));
  }
}
