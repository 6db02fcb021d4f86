import type { JSX } from 'react';
import type { Answer } from '../state/use-answer';
import { Button } from './Button';
import { Message } from './Message';

/** Floats over its pane, and fades in late so that quick work shows nothing. */
export function Working({ stage, onCancel }: { stage: string; onCancel?(): void }): JSX.Element {
  return (
    <div className="working">
      <progress aria-label={stage} />
      <span>{stage}…</span>
      {onCancel && (
        <Button look="outlined" onClick={onCancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}

/** What a pane shows while its answer is on its way, or when there is none. */
export function AnswerState({
  answer,
  stage,
}: {
  answer: Answer<unknown>;
  stage: string;
}): JSX.Element | null {
  if (answer.isPending) return <Working stage={stage} onCancel={answer.cancel} />;
  if (answer.error === undefined) return null;
  return (
    <Message title={`${stage} did not finish`}>
      <p>{answer.error}</p>
      <Button look="outlined" onClick={answer.retry}>
        Try again
      </Button>
    </Message>
  );
}
