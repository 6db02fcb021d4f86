import { COMMA, OPEN_BRACE, OPEN_BRACKET } from './tokens';

const SAMPLES = 64;
const SAMPLE_BYTES = 256;
const MARGIN = 1.2;
/** Commas may be inside strings. Text that is really denser makes the columns grow. */
const FEWEST_BYTES_PER_NODE = 5;

/** Judges by samples of the text. Fresh memory is the reader's largest cost, so the columns should fit. */
export function guessNodeCount(bytes: Uint8Array, from: number): number {
  const length = bytes.length - from;
  const stride = Math.max(SAMPLE_BYTES, Math.ceil(length / SAMPLES));
  let count = 0;
  for (let start = from; start < bytes.length; start += stride) {
    const end = Math.min(start + SAMPLE_BYTES, bytes.length);
    for (let at = start; at < end; at++) {
      if (bytes[at] === COMMA || bytes[at] === OPEN_BRACE || bytes[at] === OPEN_BRACKET) count++;
    }
  }
  return Math.ceil(Math.min((MARGIN * count * stride) / SAMPLE_BYTES, length / FEWEST_BYTES_PER_NODE)) + 16;
}
