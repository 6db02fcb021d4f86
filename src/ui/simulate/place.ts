import type * as SimulateQuestions from '../../worker/simulate/questions';
import { questionsOf } from '../state/session';
import { createSlot } from '../state/slot';

export const simulateQuestions = questionsOf<typeof SimulateQuestions>('simulate');

export type Section = 'fields' | 'options' | 'views';
export type Mode = 'tree' | 'text' | 'diff' | 'compare' | 'annotations';

interface SimulatePlace {
  section: Section;
  mode: Mode;
  filter: string;
  /** The types whose plain fields are listed. */
  unfolded: ReadonlySet<string>;
  /** The type or field whose rules fill the side. */
  edited?: { type: string; field?: string };
  root?: { one: string } | { all: string } | 'selected';
  view?: string;
  /** Switches write mix-ins of the chosen view. */
  isViewOnly: boolean;
  /** Null stands for no view. */
  compared: [left?: string | null, right?: string | null];
  isIndented: boolean;
}

export const simulatePlace = createSlot<SimulatePlace>({
  section: 'fields',
  mode: 'tree',
  filter: '',
  unfolded: new Set(),
  isViewOnly: false,
  compared: [],
  isIndented: true,
});

export function updatePlace(changes: Partial<SimulatePlace>): void {
  simulatePlace.set({ ...simulatePlace.get(), ...changes });
}
