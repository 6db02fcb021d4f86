import type { Session } from '../session';
import type { Renaming } from './rename-types';

/** What the remembered rules need to know of a payload. */
export interface Background {
  /** For an endpoint that has no rules yet. */
  serializer: string;
  /** From inferred names to those that the user's renames and merges led to. */
  renaming: Renaming;
}

export function background({ model, input }: Session): Background {
  const names = new Map(model.types.map((type) => [type.inferredName, type.name]));
  for (const { type, into } of input.edits.merges.toReversed()) {
    const name = names.get(into);
    if (name !== undefined && !names.has(type)) names.set(type, name);
  }
  const changed = new Set([...names].filter(([from, to]) => from !== to).map(([, to]) => to));
  return { serializer: 'jackson', renaming: [...names].filter(([, to]) => changed.has(to)) };
}
