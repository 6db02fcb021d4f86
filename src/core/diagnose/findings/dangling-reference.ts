import type { Finding } from '../../types/diagnosis';
import { groupByField, shorten } from './by-field';
import type { Subject } from './subject';

export function findDanglingReferences(subject: Subject): Finding[] {
  const { graph, analysis } = subject;
  const advice =
    analysis.document.ending === 'complete'
      ? 'The target was filtered out after ids were given, or this is a part of a larger document. Serialize the whole graph in one call, or send the object itself in this place.'
      : 'The response broke off, probably before the target was written. Mend what ends the response early, and the reference should resolve.';
  return groupByField(subject, analysis.cycles.dangling).map(({ field, nodes }) => ({
    kind: 'dangling-reference',
    severity: 'problem',
    message: `${field} refers to "${shorten(graph.text(nodes[0]))}", which is not in the payload.`,
    advice,
    count: nodes.length,
    node: nodes[0],
  }));
}
