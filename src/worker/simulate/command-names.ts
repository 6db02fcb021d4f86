import { NONE } from '../../core/types/graph';
import { nextInOrder } from '../../core/types/walk';
import { understand } from '../../core/understand';
import { perSession } from '../session';
import type { Renaming } from './rename-types';

/**
 * From the names on screen to those of `unloop simulate`, which knows neither the URL that a root is named
 * after nor the user's renames and merges.
 */
export const commandNames = perSession(({ analysis, model, binding, input }): Renaming => {
  const { graph } = analysis;
  const theirs = understand(analysis, {
    source: binding?.source,
    rootClass: binding && input.rootClass,
  }).model;
  const counterparts = model.types.map(() => new Set<number>());
  for (let node = graph.root; node !== NONE; node = nextInOrder(graph, node)) {
    if (model.typeOf[node] >= 0 && theirs.typeOf[node] >= 0)
      counterparts[model.typeOf[node]].add(theirs.typeOf[node]);
  }
  return counterparts.flatMap((ids, id) =>
    [...ids].map((other): Renaming[number] => [model.types[id].name, theirs.types[other].name]),
  );
});
