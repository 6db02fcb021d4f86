import { describe, expect, it } from 'vitest';
import { read } from '../../testing/reading';

const jackson = `Infinite recursion (StackOverflowError) (through reference chain: ${'a.Pen["goats"]->java.util.ArrayList[0]->a.Goat["pen"]->'.repeat(3)}`;
const jsonNet = "Self referencing loop detected for property 'pen' with type 'Zoo.Pen'. Path 'goats[0]'.";
const systemTextJson = 'A possible object cycle was detected. Path: ';
const v8 = `Converting circular structure to JSON
    --> starting at object with constructor 'Pen'
    |     property 'goats' -> object with constructor 'Goat'
    --- property 'pen' closes the circle`;
const yasson = [
  "Unable to serialize property 'goats' from a.Pen",
  "Caused by: Unable to serialize property 'pen' from a.Goat",
  'Caused by: Recursive reference has been found in class class a.Pen.',
];

function nest(depth, wrap) {
  let value;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return JSON.stringify(value);
}

describe('an error as people report it', () => {
  it.each([
    jackson.replaceAll('"', '""'),
    jackson.replaceAll('["', '[ "').replaceAll('"]', '" ]'),
    jackson.replaceAll('[0]', ''),
    ...['"', '`', ''].flatMap((quote) =>
      [jsonNet, v8, yasson.join('\n')].map((text) => text.replaceAll("'", quote)),
    ),
    [...yasson].reverse().join('\n'),
    `${systemTextJson}\`$.goats.pen.goats.pen.goats\``,
    `${systemTextJson}$.goats.pen. goats.pen. goats.pen.`,
    `${systemTextJson}$.data.go[...]goats.pen.goats.pen.id.`,
    JSON.stringify({ id: 'a1', level: 'error', message: v8 }),
    JSON.stringify({ code: -1, msg: jackson, requestId: 'x' }),
    JSON.stringify({ resultCode: 'E500', resultMsg: jackson }),
    JSON.stringify({ isSuccess: false, errorMessages: [jsonNet] }),
    JSON.stringify({ '@type': 'hydra:Error', 'hydra:description': jackson }),
    JSON.stringify({ message: 'Internal Server Error', _embedded: { errors: [{ message: jackson }] } }),
    JSON.stringify([{ logref: 'error', message: jackson }]),
  ])('names the loop: %j', (text) => expect(read(text).loops).toEqual(['goats>pen']));

  it('is no log prefix when the log repeats it', () => {
    const line =
      'failed to lazily initialize a collection of role: a.Pen.goats, could not initialize proxy - no Session\n';
    expect(read(line.repeat(2)).error.headline).toContain('goats');
  });
});

describe('a look-alike', () => {
  it.each([
    nest(8, (sublist) => ({ type: 'list', items: [{ type: 'item', sublist }] })),
    nest(6, (child) => ({ id: '', label: 'Group', children: child ? [child] : [] })),
    JSON.stringify({ message: 'Circular reference detected in cell A1' }),
    JSON.stringify({ id: 3, level: 'beginner', message: v8 }),
  ])('stays plain: %s', (text) => {
    const { loops, error } = read(text);
    expect([loops, error]).toEqual([[], undefined]);
  });
});

it('links a marker to the owner of its list where a sibling names every level', () => {
  const airport = (code, destination) => ({ code, departures: [{ origin: '[Circular]', destination }] });
  const { graph } = read(JSON.stringify(airport('A', airport('B', airport('C', '[Circular]')))));
  const flightOf = (node) => graph.child[graph.member(node, 'departures')];
  const second = graph.member(flightOf(graph.root), 'destination');
  const third = graph.member(flightOf(second), 'destination');
  expect(graph.child[graph.member(flightOf(third), 'origin')]).toBe(third);
});
