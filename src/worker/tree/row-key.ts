import { type Graph, Kind, type NodeId } from '../../core/types/graph';

/** Names a row: the links expanded on the way to it, each followed by a slash, then its node. */
export type RowKey = string;

export function nodeOf(key: RowKey): NodeId {
  return Number(key.slice(key.lastIndexOf('/') + 1));
}

/** The part of a key that all rows under the same expanded link share. Empty outside any link. */
export function prefixOf(key: RowKey): string {
  return key.slice(0, key.lastIndexOf('/') + 1);
}

/** The row of the last member on a path from the root. */
export function keyOfPath(graph: Graph, members: NodeId[]): RowKey {
  const links = members.slice(0, -1).filter((member) => graph.kind[member] === Kind.Link);
  return [...links, members.at(-1) ?? graph.root].join('/');
}
