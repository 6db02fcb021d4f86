import { Flag, type Graph, Kind, NONE, type NodeId } from '../../types/graph';

/**
 * Makes containment a tree again after containers were merged. Each kept container is written at
 * the place nearest the root that held one of its copies, and the other places link to it.
 */
export function rebuildTree(graph: Graph, keeperOf: (node: NodeId) => NodeId): void {
  const { kind, flags, child, next, parent, start, end } = graph;
  // The plan is made first, because carrying it out overwrites what `keeperOf` reads.
  const homes = new Map<NodeId, NodeId>([[keeperOf(graph.root), graph.root]]);
  const links: [place: NodeId, keeper: NodeId][] = [];
  const waitingLinks: NodeId[] = [];

  function settle(place: NodeId): void {
    const keeper = keeperOf(place);
    if (homes.has(keeper)) links.push([place, keeper]);
    else homes.set(keeper, place);
  }

  let visited = 0;
  for (const [keeper, home] of homes) {
    for (let member = child[keeper]; member !== NONE; member = next[member]) {
      parent[member] = home;
      if (kind[member] === Kind.Link) waitingLinks.push(member);
      else if (graph.isContainer(member)) settle(member);
    }
    // A link becomes a home only when nothing else holds its target.
    for (visited++; visited === homes.size && waitingLinks.length > 0;) settle(waitingLinks.pop()!);
  }

  const moves = [...homes]
    .filter(([keeper, home]) => keeper !== home)
    .map(([keeper, home]) => ({
      home,
      kind: kind[keeper],
      child: child[keeper],
      incomplete: flags[keeper] & Flag.Incomplete,
      start: start[keeper],
      end: end[keeper],
      className: graph.classNames.get(keeper),
    }));
  for (const move of moves) {
    const { home } = move;
    kind[home] = move.kind;
    child[home] = move.child;
    flags[home] = (flags[home] & Flag.EscapedKey) | move.incomplete;
    start[home] = move.start;
    end[home] = move.end;
    if (move.className !== undefined) graph.classNames.set(home, move.className);
  }
  for (const [place, keeper] of links) {
    flags[place] &= ~Flag.Incomplete;
    graph.link(place, homes.get(keeper)!, kind[place] !== Kind.Link);
  }
}
