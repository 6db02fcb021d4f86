import type { JSX } from 'react';
import type { Stack } from '../../core/types/fix';
import type { Setup } from '../../worker/fix/questions';
import { Select } from '../controls/Select';
import { AnswerState } from '../controls/Working';
import type { ViewProps } from '../shell/view';
import { SourceButton } from '../source/SourceButton';
import { useLoadedRules } from '../state/rules';
import { useAnswer } from '../state/use-answer';
import { Fixes } from './Fixes';
import { DTOS, fixPlace, fixQuestions, updatePlace } from './place';
import './fix.css';

/** The choice made here, else a serializer chosen in Simulate, else the guess. */
function stackOf({ guess, stacks }: Setup, chosen: string | undefined, serializer: string): Stack {
  const name = chosen ?? (serializer === guess.serializer ? guess.stack : serializer);
  return stacks.find((stack) => stack.name === name) ?? stacks[0];
}

function StackBar({ setup, stack }: { setup: Setup; stack: Stack }): JSX.Element {
  const { guess, stacks } = setup;
  const guessed = stacks.find(({ name }) => name === guess.stack);
  const reason = stack === guessed ? guess.reason : `The guess was ${guessed?.label}.`;
  return (
    <div className="toolbar">
      <Select
        label="Server stack"
        value={stack.name}
        choices={stacks.map(({ name, label }) => ({ value: name, title: label }))}
        onChange={(name) => updatePlace({ stack: name, target: undefined, kind: DTOS })}
      />
      <span className="subtle fix-reason" title={reason}>
        {reason}
      </span>
      <SourceButton />
    </div>
  );
}

export function FixView({ payload, summary }: ViewProps): JSX.Element {
  const answer = useAnswer(fixQuestions.setup, []);
  const rules = useLoadedRules();
  const chosen = fixPlace.useValue().stack;
  const setup = answer.value;
  const stack = setup && rules && stackOf(setup, chosen, rules.serializer);
  return (
    <div className="pane fix">
      <AnswerState answer={answer} stage="Looking at the server" />
      {stack && (
        <>
          <StackBar setup={setup} stack={stack} />
          <Fixes
            key={stack.name}
            setup={setup}
            stack={stack}
            rules={rules}
            sizeBefore={summary.isSketch ? undefined : payload.size}
          />
        </>
      )}
    </div>
  );
}
