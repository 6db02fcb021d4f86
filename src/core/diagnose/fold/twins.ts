import { Flag, type Graph, type NodeId } from '../../types/graph';

/** Copies that do nest can differ late, so without a bound comparing them would take quadratic time. */
const MOST_READINGS_OF_THE_TEXT = 4;

/**
 * Spots copies that repeat their keeper byte for byte, as most of a runaway body does. Comparing is far
 * quicker than merging. It holds only for a graph without links that is still as its bytes spell it.
 */
export class Twins {
  /** Containers that took in a copy, and so may hold more than their bytes say. */
  private readonly enriched = new Set<NodeId>();
  private readonly words: DataView;
  private bytesLeft: number;

  constructor(private readonly graph: Graph) {
    const { buffer, byteOffset, length } = graph.bytes;
    this.words = new DataView(buffer, byteOffset, length);
    this.bytesLeft = MOST_READINGS_OF_THE_TEXT * length;
  }

  addsNothing(keeper: NodeId, copy: NodeId): boolean {
    const { flags } = this.graph;
    const isWhole = ((flags[keeper] | flags[copy]) & Flag.Incomplete) === 0;
    if (isWhole && !this.enriched.has(copy) && this.areSpelledAlike(keeper, copy)) return true;
    this.enriched.add(keeper);
    return false;
  }

  private areSpelledAlike(one: NodeId, other: NodeId): boolean {
    const { words } = this;
    const { bytes, start, end } = this.graph;
    const stop = end[one];
    const shift = start[other] - start[one];
    if (end[other] - stop !== shift || this.bytesLeft < 0) return false;
    this.bytesLeft -= stop - start[one];
    let at = start[one];
    while (at + 4 <= stop && words.getInt32(at, true) === words.getInt32(at + shift, true)) at += 4;
    while (at < stop && bytes[at] === bytes[at + shift]) at++;
    return at === stop;
  }
}
