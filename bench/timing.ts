export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** Median milliseconds of each task. They take turns, so a busy moment costs them alike. */
export function race(rounds: number, tasks: (() => unknown)[]): number[] {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    tasks.forEach((task, index) => {
      globalThis.gc?.();
      const start = performance.now();
      task();
      times[index].push(performance.now() - start);
    });
  }
  return times.map(median);
}
