import { NONE } from '../../types/graph';
import type { Encoding } from '../encoding';
import { anyFound, linkReferences } from '../ids/labels';
import { hasKey } from '../meta-keys';
import { parseSteps } from './dollar-path';
import { MemberIndex } from './member-index';
import { keepContainers, loneRefs, resolvePaths } from './path-references';

/** A relative or Dojo path, or a dot before the first quoted key. */
const FOREIGN_PATH = /^(?:@$|\.\.$|this\b|#|\$[^."]*\.)/;

export const cycleJs: Encoding = {
  name: 'cycle',
  title: 'cycle.js',
  aliases: ['cyclejs', 'cycle.js', 'cycle-js'],
  needs: 'lone "$ref" objects with paths such as $["a"][0]',
  match(payload) {
    const { graph, forced } = payload;
    const refs = loneRefs(payload);
    if (refs.length === 0) return undefined;
    // `$` and `$[0]` mean the same in fastjson, which alone states classes.
    const mayBeFastjson = !forced && hasKey(graph, '@type');
    const index = new MemberIndex(graph);
    let hasBrackets = false;
    let hasQuotes = false;
    let isForeign = false;
    const found = resolvePaths(payload, refs, (path, root) => {
      isForeign ||= FOREIGN_PATH.test(path);
      if (path[0] !== '$' || (isForeign && !forced)) return NONE;
      hasBrackets ||= path[1] === '[';
      hasQuotes ||= path.includes('"');
      const steps = parseSteps(path, 1);
      return steps ? index.follow(root, steps) : NONE;
    });
    if ((isForeign && !forced) || (mayBeFastjson && !hasQuotes)) return undefined;
    const targets = keepContainers(graph, refs, found);
    return hasBrackets || anyFound(targets) ? () => linkReferences(payload, refs, targets) : undefined;
  },
};
