import { useState } from 'react';
import type { Advice } from '../../worker/fix/questions';
import { type Answer, useAnswer } from '../state/use-answer';
import { fixQuestions } from './place';

/** The fixes for a stack, growing by one as each is proven. */
export function useAdvice(stack: string): Answer<Advice> {
  const [wanted, setWanted] = useState({ stack, count: 0 });
  const count = wanted.stack === stack ? wanted.count : 0;
  const answer = useAnswer(fixQuestions.advice, [stack, count]);
  const value = answer.value?.stack === stack ? answer.value : undefined;
  const hasMore = value && !answer.isPending && value.tried < value.count && count <= value.tried;
  if (hasMore) setWanted({ stack, count: value.tried + 1 });
  return { ...answer, value };
}
