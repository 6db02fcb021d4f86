import type { Finding } from '../../types/diagnosis';
import { Kind, NONE, type NodeId } from '../../types/graph';
import type { Field, ObjectType } from '../../types/model';
import { fieldName } from './by-field';
import type { Subject } from './subject';

const FEWEST_LOADS = 8;
const MOST_HINTS = 5;

interface Walk {
  field: Field;
  /** Queries that lazy loading would make: one for each parent's collection, or for each distinct target. */
  loads: number;
  /** The first member that writes a target out. Back references alone load nothing. */
  first: NodeId;
}

export function findLazyFanout(subject: Subject): Finding[] {
  const { model } = subject;
  const walks = countLoads(subject).filter(({ loads, first }) => loads >= FEWEST_LOADS && first !== NONE);
  return walks
    .sort((a, b) => b.loads - a.loads)
    .slice(0, MOST_HINTS)
    .map(({ field, loads, first }) => {
      const times = loads.toLocaleString('en');
      const target = model.types[field.relation?.target ?? 0].name;
      const what =
        field.type.kind === 'object'
          ? `reaches ${times} different ${target} objects`
          : `is read for each of ${times} parents`;
      return {
        kind: 'lazy-fanout',
        severity: 'hint',
        message: `${fieldName(subject, first)} ${what}, which may be an N+1 query.`,
        advice:
          'If the relation is lazy, the serializer triggers one query each time it walks it. Check the SQL log, and if so load it with a join fetch, an entity graph or batching, or leave it out.',
        count: loads,
        node: first,
      };
    });
}

function countLoads({ graph, model }: Subject): Walk[] {
  const { kind, key, child, next } = graph;
  const { typeOf, types, copies } = model;
  const isTable = (type: ObjectType): boolean => type.role === 'entity';
  const walksByType = types.map((type) => {
    const fields = type.role === 'envelope' || type.count < FEWEST_LOADS ? [] : type.fields;
    const relations = fields.filter(({ relation }) => relation && isTable(types[relation.target]));
    const entries = relations.map(
      (field) => [graph.keys.find(field.name), { field, loads: 0, first: NONE }] as const,
    );
    return entries.length > 0 ? new Map<number | undefined, Walk>(entries) : undefined;
  });
  if (!walksByType.some(Boolean)) return [];

  for (let object = 0; object < typeOf.length; object++) {
    const walks = typeOf[object] < 0 ? undefined : walksByType[typeOf[object]];
    if (!walks || copies.has(object)) continue;
    for (let member = child[object]; member !== NONE; member = next[member]) {
      const walk = kind[member] < Kind.Object ? undefined : walks.get(key[member]);
      if (!walk) continue;
      const target = typeOf[member] >= 0 ? member : child[member];
      // A proxy gives its id without a query.
      const isLoaded = kind[target] === Kind.Object && child[target] !== NONE && next[child[target]] !== NONE;
      if (target === member && (!isLoaded || copies.has(member))) continue;
      walk.loads++;
      if (walk.first === NONE && isLoaded) walk.first = member;
    }
  }
  return walksByType.flatMap((walks) => (walks ? [...walks.values()] : []));
}
