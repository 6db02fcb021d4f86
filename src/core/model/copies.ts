import { Flag, type Graph, Kind, NONE, type NodeId } from '../types/graph';
import { type KeyId, NO_KEY } from '../types/keys';
import { isSameScalar, isWholeText } from '../types/same-scalar';
import { encodeUtf8 } from '../types/utf8';

/** How the objects of one type are told apart. */
export interface Identity {
  /** NO_KEY when equal ids do not make objects the same. */
  idKey: KeyId;
  /** A `type` or `kind` field that must agree as well, or NO_KEY. */
  kindKey: KeyId;
  /** Objects of the type. `findCopies` lowers it to the distinct ones. */
  count: number;
}

const [ZERO, DASH] = encodeUtf8('0-');
/** The hash of '', 0 and the nil UUID: the ids of entities that were never saved. */
const UNSAVED = 0;

/** Maps each later object with the type and id of an earlier one to that first copy, in document order. */
export function findCopies(
  graph: Graph,
  containers: Int32Array,
  typeOf: Int32Array,
  identities: Identity[],
): Map<NodeId, NodeId> {
  const { key, child, next, parent } = graph;
  const copies = new Map<NodeId, NodeId>();
  const total = identities.reduce((sum, { idKey, count }) => sum + (idKey === NO_KEY ? 0 : count), 0);
  const mask = 2 ** Math.ceil(Math.log2(total * 1.5 + 2)) - 1;
  // Open addressing over pairs of a hash and the id member plus one.
  const table = new Int32Array(2 * (mask + 1));

  for (let index = 0; index < containers.length; index++) {
    const object = containers[index];
    const type = typeOf[object];
    if (type < 0 || identities[type].idKey === NO_KEY) continue;
    const identity = identities[type];
    let id = child[object];
    while (id !== NONE && key[id] !== identity.idKey) id = next[id];
    const idHash = id !== NONE && isWholeText(graph, id) ? hashId(graph, id) : UNSAVED;
    if (idHash === UNSAVED) continue;

    const hash = (idHash + Math.imul(type, 0x9e3779b1)) | 0;
    let at = (hash ^ (hash >>> 15)) & mask;
    for (; table[2 * at + 1] !== 0; at = (at + 1) & mask) {
      const known = table[2 * at + 1] - 1;
      if (table[2 * at] === hash && typeOf[parent[known]] === type && isSameScalar(graph, known, id)) break;
    }
    if (table[2 * at + 1] === 0) {
      table[2 * at] = hash;
      table[2 * at + 1] = id + 1;
      continue;
    }
    const first = parent[table[2 * at + 1] - 1];
    if (identity.kindKey !== NO_KEY && differIn(graph, identity.kindKey, first, object)) continue;
    copies.set(object, first);
    identity.count--;
  }
  return copies;
}

function hashId(graph: Graph, id: NodeId): number {
  if (graph.has(id, Flag.OwnText | Flag.Escaped)) {
    const bytes = encodeUtf8(graph.text(id));
    return hashBytes(bytes, 0, bytes.length);
  }
  const quote = graph.kind[id] === Kind.String ? 1 : 0;
  return hashBytes(graph.bytes, graph.start[id] + quote, graph.end[id] - quote);
}

function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && (bytes[at] === ZERO || bytes[at] === DASH)) at++;
  if (at === end) return UNSAVED;
  let hash = at - start + 1;
  for (; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash || 1;
}

function differIn(graph: Graph, key: KeyId, a: NodeId, b: NodeId): boolean {
  const own = graph.member(a, key);
  const other = graph.member(b, key);
  return (
    graph.kind[own] === Kind.String && graph.kind[other] === Kind.String && !isSameScalar(graph, own, other)
  );
}
