import { useState } from 'react';
import type { Advice } from '../../worker/fix/questions';
import { type Answer, useAnswer } from '../state/use-answer';
import { fixQuestions } from './place';

/** The fixes for a stack, growing by one as each is proven. */
export function useAdvice(stack: string): Answer<Advice> {
  const [wanted, setWanted] = useState(0);
  const answer = useAnswer(fixQuestions.advice, [stack, wanted]);
  const { value, isPending } = answer;
  if (value && !isPending && value.tried < value.count && wanted <= value.tried) setWanted(value.tried + 1);
  return answer;
}
