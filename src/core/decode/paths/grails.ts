import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import type { Encoding, Payload } from '../encoding';
import { anyFound, linkReferences } from '../ids/labels';
import { hasKey, isString, membersNamed } from '../meta-keys';
import { MemberIndex } from './member-index';
import { climb, keepContainers, resolvePaths } from './path-references';

const MOST_UNCOUNTED_LEVELS = 16;

/** Whether the member's object has nothing else but a class. */
function isReference(graph: Graph, ref: NodeId, needsClass: boolean): boolean {
  const first = graph.child[graph.parent[ref]];
  const second = graph.next[first];
  if (second === NONE) return !needsClass;
  return graph.next[second] === NONE && graph.keyOf(first === ref ? second : first) === 'class';
}

function isRelativePath(path: string): boolean {
  return path === '' || path.split('/').every((step) => step === '..');
}

function findAncestor(payload: Payload, index: MemberIndex, ref: NodeId): NodeId {
  const { graph } = payload;
  const classOf = (object: NodeId): string | undefined => {
    const member = index.find(object, 'class');
    return member === NONE ? undefined : graph.text(member);
  };
  const place = graph.parent[ref];
  const wanted = classOf(place);
  const counted = climb(payload, place, 1 + Math.ceil(graph.text(ref).length / 3));
  // A custom marshaller may add levels that the path does not count.
  let unnamed = NONE;
  for (let at = counted, extra = 0; at !== NONE && extra <= MOST_UNCOUNTED_LEVELS; extra++) {
    if (graph.kind[at] === Kind.Object) {
      if (classOf(at) === wanted || wanted === undefined) return at;
      if (unnamed === NONE && classOf(at) === undefined) unnamed = at;
    }
    at = climb(payload, at, 1);
  }
  return unnamed;
}

export const grails: Encoding = {
  name: 'grails',
  title: 'Grails',
  needs: 'objects such as {"_ref":"../..","class":…} or {"ref":"root.a[0]","class":…}',
  match(payload) {
    const { graph, forced } = payload;
    if (!hasKey(graph, '_ref') && !(hasKey(graph, 'ref') && hasKey(graph, 'class'))) return undefined;
    const index = new MemberIndex(graph);
    const relative = membersNamed(graph, '_ref').filter(
      (ref) =>
        isString(graph, ref) &&
        isReference(graph, ref, graph.text(ref) === '') &&
        isRelativePath(graph.text(ref)),
    );
    const absolute = membersNamed(graph, 'ref').filter(
      (ref) =>
        isString(graph, ref) && isReference(graph, ref, true) && /^root(?:$|[.[])/.test(graph.text(ref)),
    );
    const refs = [...relative, ...absolute];
    const found = [
      ...relative.map((ref) => findAncestor(payload, index, ref)),
      ...resolvePaths(payload, absolute, (path, root) =>
        index.followLoosely(root, path.slice('root'.length)),
      ),
    ];
    const targets = keepContainers(graph, refs, Int32Array.from(found));
    if (forced ? refs.length === 0 : !anyFound(targets)) return undefined;
    return () => {
      refs.forEach((ref, at) => {
        const stated = index.find(graph.parent[ref], 'class');
        if (stated !== NONE && graph.kind[targets[at]] === Kind.Object && isString(graph, stated))
          graph.classNames.set(targets[at], graph.text(stated));
      });
      linkReferences(payload, refs, targets);
    };
  },
};
