import type { Fix, Rejection } from '../../types/fix';
import { writeCode } from './code';
import { chooseCut, MOST_CUTS } from './cuts';
import type { Edge } from './relations';
import { describeSides } from './sides';
import { mayHideLoops } from './situation';
import type { Proposal, Strategy } from './strategies/strategy';
import type { Subject } from './subject';
import { firstSetback, type Setback, worldsFor } from './trials';

const UNSEEN_LOOPS = 'The payload shows only its first loop. Entity source would show any others.';

function setbackOf(subject: Subject, { rules, views }: Proposal, cuts: Edge[]): Setback | undefined {
  const worlds = worldsFor(
    subject,
    cuts.flatMap(({ owner, targets }) => [owner, ...targets]),
  );
  for (const view of views ?? [undefined]) {
    const setback = firstSetback(subject, worlds, rules, view);
    if (setback) return setback;
  }
  return undefined;
}

/** The first proposal that passes every trial, or the setback of the last. */
function firstProven(subject: Subject, proposals: Proposal[], cuts: Edge[]): Proposal | Setback {
  const [proposal, ...others] = proposals;
  const setback = setbackOf(subject, proposal, cuts);
  return setback && others.length > 0 ? firstProven(subject, others, cuts) : (setback ?? proposal);
}

/** Simulates a strategy from every side, and cuts more where it leaves a loop, until it works or cannot. */
export function prove(subject: Subject, strategy: Strategy, firstCuts: Edge[]): Fix | Rejection {
  const { kind, title } = strategy;
  const cuts = [...firstCuts];
  for (;;) {
    const proposals = strategy.propose(subject, cuts);
    if (typeof proposals === 'string') return { kind, title, reason: proposals };
    const outcome = firstProven(subject, proposals, cuts);
    if ('rules' in outcome) {
      const { summary, rules, isLastResort = false } = outcome;
      const cautions = [...(outcome.cautions ?? []), ...(mayHideLoops(subject) ? [UNSEEN_LOOPS] : [])];
      const sides = describeSides(subject, outcome, cuts);
      return { kind, title, summary, cautions, isLastResort, rules, sides, ...writeCode(subject, outcome) };
    }
    const cut = chooseCut(subject, outcome.loop, cuts);
    if (!cut || cuts.length >= MOST_CUTS) return { kind, title, reason: outcome.reason };
    cuts.push(cut);
  }
}
