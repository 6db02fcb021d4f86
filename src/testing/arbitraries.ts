import fc from 'fast-check';

const AWKWARD_TEXTS = [
  '',
  '0',
  '1',
  '~',
  '~a~0',
  'a~b~c',
  '\\x7e',
  '$',
  '#/a',
  'a.b',
  'a\\',
  'a/b',
  '%41',
  'é東',
  '\ud800',
  '"',
  '0x1',
];

/** Graphs of a few objects and arrays that refer to each other freely. The root is an object with a name. */
export function graphs({
  keys = [...AWKWARD_TEXTS, 'a', 'b', 'next'],
  texts = AWKWARD_TEXTS,
  sharesArrays = true,
} = {}) {
  const scalar = fc.oneof(fc.constantFrom(...texts, null, true, false, 1.5), fc.nat(5));
  const member = fc.oneof(fc.record({ scalar }), fc.record({ container: fc.nat(20) }));
  const container = fc.record({
    isArray: fc.boolean(),
    members: fc.array(fc.tuple(fc.constantFrom(...keys), member), { maxLength: 4 }),
  });
  return fc.array(container, { minLength: 1, maxLength: 7 }).map((plans) => {
    const made = plans.map(({ isArray }, at) => (at === 0 ? { name: 'root' } : isArray ? [] : {}));
    const placed = new Set();
    plans.forEach(({ members }, at) => {
      for (const [key, plan] of members) {
        const value = 'scalar' in plan ? plan.scalar : made[plan.container % made.length];
        if (!sharesArrays && Array.isArray(value) && placed.has(value)) continue;
        placed.add(value);
        made[at][Array.isArray(made[at]) ? made[at].length : key] = value;
      }
    });
    return made[0];
  });
}
