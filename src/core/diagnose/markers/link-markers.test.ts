import { inspect } from 'node:util';
import stringifySafe from 'json-stringify-safe';
import stableStringify from 'safe-stable-stringify';
import { describe, expect, it } from 'vitest';
import { outlineOf, read } from '../../../testing/reading';

class Team {}
const team = Object.assign(new Team(), { id: 1, members: [] });
team.members.push({ id: 2, team }, { id: 3, team });
const envelope = { 'a.b': [team] };

describe('markers that state their target', () => {
  it.each([
    ['json-stringify-safe', stringifySafe(envelope), ''],
    ['safe-stable-stringify', stableStringify(envelope), ''],
    ['Node', inspect(envelope, { depth: null }), 'Team'],
    ['Node in colour', inspect(envelope, { depth: null, colors: true }), 'Team'],
  ])('%s', (_, text, className) => {
    expect(outlineOf(text)).toBe(
      `{a.b:[${className}{id:1,members:[{id:2,team:→$.a.b.0},{id:3,team:→$.a.b.0}]}]}`,
    );
    expect(read(text).fold).toEqual({ cause: 'marker' });
  });

  it('reads what else Node prints', () => {
    const value = {
      set: new Set([1]),
      map: new Map([['k', 2n]]),
      at: new Date(0),
      f: read,
      deep: { a: { b: { c: 1 } } },
    };
    expect(outlineOf(inspect(Object.assign(value, { me: value })))).toBe(
      "{set:[1],map:{k:2},at:'1970-01-01T00:00:00.000Z',f:'[Function: read]',deep:{a:{b:?}},me:→$}",
    );
  });
});

describe('markers without a target', () => {
  it.each([
    [
      '{"user":{"id":1,"posts":[{"id":2,"comments":[{"post":"[Circular]","author":"[Circular]"}]}]}}',
      ['comments>post', 'posts>comments>author'],
    ],
    ['{"data":{"id":1,"basket":{"id":2,"items":[{"id":3,"cart":"[Circular]"}]}}}', ['items>cart']],
    ['{"id":1,"children":[{"id":2,"children":[{"id":3,"parent":"[Circular]"}]}]}', ['children>parent']],
    ['{"head":{"v":1,"next":{"v":2,"prev":"[Circular]"}}}', ['next>prev']],
    ['[{"id":1,"courses":[{"id":2,"students":["[Circular]"]}]}]', ['courses>students']],
    ['{"a":{"b":"[Circular:\u00a00]"}}', ['a>b']],
    ['{"a":{"self":"[Circular]"}}', ['self']],
    ['{ id: 1, pets: [ { owner: [Circular] } ] }', ['pets>owner']],
    ["{'id': 1, 'ok': True, 'orders': [{'customer': {...}}]}", ['orders>customer']],
    ["Student(name='a', courses=[Course(title='b', students=[...])])", ['courses>students']],
    ["{'rows': [{'siblings': [...]}]}", ['siblings']],
    ["{'kids': [{'up': <Recursion on dict with id=14>}]}", ['kids>up']],
    ["Node(name='a', kids=[Node(name='b', kids=[], parent=...)], parent=None)", ['kids>parent']],
  ])('%s', (text, loops) => expect(read(text).loops).toEqual(loops));

  it.each([
    ['[{"tag":{"k":1}},{"tag":"[Circular]"}]', '[{tag:{k:1}},{tag:~$.0.tag}]'],
    [
      '[{"tag":{"k":1}},{"tag":{"k":2}},{"tag":"[Circular]"}]',
      '[{tag:{k:1}},{tag:{k:2}},{tag:dangling([Circular])}]',
    ],
    ['[{"shape":"[Square]"},{"shape":"[Circular]"}]', "[{shape:'[Square]'},{shape:'[Circular]'}]"],
    ['{"a":"[Object]","b":"[...]","c":"[Circular saw]"}', "{a:'[Object]',b:'[...]',c:'[Circular saw]'}"],
    ['{"a":{...}}', '{a:{…}}'],
  ])('finds no cycle in %s', (text, expected) => expect(outlineOf(text)).toBe(expected));
});
