import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import type { JsonWriter } from './json-writer';

/** Writes a table whose slots are in the order that flatted gives them. */
export function writeFlatted(graph: Graph, top: NodeId, out: JsonWriter): void {
  const { kind, child, next } = graph;
  const slots: (NodeId | string)[] = [top];
  const nodeSlots = new Int32Array(graph.size).fill(NONE);
  const textSlots = new Map<string, number>();
  nodeSlots[top] = 0;

  function writeText(text: string): void {
    let slot = textSlots.get(text);
    if (slot === undefined) textSlots.set(text, (slot = slots.push(text) - 1));
    out.value(`"${slot}"`);
  }

  function writeMember(node: NodeId): void {
    if (kind[node] === Kind.String) {
      writeText(graph.text(node));
    } else if (kind[node] < Kind.Dangling) {
      out.scalar(node);
    } else {
      if (nodeSlots[node] === NONE) nodeSlots[node] = slots.push(node) - 1;
      out.value(`"${nodeSlots[node]}"`);
    }
  }

  out.open('[');
  for (const slot of slots) {
    if (typeof slot === 'string') {
      out.string(slot);
    } else if (kind[slot] === Kind.Dangling) {
      out.open('{');
      out.literalKey('"$ref"');
      writeText(graph.text(slot));
      out.close('}');
    } else if (graph.isContainer(slot)) {
      const isObject = kind[slot] === Kind.Object;
      out.open(isObject ? '{' : '[');
      for (let member = child[slot]; member !== NONE; member = next[member]) {
        if (isObject) out.key(graph.key[member]);
        writeMember(graph.resolve(member));
      }
      out.close(isObject ? '}' : ']');
    } else {
      out.scalar(slot);
    }
  }
  out.close(']');
}
