import { simulate } from '../../simulate/simulate';
import type { ObjectType } from '../../types/model';
import type { Rules } from '../../types/rules';
import type { FailedSimulation } from '../../types/simulation';
import type { Edge } from './relations';
import type { World } from './stand-ins';
import type { Subject } from './subject';
import { leniently } from './written-names';

/** Why some rules are not shown to work. */
export interface Setback {
  reason: string;
  /** The loop that is left. Empty if the cause is another. */
  loop: Edge[];
}

const TRIAL_BYTES = 1024;

/** The response itself, the worst case, and for each of the types a list of all its objects. */
export function worldsFor({ payload, worstCase }: Subject, types: ObjectType[]): World[] {
  const lists = [...new Set(types)]
    .filter(({ count }) => count > 0)
    .map(({ name }) => payload && { ...payload, root: { type: name } });
  return [payload, worstCase, ...lists].filter((world) => world !== undefined);
}

function setbackOf({ relations }: Subject, { summary, loop }: FailedSimulation): Setback {
  return { reason: summary, loop: loop.flatMap(({ type, field }) => relations.find(type, field) ?? []) };
}

/** Runs the rules in one world. Undefined means that the serializer finishes. */
export function tryIn(subject: Subject, world: World, rules: Rules, view?: string): Setback | undefined {
  const isMadeUp = world === subject.worstCase;
  const simulation = simulate({
    ...world,
    rules: isMadeUp ? leniently(rules) : rules,
    view,
    maxBytes: TRIAL_BYTES,
  });
  if (simulation.outcome === 'fails') return setbackOf(subject, simulation);
  return simulation.sizeIsLowerBound && !isMadeUp
    ? { reason: 'The response repeats its objects so often that it would hardly finish.', loop: [] }
    : undefined;
}

export function firstSetback(
  subject: Subject,
  worlds: World[],
  rules: Rules,
  view?: string,
): Setback | undefined {
  for (const world of worlds) {
    const setback = tryIn(subject, world, rules, view);
    if (setback) return setback;
  }
  return undefined;
}
