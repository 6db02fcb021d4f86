import type { Graph, NodeId } from '../../types/graph';
import type { Model } from '../../types/model';
import { isShared, sampleEdges } from './edges';
import { pairInverses } from './inverses';

/** Sets each relation's inverse and cardinality, given some objects of each type. */
export function relateTypes(graph: Graph, model: Model, samples: NodeId[][]): void {
  const all = model.types.flatMap((type) => sampleEdges(graph, model, type, samples[type.id]));
  const inverses = pairInverses(all);
  for (const edges of all) {
    const { owner, relation } = edges;
    const inverse = inverses.get(edges);
    if (inverse) relation.inverse = inverse.field.name;
    // What is pointed back at has identity, and an object that was cut off may have lost its id.
    const hasIdentity = inverse !== undefined || relation.target === owner.id || owner.partial;
    if (hasIdentity && owner.role === 'value') owner.role = 'entity';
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
