import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import type { Encoding } from '../encoding';
import { hasKey, isAtTop, isFirstMember, isString, loneMembers, metaMembers } from '../meta-keys';
import { select } from '../../types/node-list';
import { detachAll, takeClassName, takeValue } from '../rewire';
import { smallInteger } from '../scalar-map';
import { anyFound, findLabelled, linkReferences } from './labels';

/** Metadata counts only at an object's start, but JavaScript moves integer keys in front of it. */
function leadingIds(graph: Graph, candidates: Int32Array): Int32Array {
  const seen = new Set<NodeId>();
  return select(candidates, (id) => {
    if (!isString(graph, id)) return false;
    if (isFirstMember(graph, id)) return true;
    const object = graph.parent[id];
    if (seen.has(object)) return false;
    seen.add(object);
    let member = graph.child[object];
    while (/^\d+$/.test(graph.keyOf(member) ?? '')) member = graph.next[member];
    return member === id;
  });
}

/** Whether at most the metadata in `before`, in that order, precedes the member. */
function follows(graph: Graph, member: NodeId, before: string[]): boolean {
  let at = graph.child[graph.parent[member]];
  for (const name of before) if (graph.keyOf(at) === name && isString(graph, at)) at = graph.next[at];
  return at === member;
}

export const dotnet: Encoding = {
  name: 'dotnet',
  title: '$id/$ref (Json.NET, System.Text.Json)',
  aliases: ['id-ref', 'jsonnet', 'json.net', 'stj'],
  needs: 'objects that start with "$id" or "$type", or lone "$ref" objects',
  match(payload) {
    const { graph, forced } = payload;
    if (!forced && !hasKey(graph, '$id') && !hasKey(graph, '$values')) return undefined;
    const found = metaMembers(graph, ['$id', '$ref', '$type', '$values']);
    const ids = leadingIds(graph, found[0]);
    const refs = loneMembers(graph, found[1], Kind.String);
    const types = select(found[2], (type) => isString(graph, type) && follows(graph, type, ['$id']));
    const lists = select(
      found[3],
      (list) =>
        (graph.kind[list] === Kind.Array || graph.kind[list] === Kind.Unknown) &&
        graph.next[list] === NONE &&
        !isFirstMember(graph, list) &&
        follows(graph, list, ['$id', '$type']),
    );
    const targets = findLabelled(payload, ids, refs);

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
