import { expect, it } from 'vitest';
import { findCycles } from '../../core/graph/cycles';
import { followPath } from '../../core/graph/paths';
import { graphOf } from '../../testing/graphs';
import { Expansion } from './expansion';
import { Layout } from './layout';
import { keyOfPath } from './row-key';
import { describeRow } from './rows';

const customer = { name: 'Wren', orders: [{ tags: [] }] };
customer.orders[0].customer = customer;
const graph = graphOf(customer);
const rowAt = (...steps) => keyOfPath(graph, followPath(graph, steps));

function layoutAfter(changes, subject = graph) {
  const expansion = new Expansion(subject, true);
  for (const change of changes) expansion.apply(change);
  return new Layout(subject, expansion);
}

function print(...changes) {
  const tree = { graph, cycles: findCycles(graph), layout: layoutAfter(changes) };
  return Array.from({ length: tree.layout.count }, (_, index) => {
    const { level, name, text, target } = describeRow(tree, index);
    return `${'  '.repeat(level)}${name ?? '$'}: ${target ? `↻ row ${target.index}` : text}`;
  });
}

it('expanding all stops at references', () => {
  expect(print({ do: 'open-all' })).toEqual([
    '$: 2 keys',
    '  name: "Wren"',
    '  orders: 1 item',
    '    0: 2 keys',
    '      tags: 0 items',
    '      customer: ↻ row 0',
  ]);
});

it('a reference opens as far as one likes, and its cycle joins the nearest copy', () => {
  const row = rowAt('orders', 0, 'customer', 'orders', 0, 'customer');
  expect(print({ do: 'close-all' }, { do: 'reveal', row }).slice(5)).toEqual([
    '      customer: ↻ row 0',
    '        name: "Wren"',
    '        orders: 1 item',
    '          0: 2 keys',
    '            tags: 0 items',
    '            customer: ↻ row 5',
  ]);
});

it('a hidden row is found at the container that hides it', () => {
  const layout = layoutAfter([{ do: 'close-all' }]);
  expect(layout.key(layout.find(rowAt('orders', 0, 'customer', 'name')))).toBe(rowAt('orders'));
});

it('lays out 100,000 levels', () => {
  let deep = [];
  for (let level = 0; level < 100_000; level++) deep = [deep];
  const layout = layoutAfter([{ do: 'open-all' }], graphOf(deep));
  expect(layout.level(layout.count - 1)).toBe(100_000);
});
