import type { Repair } from '../types/document';

/** Collects the changes made to read an input, one entry for each kind. */
export class Repairs {
  private readonly byKind = new Map<string, Repair>();

  /** `message` may be a function where finding the place costs time: only the first of a kind is kept. */
  add(kind: string, message: string | (() => string), count = 1): void {
    const known = this.byKind.get(kind);
    if (known) known.count += count;
    else this.byKind.set(kind, { kind, message: typeof message === 'string' ? message : message(), count });
  }

  addAll(repairs: Repair[]): void {
    for (const { kind, message, count } of repairs) this.add(kind, message, count);
  }

  list(): Repair[] {
    return [...this.byKind.values()];
  }
}
