/** A directed graph: the targets of each vertex. */
export type Edges = Map<number, Set<number>>;

/** Drops the vertices that no cycle leads to or that lead to none, and gives the rest. */
export function verticesAmongCycles(edges: Edges): Set<number> {
  const reversed: Edges = new Map();
  for (const [from, targets] of edges) for (const to of targets) addEdge(reversed, to, from);
  const left = new Set(edges.keys());
  for (const [forward, backward] of [
    [edges, reversed],
    [reversed, edges],
  ]) {
    const degrees = new Map<number, number>();
    for (const vertex of left)
      degrees.set(vertex, [...(forward.get(vertex) ?? [])].filter((to) => left.has(to)).length);
    const ends = [...left].filter((vertex) => degrees.get(vertex) === 0);
    for (const vertex of ends) {
      left.delete(vertex);
      for (const from of backward.get(vertex) ?? []) {
        if (!left.has(from)) continue;
        degrees.set(from, degrees.get(from)! - 1);
        if (degrees.get(from) === 0) ends.push(from);
      }
    }
  }
  return left;
}

export function addEdge(edges: Edges, from: number, to: number): void {
  const targets = edges.get(from);
  if (targets) targets.add(to);
  else edges.set(from, new Set([to]));
}
