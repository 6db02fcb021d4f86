import type { NodeId } from './graph';

export interface Cycles {
  /** By container: equal, non-zero values mean that two containers lead to each other. Empty without links. */
  component: Int32Array;
  /** Links whose target leads back to them, in document order. */
  cyclic: Int32Array;
  /** All other links, in document order. */
  shared: Int32Array;
  /** References without a target, in document order. */
  dangling: Int32Array;
}

/** One distinct loop of field names. */
export interface Loop {
  /** The shortest period, without array steps, from the object nearest the root. */
  fields: string[];
  /** For each field, its member node in one example of the loop. */
  steps: NodeId[];
  /** The cyclic links that close this loop, in document order. */
  links: NodeId[];
}
