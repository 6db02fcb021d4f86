import type * as GraphQuestions from '../../worker/graph/questions';
import { questionsOf } from '../state/session';
import { createSlot } from '../state/slot';

export const graphQuestions = questionsOf<typeof GraphQuestions>('graph');

export type Mode = 'types' | 'objects';

export const graphMode = createSlot<Mode>('types');

export const showsAside = createSlot(true);

/** Undefined leaves it to the layout, which shows the fields when they are large enough to read. */
export const showsFields = createSlot<boolean | undefined>(undefined);
