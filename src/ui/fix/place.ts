import type { DtoChoices, ExportOptions, FieldChoice } from '../../core/types/dto';
import type * as FixQuestions from '../../worker/fix/questions';
import { questionsOf } from '../state/session';
import { createSlot } from '../state/slot';

export const fixQuestions = questionsOf<typeof FixQuestions>('fix');

export const DTOS = 'dtos';

export type Page = 'code' | 'design' | 'result';

interface FixPlace {
  /** The user's choice, where it is not the guess. */
  stack?: string;
  kind: string;
  page: Page;
  /** An index into the fix's sides. */
  side: number;
  part: FixQuestions.CodePart;
  choices: DtoChoices;
  /** The user's choice, where it is not what suits the stack. */
  target?: Omit<ExportOptions, 'packageName'>;
  packageName: string;
  /** Empty for all the code. */
  path: string;
}

export const fixPlace = createSlot<FixPlace>({
  kind: DTOS,
  page: 'code',
  side: 0,
  part: 'patch',
  choices: {},
  packageName: '',
  path: '',
});

export function updatePlace(changes: Partial<FixPlace>): void {
  fixPlace.set({ ...fixPlace.get(), ...changes });
}

export function updateChoices(changes: DtoChoices): void {
  updatePlace({ choices: { ...fixPlace.get().choices, ...changes } });
}

export function choiceFor({ fields }: DtoChoices, dto: string, field: string): FieldChoice | undefined {
  return fields?.find((choice) => choice.dto === dto && choice.field === field);
}

export function chooseForField(change: FieldChoice): void {
  const { choices } = fixPlace.get();
  const earlier = choiceFor(choices, change.dto, change.field);
  updateChoices({
    fields: [...(choices.fields ?? []).filter((other) => other !== earlier), { ...earlier, ...change }],
  });
}

/** An empty name gives the class its usual one back. */
export function nameDto(dto: string, name: string): void {
  const others = fixPlace.get().choices.names?.filter((other) => other.dto !== dto) ?? [];
  updateChoices({ names: name === '' ? others : [...others, { dto, name }] });
}
