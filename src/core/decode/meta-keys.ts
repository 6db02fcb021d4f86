import { Flag, type Graph, Kind, NONE, type NodeId } from '../types/graph';

/** Every member with that key, in document order. */
export function membersNamed(graph: Graph, name: string): NodeId[] {
  const members: NodeId[] = [];
  const wanted = graph.keys.find(name);
  if (wanted === undefined) return members;
  const { key, size } = graph;
  for (let node = 0; node < size; node++) if (key[node] === wanted) members.push(node);
  return members;
}

/**
 * The members that may be an encoding's bookkeeping, one list for each name. An escaped spelling
 * marks a key as data, unless the writer escaped them all.
 */
export function metaMembers(graph: Graph, names: string[]): NodeId[][] {
  const lists = names.map((name) => membersNamed(graph, name));
  const isUnescaped = (member: NodeId): boolean => (graph.flags[member] & Flag.EscapedKey) === 0;
  if (!lists.some((members) => members.some(isUnescaped))) return lists;
  return lists.map((members) => (members.every(isUnescaped) ? members : members.filter(isUnescaped)));
}

export function isFirstMember(graph: Graph, member: NodeId): boolean {
  return graph.child[graph.parent[member]] === member;
}

export function isOnlyMember(graph: Graph, member: NodeId): boolean {
  return graph.next[member] === NONE && isFirstMember(graph, member);
}

export function isString(graph: Graph, node: NodeId): boolean {
  return graph.kind[node] === Kind.String;
}

/** Whether the body was cut before the end of this value. */
export function isCut(graph: Graph, node: NodeId): boolean {
  return graph.kind[node] === Kind.Unknown || graph.has(node, Flag.Incomplete);
}

export function hasKey(graph: Graph, name: string): boolean {
  return graph.keys.find(name) !== undefined;
}

export function isJsonLd(graph: Graph): boolean {
  return hasKey(graph, '@context') || hasKey(graph, '@graph');
}

/** The highest NodeId in the node's subtree. */
export function lastInside(graph: Graph, node: NodeId): NodeId {
  let last = node;
  while (graph.isContainer(last) && graph.child[last] !== NONE) {
    last = graph.child[last];
    while (graph.next[last] !== NONE) last = graph.next[last];
  }
  return last;
}
