import type { Query } from '../../core/graph/search';
import { activeView } from '../state/place';
import { createSlot } from '../state/slot';

interface FindPlace {
  isOpen: boolean;
  /** Grows each time that the field should take the focus. */
  focusCount: number;
  query: Query;
  index: number;
  /** The query whose search has finished. The tree highlights only that, so a slow one cannot stall it. */
  found?: Query;
  /** The query and index that the tree last went to. */
  visited?: string;
}

export const findPlace = createSlot<FindPlace>({
  isOpen: false,
  focusCount: 0,
  query: { text: '', isRegex: false, matchCase: false },
  index: 0,
});

export function updateFind(changes: Partial<FindPlace>): void {
  findPlace.set({ ...findPlace.get(), ...changes });
}

export function openFind(): void {
  activeView.set('Tree');
  updateFind({ isOpen: true, focusCount: findPlace.get().focusCount + 1 });
}
