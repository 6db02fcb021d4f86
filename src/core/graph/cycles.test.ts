import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphOf } from '../../testing/graphs';
import { NONE } from '../types/graph';
import { findCycles } from './cycles';
import { findLoops } from './loops';
import { leastRotation, rotate, shortestPeriod } from './period';

const randomGraph = fc
  .array(fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.nat(11), fc.boolean()), { maxLength: 3 }), {
    minLength: 1,
    maxLength: 12,
  })
  .map((plan) => {
    const objects = plan.map(() => ({}));
    plan.forEach((fields, index) => {
      for (const [name, target, inList] of fields) {
        const object = objects[target % objects.length];
        objects[index][name] = inList ? [object] : object;
      }
    });
    return graphOf(objects[0]);
  });

function reaches(graph, from, to) {
  const seen = new Set([from]);
  for (const node of seen) for (const member of graph.members(node)) seen.add(graph.resolve(member));
  return seen.has(to);
}

function loopsOf(value, isMap) {
  const graph = graphOf(value);
  return findLoops(graph, findCycles(graph), isMap && ((object) => isMap(graph, object))).map(
    ({ fields, links }) => `${fields.join(' ')} ×${links.length}`,
  );
}

describe('cycles', () => {
  it('are exactly the links whose target leads back to them', () => {
    fc.assert(
      fc.property(randomGraph, (graph) => {
        const { cyclic, shared } = findCycles(graph);
        const leadsBack = (link) => reaches(graph, graph.child[link], graph.parent[link]);
        expect([...cyclic].every(leadsBack)).toBe(true);
        expect([...shared].some(leadsBack)).toBe(false);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('each belong to one loop, and no loop is listed twice', () => {
    fc.assert(
      fc.property(randomGraph, (graph) => {
        const cycles = findCycles(graph);
        const loops = findLoops(graph, cycles);
        expect(loops.flatMap((loop) => loop.links).sort()).toEqual([...cycles.cyclic].sort());
        const names = loops.map(
          ({ fields }) => fields.map((_, start) => rotate(fields, start).join()).sort()[0],
        );
        expect(new Set(names).size).toBe(loops.length);
      }),
      { seed: 2, numRuns: 1000 },
    );
  });
});

describe('loops', () => {
  it('start at the outer object and leave out array steps', () => {
    const customer = { orders: [{}, {}] };
    for (const order of customer.orders) order.customer = customer;
    expect(loopsOf({ data: customer })).toEqual(['orders customer ×2']);
  });

  it('are reduced to their period, however long the ring', () => {
    const ring = Array.from({ length: 200_000 }, () => ({}));
    ring.forEach((node, index) => (node[index % 2 ? 'odd' : 'even'] = ring[(index + 1) % ring.length]));
    expect(loopsOf(ring[0])).toEqual(['even odd ×1']);
  });

  it('are few for 300 objects that all refer to each other', () => {
    const people = Array.from({ length: 300 }, () => ({}));
    for (const person of people) person.friends = people.filter((other) => other !== person);
    expect(loopsOf(people[0])).toEqual([`friends ×${300 * 299 - 299}`]);
  });

  it('count all keys of a map as one', () => {
    const cluster = { hosts: { one: {}, two: {} } };
    for (const host of Object.values(cluster.hosts)) host.cluster = cluster;
    expect(loopsOf(cluster, (graph, object) => graph.member(object, 'one') !== NONE)).toEqual([
      'hosts one cluster ×2',
    ]);
  });

  it('can have no field at all', () => {
    const list = [];
    list.push(list);
    expect(loopsOf({ list })).toEqual([' ×1']);
  });
});

it('period and least rotation agree with brute force', () => {
  fc.assert(
    fc.property(
      fc.array(fc.nat(2), { minLength: 1, maxLength: 5 }),
      fc.integer({ min: 1, max: 3 }),
      (unit, times) => {
        const items = Array(times).fill(unit).flat();
        const rotations = items.map((_, start) => rotate(items, start).join(''));
        expect(shortestPeriod(items)).toBe(new Set(rotations).size);
        expect(leastRotation(items).join('')).toBe(rotations.sort()[0]);
      },
    ),
    { seed: 3, numRuns: 500 },
  );
});
