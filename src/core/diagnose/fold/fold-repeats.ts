import type { Fold } from '../../types/diagnosis';
import type { Document } from '../../types/document';
import type { Graph } from '../../types/graph';
import { Ids } from './ids';
import { mergeCopies } from './merge';
import { findRepeatedEntities } from './repeated-entities';
import { findRunaway } from './runaway';

/** Folds the copies that a loop left in the payload into the objects they stand for, in place. */
export function foldRepeats(
  graph: Graph,
  { ending, appendedError }: Document,
  isDecoded: boolean,
): Fold | undefined {
  const hasError = appendedError !== undefined;
  const isWhole = ending === 'complete' && !hasError;
  // An encoding states identity, so equal objects in it are distinct unless the writer failed.
  if (isDecoded && isWhole) return undefined;

  const ids = new Ids(graph);
  const runaway = findRunaway(graph, ids, hasError);
  const mayHaveMore = !isDecoded && !graph.mayHaveLinks && (isWhole || !runaway);
  const entities = mayHaveMore ? findRepeatedEntities(graph, ids) : undefined;
  const pairs = entities?.pairs ?? [];
  if (runaway) pairs.unshift([runaway.first, runaway.repeat]);
  if (pairs.length > 0) mergeCopies(graph, ids, pairs);
  return runaway ? { cause: 'runaway', laps: runaway.laps } : entities?.fold;
}
