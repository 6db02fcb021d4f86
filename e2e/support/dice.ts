import fc from 'fast-check';

/** Seeded choices for generators that are easier to write as plain code than as arbitraries. */
export function diceFor(seed) {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat({ max: 999_999 }))), { seed, numRuns: 1 });
  const below = (bound) => stream.next().value % bound;
  const chance = (share) => below(1000) < share * 1000;
  const shuffle = (items) =>
    items
      .map((item) => ({ item, order: below(1_000_000) }))
      .sort((a, b) => a.order - b.order)
      .map(({ item }) => item);
  return {
    below,
    chance,
    shuffle,
    pick: (items) => items[below(items.length)],
    /** Between one and `most` of the items. */
    some: (items, most) => shuffle(items).slice(0, 1 + below(most)),
  };
}
