import { simulatePayload } from '../../core/simulate/simulate-payload';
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
  const { analysis, model, binding } = session;
  return simulatePayload(analysis, {
    model,
    binding,
    rules,
    view,
    root: resolveRoot(session, root),
    maxBytes,
  });
}

export const run = keepingRecent(3, (session, setup: Setup) => runOnce(session, setup));
