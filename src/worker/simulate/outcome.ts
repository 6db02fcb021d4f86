import { emptyRules } from '../../core/simulate/serializers';
import type { FailedSimulation, FinishedSimulation } from '../../core/types/simulation';
import type { Session } from '../session';
import { resolveRoot, type RootChoice } from './roots';
import { keepingRecent, run, runOnce, type Setup } from './run';

/** A simulation without its text, which stays in the worker. */
export type Outcome = (Omit<FinishedSimulation, 'text'> | Omit<FailedSimulation, 'text'>) & {
  /** What it answers, as the screen may have moved on. */
  setup: Setup;
  /** The size as received or, from another root, without the user's rules. Absent where there is none. */
  before?: { size: number; isReceived: boolean };
};

const SHOWN_ERROR_HEAD = 700;
const SHOWN_ERROR_TAIL = 200;
const SHOWN_STEPS = 200;

const sizeBefore = keepingRecent(8, (session, serializer: string, root?: RootChoice): Outcome['before'] => {
  const { document, isSketch } = session.analysis;
  if (isSketch) return undefined;
  if (!resolveRoot(session, root)) return { size: document.received.length, isReceived: true };
  const plain = runOnce(session, { rules: emptyRules(serializer), root });
  const isKnown = plain.outcome === 'terminates' && !plain.sizeIsLowerBound;
  return isKnown ? { size: plain.size, isReceived: false } : undefined;
});

/** A reference chain has up to a thousand hops. */
function shorten(error: string): string {
  if (error.length <= SHOWN_ERROR_HEAD + SHOWN_ERROR_TAIL) return error;
  return `${error.slice(0, SHOWN_ERROR_HEAD)} … ${error.slice(-SHOWN_ERROR_TAIL)}`;
}

export function outcome(session: Session, setup: Setup): Outcome {
  const { text: _text, ...result } = run(session, setup);
  if (result.outcome === 'terminates')
    return { ...result, setup, before: sizeBefore(session, setup.rules.serializer, setup.root) };
  const [leadIn, loop] = [result.leadIn.slice(0, SHOWN_STEPS), result.loop.slice(0, SHOWN_STEPS)];
  return { ...result, setup, leadIn, loop, error: shorten(result.error) };
}
