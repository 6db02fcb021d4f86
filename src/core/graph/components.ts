import { type Graph, Kind, NONE } from '../types/graph';

/**
 * Numbers the strongly connected components of the containers. This is Pearce's form of Tarjan's
 * search, which needs one number for each node: a visit index first, then the component.
 */
export function findComponents(graph: Graph): Int32Array {
  const { kind, child, next } = graph;
  const rank = new Int32Array(graph.size);
  if (!graph.isContainer(graph.root)) return rank;

  // Sized for the worst case; only the pages that the search reaches take memory.
  const openNodes = new Int32Array(graph.size);
  const openMembers = new Int32Array(graph.size);
  const openRanks = new Int32Array(graph.size);
  const waiting = new Int32Array(graph.size);
  let depth = 0;
  let waitingCount = 0;
  let nextRank = 1;
  let nextComponent = graph.size + 1;

  let node = graph.root;
  let member = child[node];
  let ownRank = (rank[node] = nextRank++);
  for (;;) {
    while (member !== NONE) {
      const memberKind = kind[member];
      const target = memberKind === Kind.Link ? child[member] : member;
      member = next[member];
      if (memberKind < Kind.Link) continue;
      if (rank[target] === 0) {
        openNodes[depth] = node;
        openMembers[depth] = member;
        openRanks[depth++] = ownRank;
        node = target;
        member = child[node];
        ownRank = rank[node] = nextRank++;
      } else if (rank[target] < rank[node]) {
        rank[node] = rank[target];
      }
    }

    if (rank[node] === ownRank) {
      while (waitingCount > 0 && rank[waiting[waitingCount - 1]] >= ownRank) {
        rank[waiting[--waitingCount]] = nextComponent;
        nextRank--;
      }
      rank[node] = nextComponent--;
      nextRank--;
    } else {
      waiting[waitingCount++] = node;
    }

    if (depth === 0) return rank;
    const finished = node;
    node = openNodes[--depth];
    member = openMembers[depth];
    ownRank = openRanks[depth];
    if (rank[finished] < rank[node]) rank[node] = rank[finished];
  }
}
