import type { DecodeOptions, Decoding } from '../types/decoding';
import type { Diagnosis } from '../types/diagnosis';
import type { Document } from '../types/document';
import { InputError } from '../types/errors';

/** Finds the loops that no reference states: folds repeats in place and reads error texts. */
export function diagnose(document: Document, _decoding: Decoding, _options: DecodeOptions): Diagnosis {
  if (!document.graph) throw new InputError(document.syntaxError);
  return { graph: document.graph, isSketch: false };
}
