import type { JSX } from 'react';
import type { Stack } from '../../core/types/fix';
import type { Setup } from '../../worker/fix/questions';
import { AnswerState } from '../controls/Working';
import { useLoadedRules } from '../state/rules';
import { useAnswer } from '../state/use-answer';
import { Fixes } from './Fixes';
import { fixPlace, fixQuestions } from './place';
import './fix.css';

/** The choice made here, else a serializer chosen in Simulate, else the guess. */
function stackOf({ guess, stacks }: Setup, chosen: string | undefined, serializer: string): Stack {
  const name = chosen ?? (serializer === guess.serializer ? guess.stack : serializer);
  return stacks.find((stack) => stack.name === name) ?? stacks[0];
}

export function FixView(): JSX.Element {
  const answer = useAnswer(fixQuestions.setup, []);
  const rules = useLoadedRules();
  const chosen = fixPlace.useValue().stack;
  const setup = answer.value;
  const stack = setup && rules && stackOf(setup, chosen, rules.serializer);
  return (
    <div className="pane fix">
      <AnswerState answer={answer} stage="Looking at the server" />
      {stack && <Fixes setup={setup} stack={stack} rules={rules} />}
    </div>
  );
}
