import type { Cycles } from '../types/cycles';
import { type Graph, Kind, NONE, type NodeId } from '../types/graph';
import { nextInOrder } from '../types/walk';
import { findComponents } from './components';

/** Sorts the graph's references into cyclic, shared and dangling. */
export function findCycles(graph: Graph): Cycles {
  const component = graph.mayHaveLinks ? findComponents(graph) : new Int32Array();
  const cyclic: NodeId[] = [];
  const shared: NodeId[] = [];
  const dangling: NodeId[] = [];
  const { kind, child, parent } = graph;
  if (graph.mayHaveLinks || kind.subarray(0, graph.size).includes(Kind.Dangling)) {
    for (let node = graph.root; node !== NONE; node = nextInOrder(graph, node)) {
      if (kind[node] === Kind.Link) {
        (component[child[node]] === component[parent[node]] ? cyclic : shared).push(node);
      } else if (kind[node] === Kind.Dangling) {
        dangling.push(node);
      }
    }
  }
  return {
    component,
    cyclic: new Int32Array(cyclic),
    shared: new Int32Array(shared),
    dangling: new Int32Array(dangling),
  };
}

/** Whether the node is a link whose target leads back to it. */
export function isCyclic(graph: Graph, { component }: Cycles, node: NodeId): boolean {
  return graph.kind[node] === Kind.Link && component[graph.child[node]] === component[graph.parent[node]];
}
