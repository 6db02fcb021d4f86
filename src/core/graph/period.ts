/** The length of the shortest prefix that makes the whole sequence when repeated. */
export function shortestPeriod<T>(items: ArrayLike<T>): number {
  const { length } = items;
  if (length === 0) return 0;
  const border = new Int32Array(length);
  for (let at = 1, matched = 0; at < length; at++) {
    while (matched > 0 && items[at] !== items[matched]) matched = border[matched - 1];
    if (items[at] === items[matched]) matched++;
    border[at] = matched;
  }
  const period = length - border[length - 1];
  return length % period === 0 ? period : length;
}

export function rotate<T>(items: readonly T[], start: number): T[] {
  return [...items.slice(start), ...items.slice(0, start)];
}

/** The smallest rotation, which is the same wherever a loop is entered. */
export function leastRotation(items: readonly number[]): number[] {
  const { length } = items;
  let best = 0;
  let rival = 1;
  let matched = 0;
  while (best < length && rival < length && matched < length) {
    const difference = items[(best + matched) % length] - items[(rival + matched) % length];
    if (difference === 0) {
      matched++;
      continue;
    }
    if (difference > 0) best += matched + 1;
    else rival += matched + 1;
    if (best === rival) rival++;
    matched = 0;
  }
  return rotate(items, Math.min(best, rival));
}
