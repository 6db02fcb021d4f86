import { type Graph, Kind, type NodeId } from '../../types/graph';
import { checkExpansion } from './expansion';
import type { JsonWriter } from './json-writer';
import { writeNested, writeReference } from './nested';
import { PointerPath } from './pointer-path';

/** Writes references out in full, and a cycle as a JSON Pointer to the ancestor. */
export function writeJson(graph: Graph, top: NodeId, out: JsonWriter): void {
  checkExpansion(graph, top, out.maxBytes, () => true);
  const refKey = graph.keys.find('$ref');
  const path = new PointerPath(graph);
  /** One more than the depth of an open container, else 0. */
  const levels = new Int32Array(graph.size);

  writeNested(graph, top, out, {
    open(container, place) {
      if (levels[container] === 0) {
        levels[container] = path.push(place);
        out.open(graph.kind[container] === Kind.Object ? '{' : '[');
        return true;
      }
      const length = path.lengthAt(levels[container] - 1);
      out.open('{');
      out.literalKey('"$ref"');
      out.escapedString(path.bytes, length);
      out.close('}');
      return false;
    },
    close(container) {
      levels[container] = 0;
      path.pop();
      out.close(graph.kind[container] === Kind.Object ? '}' : ']');
    },
    dangling(node) {
      if (node !== top && graph.key[node] === refKey) out.string(graph.text(node));
      else writeReference(out, '"$ref"', graph.text(node));
    },
    collides: (member) =>
      graph.mayHaveLinks &&
      graph.key[member] === refKey &&
      graph.kind[member] === Kind.String &&
      graph.text(member).startsWith('#'),
  });
}
