import CircularJSON from 'circular-json';
import cycle from 'cycle';
import * as devalue from 'devalue';
import fc from 'fast-check';
import * as flatted from 'flatted';
import JSOG from 'jsog';
import superjson, { SuperJSON } from 'superjson';
import { describe, expect, test } from 'vitest';
import { graphs } from '../../testing/arbitraries';
import { decoded, expectSameGraph } from '../../testing/decoded';

const check = (arbitrary, holds) => fc.assert(fc.property(arbitrary, holds), { seed: 5, numRuns: 400 });
const deduping = new SuperJSON({ dedupe: true });

describe('what the real libraries write', () => {
  test.each([
    ['flatted', flatted.stringify],
    ['devalue', devalue.stringify],
  ])('%s is detected and decoded', (encoding, write) => {
    check(graphs(), (value) => {
      const result = decoded(write(value));
      expect(result.encoding).toBe(encoding);
      expectSameGraph(result.value, value);
    });
  });

  test.each([
    ['flatted', flatted.stringify],
    ['devalue', devalue.stringify],
  ])('%s is decoded wherever an envelope holds it', (encoding, write) => {
    check(graphs(), (value) => {
      const [first, last] = [{ title: 'a', value }, { title: 'b' }];
      first.page = { first };
      const envelope = (one, other) => ({
        tags: ['0', '1'],
        nodes: [null, { data: one }, ...Array.from({ length: 40 }, () => ({ at: [1, 0] })), { data: other }],
      });
      const result = decoded(JSON.stringify(envelope(JSON.parse(write(first)), JSON.parse(write(last)))));
      expect(result.encoding).toBe(encoding);
      expectSameGraph(result.value, envelope(first, last));
    });
  });

  test('a tiny table in an envelope is decoded on request', () => {
    const text = '{"data":[{"name":"1","self":"0"},"oak"]}';
    expect(decoded(text).encoding).toBe('plain');
    const { data } = decoded(text, { encoding: 'flatted' }).value;
    expect([data.name, data.self === data]).toEqual(['oak', true]);
  });

  test('cycle.js is detected and decoded', () => {
    check(graphs(), (value) => {
      value.self = value;
      expectSameGraph(decoded(JSON.stringify(cycle.decycle(value))).value, value);
    });
  });

  test('JSOG is detected and decoded', () => {
    check(graphs({ sharesArrays: false }), (value) => {
      const copy = structuredClone(value);
      copy.self = copy;
      const wanted = structuredClone(copy);
      expectSameGraph(decoded(JSOG.stringify(copy)).value, wanted);
    });
  });

  test.each([
    ['superjson', superjson],
    ['superjson with dedupe', deduping],
  ])('%s is detected and decoded', (_, library) => {
    check(graphs(), (value) => {
      value.self = value;
      expectSameGraph(decoded(library.stringify(value)).value, value);
    });
  });

  test('CircularJSON is decoded', () => {
    // The library cannot tell an escaped tilde in a key from a real one, nor the empty key from the root.
    const keys = ['a', 'b', '0', '~', 'a~b', 'a.b', 'é東'];
    check(graphs({ keys }), (value) => {
      expectSameGraph(decoded(CircularJSON.stringify(value), { encoding: 'circular-json' }).value, value);
    });
  });
});

describe.each([
  ['devalue', devalue.stringify],
  ['superjson', superjson.stringify],
  ['superjson with dedupe', (value) => deduping.stringify(value)],
])('values beyond JSON in %s', (_, write) => {
  test('become their nearest JSON', () => {
    const value = { at: new Date(0), gone: undefined, list: [undefined, NaN, -Infinity, -0], pattern: /a/g };
    expect(decoded(write(value)).value).toStrictEqual({
      at: '1970-01-01T00:00:00.000Z',
      list: [null, NaN, -Infinity, -0],
      pattern: '/a/g',
    });
  });

  test('a BigInt keeps its digits', () => {
    const { graph } = decoded(write({ big: 9007199254740993n }));
    expect(graph.text(graph.member(graph.root, 'big'))).toBe('9007199254740993');
  });

  test('sets and maps keep their members’ identity', () => {
    const item = { name: 'oak' };
    const value = {
      set: new Set([item]),
      byName: new Map([['a.b', item]]),
      byItem: new Map([[item, 1]]),
      none: new Map(),
    };
    value.byName.set('up', value);
    const wanted = { set: [item], byName: { 'a.b': item }, byItem: [[item, 1]], none: {} };
    wanted.byName.up = wanted;
    expectSameGraph(decoded(write(value)).value, wanted);
  });
});

describe('devalue', () => {
  test('reads holes, sparse arrays and objects without a prototype', () => {
    const sparse = Object.assign([], { 30: 'far' });
    const bare = Object.assign(Object.create(null), { key: 'value' });
    const { value } = decoded(devalue.stringify({ holes: Object.assign([], { 0: 1, 2: 3 }), sparse, bare }));
    expect(value).toEqual({
      holes: [1, null, 3],
      sparse: [...Array(30).fill(null), 'far'],
      bare: { key: 'value' },
    });
  });

  test('does not fill a huge sparse array', () => {
    expect(decoded('[[-7,900000000,5,1],"x"]').value).toEqual({ 5: 'x' });
  });

  test('looks through custom tags, also at the root', () => {
    const wanted = { name: 'oak' };
    wanted.self = wanted;
    expectSameGraph(decoded('[["Reactive",1],{"name":2,"self":0},["Ref",3],"oak"]').value, wanted);
  });

  test('reads a whole document of -1 only when told to', () => {
    expect(decoded('-1').value).toBe(-1);
    expect(decoded('-1', { encoding: 'devalue' }).value).toBe(null);
  });
});
