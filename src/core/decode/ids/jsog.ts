import { type Graph, NONE, type NodeId } from '../../types/graph';
import type { Encoding } from '../encoding';
import { hasKey, isCut, isFirstMember, isJsonLd, isOnlyMember, isString, metaMembers } from '../meta-keys';
import { detach } from '../rewire';
import { smallInteger } from '../scalar-map';
import { anyFound, findLabelled, linkReferences } from './labels';

/** A second `@id` in an object is the user's. */
function firstIds(graph: Graph, candidates: NodeId[]): NodeId[] {
  const isLabelled = new Uint8Array(graph.size);
  return candidates.filter((id) => {
    if (!isString(graph, id) || isLabelled[graph.parent[id]]) return false;
    isLabelled[graph.parent[id]] = 1;
    return true;
  });
}

/** Without a reference, only ids that count up from the first object tell JSOG from other uses of `@id`. */
function countsUp(graph: Graph, ids: NodeId[]): boolean {
  const first = ids.length > 1 ? smallInteger(graph, ids[0]) : NONE;
  return (
    first !== NONE &&
    ids.every((id, position) => isFirstMember(graph, id) && smallInteger(graph, id) === first + position) &&
    // XML converters write attributes with the same prefix.
    graph.keys.names.every((name) => name === '@id' || name === '@ref' || !name.startsWith('@'))
  );
}

export const jsog: Encoding = {
  name: 'jsog',
  title: 'JSOG',
  needs: 'strings under "@id" or "@ref"',
  match(payload) {
    const { graph, forced } = payload;
    if (!forced && !hasKey(graph, '@ref')) {
      const idKey = graph.keys.find('@id');
      const firstId = idKey === undefined ? NONE : graph.key.indexOf(idKey);
      if (firstId === NONE || !isString(graph, firstId) || isJsonLd(graph)) return undefined;
    }
    const found = metaMembers(graph, ['@id', '@ref']);
    const ids = firstIds(graph, found[0]);
    const refs = found[1].filter(
      (ref) => isOnlyMember(graph, ref) && (isString(graph, ref) || isCut(graph, ref)),
    );
    const targets = findLabelled(payload, ids, refs);
    const isCounted = ids.length > 0 && smallInteger(graph, ids[0]) !== NONE;
    const fits = anyFound(targets) || (refs.length > 0 ? isCounted : countsUp(graph, ids));
    if (forced ? ids.length + refs.length === 0 : !fits) return undefined;

    return () => {
      for (const id of ids) detach(graph, id);
      linkReferences(payload, refs, targets);
    };
  },
};
