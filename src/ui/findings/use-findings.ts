import type * as FindingsQuestions from '../../worker/findings/questions';
import { questionsOf } from '../state/session';
import { type Answer, useAnswer } from '../state/use-answer';

const findingsQuestions = questionsOf<typeof FindingsQuestions>('findings');

export function useFindings(isWanted = true): Answer<FindingsQuestions.PlacedFinding[]> {
  return useAnswer(findingsQuestions.findings, isWanted ? [] : undefined);
}
