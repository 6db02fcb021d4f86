import fc from 'fast-check';
import { expect, it } from 'vitest';
import { graphOf } from '../../testing/graphs';
import { parsePath } from './parse-path';
import { followPath, formatPath, shortPath } from './paths';
import { compileQuery, search } from './search';

const hostileKey = fc.string({ unit: fc.constantFrom(...'ab1.\'"\\/~[]$ \n?名') });
const steps = fc.array(fc.oneof(hostileKey, fc.nat(3)), { minLength: 2, maxLength: 5 });

it.each(['jsonpath', 'pointer', 'javascript'])('a copied %s path reads back', (style) => {
  fc.assert(
    fc.property(steps, (path) => {
      expect(parsePath(formatPath(path, style)).map(String)).toEqual(path.map(String));
    }),
    { seed: 4, numRuns: 500 },
  );
});

it('writes each style as its users expect', () => {
  const path = ['orders', 0, "it's/new"];
  expect(formatPath(path, 'jsonpath')).toBe("$.orders[0]['it\\'s/new']");
  expect(formatPath(path, 'pointer')).toBe("/orders/0/it's~1new");
  expect(formatPath(path, 'javascript')).toBe('orders[0]["it\'s/new"]');
});

const customer = { name: 'Wren (b)', orders: [{ total: 12 }] };
customer.orders[0].customer = customer;
const graph = graphOf(customer);

it('a path goes through a cycle, and stops where it leads nowhere', () => {
  expect(graph.text(followPath(graph, parsePath('orders[0].customer.orders.0.total')).at(-1))).toBe('12');
  expect(followPath(graph, parsePath('$.orders[1].total'))).toHaveLength(1);
  expect(parsePath('name')).toBeUndefined();
});

it('search visits each object once', () => {
  const find = (text, options) =>
    search(graph, compileQuery({ text, ...options })).map((node) => shortPath(graph, node));
  expect(find('wren (')).toEqual(['$.name']);
  expect(find('wren', { matchCase: true })).toEqual([]);
  expect(find('^(\\d+|cust.*)$', { isRegex: true })).toEqual(['$.orders[0].total', '$.orders[0].customer']);
});
