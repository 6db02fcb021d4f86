import { type Graph, Kind, NONE, type NodeId } from '../types/graph';

const OPEN_BRACKET = 0x5b;

/** Several documents in a row are read as a root array that the bytes do not spell. */
function isSeries({ root, kind, child, start, bytes }: Graph): boolean {
  if (kind[root] !== Kind.Array || child[root] === NONE) return false;
  return bytes[start[root]] !== OPEN_BRACKET || start[root] === start[child[root]];
}

/** The documents of a payload. Each has its own root for paths and its own space of ids. */
export class Documents {
  readonly roots: NodeId[];

  constructor(graph: Graph) {
    this.roots = isSeries(graph) ? graph.members(graph.root) : [graph.root];
  }

  indexOf(node: NodeId): number {
    let low = 0;
    let high = this.roots.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.roots[middle] <= node) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  isRoot(node: NodeId): boolean {
    return this.rootOf(node) === node;
  }

  rootOf(node: NodeId): NodeId {
    return this.roots[this.indexOf(node)];
  }
}
