import { type Graph, Kind, NONE, type NodeId } from './graph';

/** The node after `node`'s whole subtree in document order, or NONE at the end of `top`. */
function nextOutside(graph: Graph, node: NodeId, top: NodeId): NodeId {
  for (let at = node; at !== top; at = graph.parent[at]) {
    if (graph.next[at] !== NONE) return graph.next[at];
  }
  return NONE;
}

/** The node after `node` in document order, or NONE at the end of `top`. Links are not followed. */
export function nextInOrder(graph: Graph, node: NodeId, top: NodeId = graph.root): NodeId {
  if (graph.kind[node] >= Kind.Object && graph.child[node] !== NONE) return graph.child[node];
  return nextOutside(graph, node, top);
}

/** The nearest object that contains the node, skipping arrays, or NONE. */
export function ownerOf(graph: Graph, node: NodeId): NodeId {
  const field = fieldOf(graph, node);
  return field === NONE ? NONE : graph.parent[field];
}

/** The keyed member that holds the node: itself, or the array it sits in. NONE outside any object. */
export function fieldOf(graph: Graph, node: NodeId): NodeId {
  for (let at = node; at !== graph.root; at = graph.parent[at]) {
    if (graph.kind[graph.parent[at]] === Kind.Object) return at;
  }
  return NONE;
}
