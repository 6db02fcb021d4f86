import type { JSX } from 'react';
import type { Stack } from '../../core/types/fix';
import type { Rules } from '../../core/types/rules';
import type { Setup } from '../../worker/fix/questions';
import { AnswerState } from '../controls/Working';
import { useAnswer } from '../state/use-answer';
import { AnnotationFix } from './AnnotationFix';
import { DtoFix } from './DtoFix';
import { OfferList } from './OfferList';
import { fixPlace, fixQuestions } from './place';
import { Proof } from './Proof';
import { useAdvice } from './use-advice';

interface FixesProps {
  setup: Setup;
  stack: Stack;
  /** Those of the Simulate view. */
  rules: Rules;
  sizeBefore?: number;
}

export function Fixes({ setup, stack, rules, sizeBefore }: FixesProps): JSX.Element {
  const { kind, choices } = fixPlace.useValue();
  const dtoAnswer = useAnswer(fixQuestions.dtoOffer, [stack.name, choices]);
  const answer = useAdvice(stack.name);
  const dtos = dtoAnswer.value;
  const advice = answer.value;
  if (!dtos) return <AnswerState answer={dtoAnswer} stage="Finding what to cut" />;

  const offers = [dtos, ...(advice?.offers ?? [])];
  const offer = offers.find((candidate) => candidate.kind === kind) ?? dtos;
  const proof = <Proof offer={offer} endsLoops={advice?.hasLoop ?? false} sizeBefore={sizeBefore} />;
  return (
    <div className="fix-body">
      <OfferList offers={offers} chosen={offer} answer={answer} />
      <section className="pane fix-detail" aria-label={offer.title}>
        {offer === dtos ? (
          <DtoFix setup={setup} stack={stack} offer={offer} proof={proof} />
        ) : (
          <AnnotationFix key={offer.kind} stack={stack} rules={rules} offer={offer} proof={proof} />
        )}
      </section>
    </div>
  );
}
