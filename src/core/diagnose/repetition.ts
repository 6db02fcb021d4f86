/** A stretch in which every item equals the one `period` before it. */
export interface Repetition {
  start: number;
  period: number;
  /** How many items repeat an earlier one. The stretch is `period` longer. */
  repeated: number;
}

/** Of the repetitions that end at index `last`, the one with the most repeated items. */
export function repetitionEndingAt<T>(items: ArrayLike<T>, last: number): Repetition | undefined {
  // Knuth, Morris and Pratt's borders, over the items read backwards.
  const border = new Int32Array(last + 1);
  let best = 0;
  for (let at = 1, matched = 0; at <= last; at++) {
    while (matched > 0 && items[last - at] !== items[last - matched]) matched = border[matched - 1];
    if (items[last - at] === items[last - matched]) matched++;
    border[at] = matched;
    if (matched > border[best]) best = at;
  }
  if (best === 0) return undefined;
  return { start: last - best, period: best + 1 - border[best], repeated: border[best] };
}
