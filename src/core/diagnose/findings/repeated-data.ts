import type { Finding } from '../../types/diagnosis';
import { type Graph, NONE, type NodeId } from '../../types/graph';
import type { Copies } from '../../types/model';
import { groupByField } from './by-field';
import { type Subject, typeAt } from './subject';

/** Copies are worth a word when they are a fifth of a small payload or a twentieth of a large one. */
const THRESHOLDS = [
  { bytes: 200, share: 0.2 },
  { bytes: 10_000, share: 0.05 },
];

export function findRepeatedData(subject: Subject): Finding[] {
  const { graph, model } = subject;
  const copies = outermostCopies(graph, model.copies);
  const bytesOf = (nodes: NodeId[]): number =>
    nodes.reduce((sum, node) => sum + graph.end[node] - graph.start[node], 0);
  const total = bytesOf(copies);
  const share = total / graph.bytes.length;
  if (!THRESHOLDS.some((least) => total >= least.bytes && share >= least.share)) return [];

  const [costliest] = groupByField(subject, copies)
    .map((group) => ({ ...group, bytes: bytesOf(group.nodes) }))
    .sort((a, b) => b.bytes - a.bytes);
  const { field, nodes, bytes } = costliest;
  const detail = `${nodes.length.toLocaleString('en')} ${nodes.length === 1 ? 'copy' : 'copies'} of ${typeAt(subject, nodes[0])?.name}`;
  return [
    {
      kind: 'repeated-data',
      severity: 'hint',
      message: `${sizeText(total)} (${Math.round(share * 100)}% of the payload) repeat entities already sent. ${field} costs most: ${sizeText(bytes)} in ${detail}.`,
      advice:
        'The serializer writes an entity in full each time a relation reaches it. Send only its id in that relation, and the entities once in a list of their own or from their own endpoint.',
      count: copies.length,
      node: nodes[0],
    },
  ];
}

/** Leaves out copies inside copies, whose bytes are counted already, and bare `{"id": 7}` references. */
function outermostCopies({ start, end, child, next }: Graph, copies: Copies): NodeId[] {
  const outermost: NodeId[] = [];
  let latest = NONE;
  copies.forEach((_first, copy) => {
    const isInside = latest !== NONE && start[copy] >= start[latest] && end[copy] <= end[latest];
    if (!isInside && next[child[copy]] !== NONE && end[copy] > start[copy]) outermost.push((latest = copy));
  });
  return outermost;
}

function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} bytes`;
  return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
