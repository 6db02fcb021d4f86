import { type Graph, Kind, NONE, type NodeId } from '../types/graph';
import { MAP_TYPE, type Model } from '../types/model';

const LONGEST_ID = 40;

/** "Order #12" for an object or a link to one; the type's name alone when it has no id. */
export function labelOf(graph: Graph, model: Model, node: NodeId): string {
  const object = graph.resolve(node);
  if (graph.kind[object] === Kind.Array) return 'Array';
  if (model.typeOf[object] === MAP_TYPE) return 'Map';
  const type = model.types[model.typeOf[object]];
  if (!type) return '';
  const id = type.idField === undefined ? NONE : graph.member(object, type.idField);
  if (id === NONE || (graph.kind[id] !== Kind.Number && graph.kind[id] !== Kind.String)) return type.name;
  const text = graph.text(id);
  return `${type.name} #${text.length > LONGEST_ID ? `${text.slice(0, LONGEST_ID)}…` : text}`;
}
