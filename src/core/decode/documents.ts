import type { Graph, NodeId } from '../types/graph';

/** The documents of a payload. Each has its own root for paths and its own space of ids. */
export class Documents {
  readonly roots: NodeId[];

  constructor(graph: Graph, isSeries: boolean) {
    this.roots = isSeries ? graph.members(graph.root) : [graph.root];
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
