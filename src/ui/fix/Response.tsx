import type { JSX } from 'react';
import type { DtoChoices } from '../../core/types/dto';
import { Message } from '../controls/Message';
import { useAnswer } from '../state/use-answer';
import { Code } from './Code';
import { fixQuestions } from './place';

interface ResponseProps {
  stack: string;
  fix: string | DtoChoices;
  side: number;
}

export function Response({ stack, fix, side }: ResponseProps): JSX.Element {
  const answer = useAnswer(fixQuestions.response, [stack, fix, side]);
  return answer.value === null ? (
    <Message title="No JSON to show">
      <p>The payload has no object to start this response from.</p>
    </Message>
  ) : (
    <Code label="Resulting JSON" stage="Writing the response" answer={answer} />
  );
}
