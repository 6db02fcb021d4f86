import { type Graph, Kind, NONE, type NodeId } from '../types/graph';

/** Finds the shortest way from a cyclic link's target back to the link, by breadth-first search. */
export class WayBack {
  /** Members looked at so far, over all searches. */
  work = 0;
  /** By container: one more than the member through which the search came; 0 if not reached. */
  private readonly cameThrough: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly component: Int32Array,
  ) {
    this.cameThrough = new Int32Array(graph.size);
  }

  /** The members to follow from the link's target, ending with the link itself. */
  find(link: NodeId): NodeId[] {
    const { graph, component, cameThrough } = this;
    const { kind, child, next, parent } = graph;
    const from = child[link];
    const goal = parent[link];
    const queue = [from];
    cameThrough[from] = link + 1;
    for (let head = 0; cameThrough[goal] === 0; head++) {
      for (let member = child[queue[head]]; member !== NONE; member = next[member]) {
        this.work++;
        if (kind[member] < Kind.Link) continue;
        const target = graph.resolve(member);
        if (cameThrough[target] !== 0 || component[target] !== component[from]) continue;
        cameThrough[target] = member + 1;
        queue.push(target);
      }
    }

    const members = [link];
    for (let at = goal; at !== from; at = parent[cameThrough[at] - 1]) members.push(cameThrough[at] - 1);
    for (const reached of queue) cameThrough[reached] = 0;
    return members.reverse();
  }
}
