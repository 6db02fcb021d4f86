import { Flag, type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import { type Field, MAP_TYPE, type Model, type ObjectType, type Relation } from '../../types/model';
import { MOST_NESTING } from '../survey/cluster';

/** A sample of who holds whom through one field. Copies count as their first. */
export interface Edges {
  owner: ObjectType;
  field: Field;
  relation: Relation;
  many: boolean;
  targets: Map<NodeId, Set<NodeId>>;
  /** Owners whose targets are not all known, because the data or the sample ends. */
  open: Set<NodeId>;
  /** Members that may still be looked at. */
  budget: number;
}

const MOST_MEMBERS = 2000;
const MOST_MEMBERS_OF_ONE = 400;

/** The edges of each relation of a type, from sampled objects. */
export function sampleEdges(graph: Graph, model: Model, owner: ObjectType, samples: NodeId[]): Edges[] {
  const byKey = new Map<number | undefined, Edges>();
  for (const field of owner.fields) {
    if (!field.relation) continue;
    const many = field.type.kind !== 'object';
    const edges = { owner, field, relation: field.relation, many, budget: MOST_MEMBERS };
    byKey.set(graph.keys.find(field.name), { ...edges, targets: new Map(), open: new Set() });
  }
  if (byKey.size === 0) return [];

  function collect(edges: Edges, holder: NodeId, member: NodeId, nesting: number, floor: number): void {
    const node = graph.resolve(member);
    edges.budget--;
    if (model.typeOf[node] >= 0) {
      edges.targets.get(holder)?.add(model.copies.get(node) ?? node);
    } else if (graph.kind[node] === Kind.Array || model.typeOf[node] === MAP_TYPE) {
      let inner = graph.child[node];
      for (; inner !== NONE && edges.budget > floor && nesting < MOST_NESTING; inner = graph.next[inner]) {
        collect(edges, holder, inner, nesting + 1, floor);
      }
      if (inner !== NONE || graph.has(node, Flag.Incomplete)) edges.open.add(holder);
    } else {
      edges.open.add(holder);
    }
  }

  for (const object of samples) {
    const holder = model.copies.get(object) ?? object;
    for (let member = graph.child[object]; member !== NONE; member = graph.next[member]) {
      const edges = byKey.get(graph.key[member]);
      if (!edges || edges.budget <= 0) continue;
      if (!edges.targets.has(holder)) edges.targets.set(holder, new Set());
      collect(edges, holder, member, 0, edges.budget - MOST_MEMBERS_OF_ONE);
    }
  }
  return [...byKey.values()];
}

/** Whether two owners hold the same target. */
export function isShared({ targets }: Edges): boolean {
  const held = new Set<NodeId>();
  for (const own of targets.values()) {
    for (const target of own) {
      if (held.has(target)) return true;
      held.add(target);
    }
  }
  return false;
}
