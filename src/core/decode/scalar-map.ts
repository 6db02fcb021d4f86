import { Flag, type Graph, Kind, NONE, type NodeId } from '../types/graph';
import { encodeUtf8 } from '../types/utf8';

const DIGIT_ZERO = 0x30;
const MOST_DIGITS = 9;

/** The whole number below a billion that a number or string spells plainly, else NONE. */
export function smallInteger(graph: Graph, node: NodeId): number {
  if (graph.flags[node] & (Flag.OwnText | Flag.Escaped)) {
    const text = graph.text(node);
    return /^(?:0|[1-9]\d{0,8})$/.test(text) ? Number(text) : NONE;
  }
  const { bytes } = graph;
  const quote = graph.kind[node] === Kind.String ? 1 : 0;
  const start = graph.start[node] + quote;
  const end = graph.end[node] - quote;
  if (end <= start || end - start > MOST_DIGITS || (bytes[start] === DIGIT_ZERO && end - start > 1))
    return NONE;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - DIGIT_ZERO;
    if (digit < 0 || digit > 9) return NONE;
    value = value * 10 + digit;
  }
  return value;
}

function hashBytes(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

// A slot is four numbers.
const CODE = 0;
const SPACE = 1;
const KEY_NODE = 2;
const VALUE = 3;
const SLOT = 4;
const TEXT_BIT = 1 << 31;

/**
 * Maps the spelling of numbers and strings to nodes without decoding them, so `7` and `"7"` are one
 * key. Keys in different spaces never meet.
 */
export class ScalarMap {
  private readonly slots: Int32Array;
  private readonly mask: number;
  private code = 0;

  /** `capacity` is the most keys that will be set. */
  constructor(
    private readonly graph: Graph,
    capacity: number,
  ) {
    const slotCount = 2 ** Math.ceil(Math.log2(capacity * 1.4 + 2));
    this.mask = slotCount - 1;
    this.slots = new Int32Array(slotCount * SLOT);
  }

  get(key: NodeId, space = 0): NodeId {
    return this.slots[this.find(key, space) + VALUE] - 1;
  }

  /** Returns the node that it replaces, or NONE. */
  set(key: NodeId, value: NodeId, space = 0): NodeId {
    const { slots } = this;
    const at = this.find(key, space);
    const replaced = slots[at + VALUE] - 1;
    slots[at + CODE] = this.code;
    slots[at + SPACE] = space;
    slots[at + KEY_NODE] = key;
    slots[at + VALUE] = value + 1;
    return replaced;
  }

  private find(key: NodeId, space: number): number {
    const { slots, mask } = this;
    const integer = smallInteger(this.graph, key);
    const code = (this.code = integer === NONE ? this.hash(key) | TEXT_BIT : integer);
    // Counting ids fill neighbouring slots; a stride from the whole code breaks up their runs.
    const stride = (Math.imul(code ^ (space << 11), 0x9e3779b1) >>> 7) | 1;
    for (let slot = (code + Math.imul(space, 0x85ebca6b)) & mask; ; slot = (slot + stride) & mask) {
      const at = slot * SLOT;
      if (slots[at + VALUE] === 0) return at;
      if (slots[at + CODE] !== code || slots[at + SPACE] !== space) continue;
      if (integer !== NONE || this.spellSame(key, slots[at + KEY_NODE])) return at;
    }
  }

  private hash(node: NodeId): number {
    const { graph } = this;
    if (graph.flags[node] & Flag.OwnText) {
      const bytes = encodeUtf8(graph.text(node));
      return hashBytes(bytes, 0, bytes.length);
    }
    const quote = graph.kind[node] === Kind.String ? 1 : 0;
    return hashBytes(graph.bytes, graph.start[node] + quote, graph.end[node] - quote);
  }

  private spellSame(one: NodeId, other: NodeId): boolean {
    const { graph } = this;
    const { bytes, start, end, kind, flags } = graph;
    if ((flags[one] | flags[other]) & Flag.OwnText || kind[one] !== kind[other]) {
      return graph.text(one) === graph.text(other);
    }
    const from = start[one];
    const to = end[one];
    const shift = start[other] - from;
    if (end[other] - to !== shift) return false;
    for (let at = from; at < to; at++) if (bytes[at] !== bytes[at + shift]) return false;
    return true;
  }
}
