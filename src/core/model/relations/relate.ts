import type { Graph, NodeId } from '../../types/graph';
import type { Model } from '../../types/model';
import { isShared, sampleEdges } from './edges';
import { pairInverses } from './inverses';

/** Sets each relation's inverse and cardinality, given some objects of each type. */
export function relateTypes(graph: Graph, model: Model, samples: NodeId[][]): void {
  const all = model.types.flatMap((type) => sampleEdges(graph, model, type, samples[type.id]));
  const inverses = pairInverses(all);
  for (const [{ owner, relation }, inverse] of inverses) {
    relation.inverse = inverse.field.name;
    // What is pointed back at has identity, with or without an id.
    if (owner.role === 'value') owner.role = 'entity';
  }

  for (const edges of all) {
    const inverse = inverses.get(edges);
    const { owner, relation, many } = edges;
    // A few rows rarely prove that an entity is held only once, and most such fields are many-to-one.
    const isLookup = !many && owner.role !== 'envelope' && model.types[relation.target].role === 'entity';
    const hasManyOwners = inverse ? inverse.many : isLookup || isShared(edges);
    relation.cardinality = `${hasManyOwners ? 'many' : 'one'}-to-${many ? 'many' : 'one'}`;
  }
}
