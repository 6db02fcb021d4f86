import { Documents } from '../../decode/documents';
import type { Fold } from '../../types/diagnosis';
import type { Document } from '../../types/document';
import type { Graph, NodeId } from '../../types/graph';
import { Ids } from './ids';
import { mergeCopies } from './merge';
import { findRepeatedEntities } from './repeated-entities';
import { findRunaway } from './runaway';
import { Twins } from './twins';

/** Folds the copies that a loop left in the payload into the objects they stand for, in place. */
export function foldRepeats(
  graph: Graph,
  { ending, appendedError, repairs, received }: Document,
  isDecoded: boolean,
): Fold | undefined {
  const hasError = appendedError !== undefined;
  const isWhole = ending === 'complete' && !hasError;
  // An encoding states identity, so equal objects in it are distinct unless the writer failed.
  if (isDecoded && isWhole) return undefined;

  const ids = new Ids(graph);
  const isSeries = repairs.some(({ kind }) => kind === 'several-documents');
  const runaways = new Documents(graph, isSeries).roots.flatMap(
    (root) => findRunaway(graph, root, ids, hasError) ?? [],
  );
  const mayHaveMore = !isDecoded && !graph.mayHaveLinks && (isWhole || runaways.length === 0);
  const entities = mayHaveMore ? findRepeatedEntities(graph, ids) : undefined;
  const pairs = runaways
    .map(({ first, repeat }): [NodeId, NodeId] => [first, repeat])
    .concat(entities?.pairs ?? []);
  if (pairs.length > 0) {
    const isAsReceived = graph.bytes.buffer === received.buffer && !isDecoded && !graph.mayHaveLinks;
    mergeCopies(graph, ids, pairs, isAsReceived && !entities ? new Twins(graph) : undefined);
  }
  return runaways.length > 0 ? { cause: 'runaway', laps: runaways[0].laps } : entities?.fold;
}
