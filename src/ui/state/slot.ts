import { create } from 'zustand';
import { findPayload, type PayloadId, selectedId, usePayloads } from './payloads';

/** A piece of state that each payload has for itself. `get` and `set` mean the selected payload's. */
export interface Slot<T> {
  useValue(): T;
  get(): T;
  set(value: T): void;
  reset(): void;
  subscribe(listener: () => void): void;
}

export function createSlot<T>(initial: T): Slot<T> {
  const useValues = create<ReadonlyMap<PayloadId | undefined, T>>(() => new Map());
  const read = (values: ReadonlyMap<PayloadId | undefined, T>, id: PayloadId | undefined): T =>
    values.has(id) ? (values.get(id) as T) : initial;

  function set(value: T): void {
    const living = [...useValues.getState()].filter(([id]) => id !== undefined && findPayload(id));
    useValues.setState(new Map(living).set(selectedId(), value), true);
  }

  return {
    useValue() {
      const id = usePayloads((state) => state.selected?.id);
      return useValues((values) => read(values, id));
    },
    get: () => read(useValues.getState(), selectedId()),
    set,
    reset: () => set(initial),
    subscribe: (listener) => void useValues.subscribe(listener),
  };
}
