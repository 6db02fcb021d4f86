import type { DecodeOptions, Decoding } from '../types/decoding';
import type { Diagnosis } from '../types/diagnosis';
import type { Document } from '../types/document';
import { InputError } from '../types/errors';
import { foldRepeats } from './fold/fold-repeats';
import { linkMarkers } from './markers/link-markers';

/** Finds the loops that no reference states: folds repeats in place and reads error texts. */
export function diagnose(document: Document, decoding: Decoding, options: DecodeOptions): Diagnosis {
  const { graph } = document;
  if (!graph) throw new InputError(document.syntaxError);
  const isWhole = document.ending === 'complete' && document.appendedError === undefined;
  if (isWhole && options.encoding === 'plain') return { graph, isSketch: false };
  const hasMarkers = linkMarkers(graph);
  const fold = foldRepeats(graph, document, decoding.encoding !== 'plain');
  return { graph, isSketch: false, fold: fold ?? (hasMarkers ? { cause: 'marker' } : undefined) };
}
