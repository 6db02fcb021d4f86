import pluralize from 'pluralize';
import type { ErrorReport } from '../types/diagnosis';
import { type Graph, Kind, NONE, type NodeId } from '../types/graph';
import { type Model, type ModelEdits, NO_TYPE, type ObjectType, type ValueType } from '../types/model';
import { fieldOf, nextInOrder } from '../types/walk';

export interface ModelHints {
  url?: string;
  error?: ErrorReport;
  edits?: ModelEdits;
  rootName?: string;
}

/** Infers the types of a graph's objects and the relations between them. */
export function inferModel(graph: Graph, hints: ModelHints = {}): Model {
  const typeOf = new Int32Array(graph.size).fill(NO_TYPE);
  const types: ObjectType[] = [];
  const byShape = new Map<string, ObjectType>();
  const names = new Set<string>();
  const objects: NodeId[] = [];
  for (let node = graph.root; node !== NONE; node = nextInOrder(graph, node)) {
    if (graph.kind[node] !== Kind.Object) continue;
    const shape = graph
      .members(node)
      .map((member) => graph.key[member])
      .join();
    let type = byShape.get(shape);
    if (!type) {
      const field = fieldOf(graph, node);
      const word =
        field === NONE ? (hints.rootName ?? 'Root') : pluralize.singular(graph.keyOf(field) || 'item');
      const base = graph.classNames.get(node)?.split('.').pop() ?? word[0].toUpperCase() + word.slice(1);
      const name = names.has(base) ? base + types.length : base;
      names.add(name);
      const idField = graph.member(node, 'id') === NONE ? undefined : 'id';
      const role = idField ? 'entity' : 'value';
      type = {
        id: types.length,
        name,
        inferredName: name,
        role,
        fields: [],
        idField,
        count: 0,
        partial: false,
      };
      types.push(type);
      byShape.set(shape, type);
      objects.push(node);
    }
    type.count++;
    typeOf[node] = type.id;
  }

  function valueTypeOf(place: NodeId, depth = 0): ValueType {
    const node = place === NONE ? NONE : graph.resolve(place);
    const kind = graph.kind[node];
    if (kind === Kind.Object) return { kind: 'object', type: typeOf[node] };
    if (kind === Kind.Array && depth < 8)
      return { kind: 'list', element: valueTypeOf(graph.child[node], depth + 1) };
    if (kind === Kind.String) return { kind: 'scalar', scalar: 'string' };
    if (kind === Kind.True || kind === Kind.False) return { kind: 'scalar', scalar: 'boolean' };
    if (kind !== Kind.Number) return { kind: 'unknown' };
    return { kind: 'scalar', scalar: /[.e]/i.test(graph.text(node)) ? 'decimal' : 'long' };
  }

  for (const type of types) {
    type.fields = graph.members(objects[type.id]).map((member) => {
      const valueType = valueTypeOf(member);
      const held = valueType.kind === 'list' ? valueType.element : valueType;
      const cardinality = held === valueType ? 'many-to-one' : 'one-to-many';
      return {
        name: graph.keyOf(member) ?? '',
        type: valueType,
        optional: false,
        nullable: graph.kind[member] === Kind.Null,
        relation: held.kind === 'object' ? { target: held.type, cardinality } : undefined,
      };
    });
  }
  return { types, root: valueTypeOf(graph.root), typeOf, copies: new Map() };
}
