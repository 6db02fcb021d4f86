import { NONE, type NodeId } from '../../types/graph';
import type { Encoding } from '../encoding';
import { anyFound, linkReferences } from '../ids/labels';
import { hasKey, isCut, isOnlyMember, isString, metaMembers } from '../meta-keys';
import { markDangling } from '../rewire';
import { PointerResolver } from './pointer-resolver';

export const jsonPointer: Encoding = {
  name: 'json-pointer',
  title: 'JSON Pointer',
  aliases: ['pointer', 'jsonpointer'],
  needs: '"$ref" keys with pointers such as #/a/0',
  match(payload) {
    const { graph } = payload;
    if (!hasKey(graph, '$ref')) return undefined;
    const members = Array.from(metaMembers(graph, ['$ref'])[0]);
    const resolver = new PointerResolver(
      payload,
      members.filter((ref) => isString(graph, ref) && !isCut(graph, ref)),
    );
    const resolve = (refs: NodeId[]): Int32Array => Int32Array.from(refs, (ref) => resolver.targetOf(ref));
    const lone = resolver.refs.filter((ref) => isOnlyMember(graph, ref));
    // Keywords beside a $ref must not be lost, so there the member becomes the link, not its object.
    const beside = resolver.refs.filter((ref) => !isOnlyMember(graph, ref));
    const [loneTargets, besideTargets] = [resolve(lone), resolve(beside)];
    const hasPath = resolver.refs.some((ref) => graph.text(ref).startsWith('#/'));
    if (!hasPath && !anyFound(loneTargets) && !anyFound(besideTargets)) return undefined;

    return () => {
      linkReferences(payload, lone, loneTargets);
      beside.forEach((ref, at) => {
        if (besideTargets[at] === NONE) markDangling(graph, ref, ref);
        else if (graph.isContainer(besideTargets[at])) graph.link(ref, besideTargets[at]);
      });
    };
  },
};
