import { simulate } from '../../core/simulate/simulate';
import { InputError } from '../../core/types/errors';
import type { Rules } from '../../core/types/rules';
import type { Simulation } from '../../core/types/simulation';
import { perSession, type Session } from '../session';
import { resolveRoot, type RootChoice } from './roots';

/** All that one simulation depends on, besides the payload. */
export interface Setup {
  rules: Rules;
  root?: RootChoice;
  view?: string;
}

/** Computes a value for each key and keeps those last asked for, as a response may be 64 MB. */
export function keepingRecent<Args extends unknown[], T>(
  most: number,
  compute: (session: Session, ...args: Args) => T,
): (session: Session, ...args: Args) => T {
  const keptOf = perSession(() => new Map<string, T>());
  return (session, ...args) => {
    const kept = keptOf(session);
    const key = JSON.stringify(args);
    const value = kept.has(key) ? (kept.get(key) as T) : compute(session, ...args);
    kept.delete(key);
    kept.set(key, value);
    if (kept.size > most) kept.delete([...kept.keys()][0]);
    return value;
  };
}

export function runOnce(session: Session, { rules, root, view }: Setup, maxBytes?: number): Simulation {
  const { graph, decoding, isSketch, error } = session.analysis;
  if (isSketch && error?.cyclic && !graph.mayHaveLinks) {
    throw new InputError(
      'The error does not name the fields of its loop. Paste the response body, or add the entity source and show its classes.',
    );
  }
  // An encoding of references says which objects are the same, so equal ids prove nothing there.
  const model = decoding.encoding === 'plain' ? session.model : { ...session.model, copies: new Map() };
  const binding = session.binding && { ...session.binding, model };
  return simulate({ graph, model, binding, rules, view, root: resolveRoot(session, root), maxBytes });
}

export const run = keepingRecent(3, (session, setup: Setup) => runOnce(session, setup));
