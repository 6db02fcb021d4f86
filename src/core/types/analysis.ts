import type { Cycles } from './cycles';
import type { Decoding } from './decoding';
import type { Diagnosis } from './diagnosis';
import type { Document } from './document';
import type { NodeId } from './graph';

/** Everything known about a payload before types are inferred. */
export interface Analysis extends Diagnosis {
  document: Document;
  decoding: Decoding;
  cycles: Cycles;
  /** In a payload without a cycle, a string that holds JSON with one. */
  quotedCycle?: NodeId;
}
