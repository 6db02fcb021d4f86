import { Kind, NONE } from '../../types/graph';
import type { Encoding } from '../encoding';
import { hasKey, isAtTop, loneMembers, metaMembers } from '../meta-keys';
import { detachAll, takeClassName, takeValue } from '../rewire';
import { smallInteger } from '../scalar-map';
import { findMetadata } from './dotnet-metadata';
import { anyFound, linkReferences } from './labels';

export const dotnet: Encoding = {
  name: 'dotnet',
  title: '$id/$ref (Json.NET, System.Text.Json)',
  aliases: ['id-ref', 'jsonnet', 'json.net', 'stj'],
  needs: 'objects that start with "$id" or "$type", or lone "$ref" objects',
  match(payload) {
    const { graph, forced } = payload;
    if (!forced && !hasKey(graph, '$id') && !hasKey(graph, '$values')) return undefined;
    const [$id, $ref, $type, $values] = metaMembers(graph, ['$id', '$ref', '$type', '$values']);
    const refs = loneMembers(graph, $ref, Kind.String);
    const { ids, types, lists, targets } = findMetadata(payload, { $id, $type, $values }, refs);

    const isCounted = ids.length > 0 && smallInteger(graph, ids[0]) !== NONE;
    // Azure DevOps starts its errors with an $id that nothing refers to.
    const isGraph =
      refs.length > 0 || (ids.length > 1 && isAtTop(graph, ids[0]) && !hasKey(graph, 'innerException'));
    const fits = lists.length > 0 || (isCounted ? isGraph : anyFound(targets) && !hasKey(graph, '$schema'));
    if (forced ? ids.length + refs.length + types.length === 0 : !fits) return undefined;

    return () => {
      detachAll(graph, ids);
      for (const type of types) takeClassName(graph, type);
      for (const list of lists) takeValue(graph, graph.parent[list], list);
      linkReferences(payload, refs, targets);
    };
  },
};
