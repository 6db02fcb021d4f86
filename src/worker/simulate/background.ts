import { guessStack } from '../../core/suggest/stack';
import { perSession } from '../session';
import type { Renaming } from './rename-types';

/** What the remembered rules need to know of a payload. */
export interface Background {
  /** For an endpoint that has no rules yet. */
  serializer: string;
  /** From inferred names to those that the user's renames and merges led to. */
  renaming: Renaming;
}

export const background = perSession(({ analysis, model, binding, input }): Background => {
  const names = new Map(model.types.map((type) => [type.inferredName, type.name]));
  for (const { type, into } of input.edits.merges.toReversed()) {
    const name = names.get(into);
    if (name !== undefined && !names.has(type)) names.set(type, name);
  }
  const changed = new Set([...names].filter(([from, to]) => from !== to).map(([, to]) => to));
  const { serializer } = guessStack(analysis, input.headers, binding);
  return { serializer, renaming: [...names].filter(([, to]) => changed.has(to)) };
});
