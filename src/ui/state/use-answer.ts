import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { messageOf } from './notices';
import { interrupt, useSession } from './session';
import { Cancelled } from './worker-line';

export interface Answer<T> {
  /** The latest answer. It stays while a newer one is on its way. */
  value?: T;
  error?: string;
  isPending: boolean;
  /** Stops the worker. The question is asked again only when its arguments change, or on `retry`. */
  cancel(): void;
  retry(): void;
}

interface Settled<T> {
  identity?: string;
  /** Undefined after a cancel, which holds for any revision. */
  revision?: number;
  value?: T;
  error?: string;
}

/**
 * Asks the worker, and again whenever the arguments (compared as JSON) or the session change.
 * One question is under way at a time, and only the newest waits. No arguments means no question.
 */
export function useAnswer<Args extends unknown[], T>(
  question: (...args: Args) => Promise<T>,
  args: NoInfer<Args> | undefined,
): Answer<T> {
  const revision = useSession((state) => state.revision);
  const [settled, setSettled] = useState<Settled<T>>({});
  const isAsking = useRef(false);
  const identity = args && JSON.stringify(args);
  const isPending =
    args !== undefined && (settled.identity !== identity || (settled.revision ?? revision) !== revision);

  const ask = useEffectEvent((): void => {
    if (!args || !isPending || isAsking.current) return;
    isAsking.current = true;
    const settle = (outcome?: Settled<T>): void => {
      isAsking.current = false;
      // Even without an outcome the state is a new object, so the effect below looks again.
      setSettled((before) => (outcome ? { identity, revision, ...outcome } : { ...before }));
    };
    question(...args).then(
      (value) => settle({ value }),
      (error: unknown) => settle(error instanceof Cancelled ? undefined : { error: messageOf(error) }),
    );
  });
  useEffect(() => ask(), [identity, revision, settled]);

  return {
    value: args && settled.value,
    error: args && !isPending ? settled.error : undefined,
    isPending,
    cancel() {
      setSettled({ identity, error: 'Cancelled.' });
      interrupt();
    },
    retry: () => setSettled({}),
  };
}
