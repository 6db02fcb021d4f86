import { stringify } from 'flatted';

const joined = (length, write) => Array.from({ length }, (_, index) => write(index)).join(',');

function ladder(levels) {
  let text = `{"$id":"${levels}","id":${levels}}`;
  for (let level = levels - 1; level >= 0; level--) {
    text = `{"$id":"${level}","id":${level},"left":${text},"right":{"$ref":"${level + 1}"}}`;
  }
  return text;
}

function clique(size) {
  const people = Array.from({ length: size }, (_, id) => ({ id }));
  for (const person of people) person.friends = people.filter((other) => other !== person);
  return stringify(people[0]);
}

/** Payloads that are within the limits, and that break code which recurses, copies or expands. */
export const HARD_SHAPES = [
  {
    name: 'a 100,000-deep body',
    cyclic: false,
    text: () =>
      `${joined(100_000, (id) => `{"id":${id}`).replaceAll(',', ',"reply":')}${'}'.repeat(100_000)}`,
  },
  { name: 'arrays 1,000,000 deep', cyclic: false, text: () => '['.repeat(1e6) + ']'.repeat(1e6) },
  {
    name: 'a ring of 1,000,000 objects',
    cyclic: true,
    text: () => `[${joined(1e6, (id) => `{"id":${id},"next":"${(id + 1) % 1e6}"}`)}]`,
  },
  {
    name: 'a million-element array',
    cyclic: false,
    text: () => `{"values":[${joined(1e6, (index) => index * 7)}]}`,
  },
  { name: 'a 50 MB string', cyclic: false, text: () => `{"id":1,"text":"${'word '.repeat(1e7)}"}` },
  {
    name: 'an object with 200,000 keys',
    cyclic: false,
    text: () =>
      `{${joined(200_000, (index) => `"field${index.toString(36)}":${index % 2 ? index : '"text"'}`)}}`,
  },
  { name: '300 objects that all refer to each other', cyclic: true, explodes: true, text: () => clique(300) },
  {
    name: '60 levels that each refer twice to the next',
    cyclic: false,
    explodes: true,
    text: () => ladder(60),
  },
];
