import type { NodeId } from '../types/graph';
import type { Copies } from '../types/model';

/** Copies as a column by node. Filling a Map with them would take longer than the rest of the model. */
export class CopyColumn implements Copies {
  size = 0;
  // Only the pages in use take memory.
  private readonly inOrder: Int32Array;
  /** The first copy plus one, or 0. */
  private readonly firsts: Int32Array;

  constructor(nodeCount: number) {
    this.inOrder = new Int32Array(nodeCount);
    this.firsts = new Int32Array(nodeCount);
  }

  add(copy: NodeId, first: NodeId): void {
    this.inOrder[this.size++] = copy;
    this.firsts[copy] = first + 1;
  }

  has(copy: NodeId): boolean {
    return this.size > 0 && this.firsts[copy] > 0;
  }

  get(copy: NodeId): NodeId | undefined {
    return this.has(copy) ? this.firsts[copy] - 1 : undefined;
  }

  forEach(visit: (first: NodeId, copy: NodeId) => void): void {
    const { inOrder, firsts, size } = this;
    for (let index = 0; index < size; index++) visit(firsts[inOrder[index]] - 1, inOrder[index]);
  }

  *[Symbol.iterator](): Iterator<[NodeId, NodeId]> {
    for (const copy of this.inOrder.subarray(0, this.size)) yield [copy, this.firsts[copy] - 1];
  }
}
