import type { JSX } from 'react';
import type { Stack } from '../../core/types/fix';
import type { Setup } from '../../worker/fix/questions';
import { Select } from '../controls/Select';
import { SourceButton } from '../source/SourceButton';
import { DTOS, updatePlace } from './place';

export function StackBar({ setup, stack }: { setup: Setup; stack: Stack }): JSX.Element {
  const { guess, stacks } = setup;
  const guessed = stacks.find(({ name }) => name === guess.stack);
  const reason = stack === guessed ? guess.reason : `The guess was ${guessed?.label}.`;
  return (
    <div className="toolbar stack-bar">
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
