import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import type { Encoding } from '../encoding';
import { firstInEachObject, hasKey, isJsonLd, isOnlyMember, loneMembers, metaMembers } from '../meta-keys';

import { detachAll, setEntries, takeClassName, takeValue } from '../rewire';
import { findLabelled, linkReferences } from './labels';

// The keys for id, reference, type, items and map keys.
const SPELLINGS = ['@', '$'].flatMap((sigil) => [
  ['id', 'ref', 'type', 'items', 'keys'].map((name) => sigil + name),
  ['i', 'r', 't', 'e', 'k'].map((name) => sigil + name),
]);
const COLLECTION_TYPE =
  /^(?:java\.util\.[\w.$]*|Array|Linked|LinkedHash|Hash|Tree)(?:List|Set|Deque|Queue|Vector|Stack)$|^\[|\[\]$/;
const BOXED_TYPE = /^(?:java\.[\w.]+|boolean|byte|char|class|date|double|float|int|long|short|string)$/i;

/** Turns what is left of a wrapper with no items into the empty list or the scalar that it stands for. */
function unwrapTyped(graph: Graph, object: NodeId): void {
  const type = graph.classNames.get(object) ?? '';
  const member = graph.child[object];
  if (graph.kind[object] !== Kind.Object) return;
  if (member === NONE) {
    if (COLLECTION_TYPE.test(type)) graph.kind[object] = Kind.Array;
  } else if (isOnlyMember(graph, member) && graph.keyOf(member) === 'value' && !graph.isContainer(member)) {
    if (BOXED_TYPE.test(type) && !type.endsWith('Map')) takeValue(graph, object, member);
  }
}

export const jsonIo: Encoding = {
  name: 'json-io',
  title: 'json-io',
  aliases: ['jsonio'],
  needs: 'numbers under "@id" or "@ref", or "@items" or "@type" keys',
  match(payload) {
    const { graph, forced } = payload;
    for (const names of SPELLINGS) {
      const [hasIds, hasRefs, hasTypes, hasItems] = names.map((name) => hasKey(graph, name));
      if (!forced && !((hasIds || hasTypes) && (hasRefs || hasItems))) continue;
      const found = metaMembers(graph, names);
      const ids = firstInEachObject(graph, found[0], Kind.Number);
      const refs = loneMembers(graph, found[1], Kind.Number);
      const types = firstInEachObject(graph, found[2], Kind.String);
      const lists = firstInEachObject(graph, found[3], Kind.Array);
      const keyLists = new Map(
        Array.from(firstInEachObject(graph, found[4], Kind.Array), (keys) => [graph.parent[keys], keys]),
      );
      const isLabelled = ids.length + types.length > 0;
      const hasWrappers = lists.length > 0 && !isJsonLd(graph);
      if (forced ? !isLabelled && refs.length === 0 : !isLabelled || (refs.length === 0 && !hasWrappers))
        continue;
      const targets = findLabelled(payload, ids, refs);

      return () => {
        detachAll(graph, ids);
        for (const type of types) takeClassName(graph, type);
        for (const list of lists) {
          if (isOnlyMember(graph, list)) takeValue(graph, graph.parent[list], list);
        }
        for (const type of types) unwrapTyped(graph, graph.parent[type]);
        linkReferences(payload, refs, targets);
        for (const list of lists) {
          const map = graph.parent[list];
          const keys = graph.members(keyLists.get(map) ?? NONE);
          const values = graph.members(list);
          if (keyLists.has(map) && keys.length === values.length) setEntries(graph, map, keys, values);
        }
      };
    }
    return undefined;
  },
};
