import { Flag, type Graph, Kind, type NodeId } from '../../types/graph';
import type { Escaping } from './escaping';
import type { Output } from './output';

/** Writes a scalar, straight from the payload's bytes unless the serializer spells it differently. */
export function writeScalar(output: Output, graph: Graph, node: NodeId, escaping: Escaping): void {
  const { bytes } = graph;
  const kind = graph.kind[node];
  if (kind < Kind.Number || graph.has(node, Flag.OwnText | Flag.Escaped)) {
    const text = graph.text(node);
    return output.writeText(kind === Kind.String ? escaping.quote(text) : text);
  }
  const start = graph.start[node];
  const end = graph.end[node];
  if (kind === Kind.String) {
    let at = start + 1;
    while (at < end - 1 && !escaping.isSuspect[bytes[at]]) at++;
    if (at < end - 1) return output.writeText(escaping.quote(graph.text(node)));
  }
  output.writeBytes(bytes, start, end);
}
