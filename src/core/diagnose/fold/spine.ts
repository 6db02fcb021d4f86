import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import type { Ids } from './ids';
import { hashNode, hashSubtree, isUnfinished, mix } from './values';

/** The way down to where the writing stopped. */
export interface Spine {
  objects: NodeId[];
  /** For each object, the member that leads on. The last object may have none. */
  steps: NodeId[];
}

function leadingMember(graph: Graph, container: NodeId): NodeId {
  let unfinished = NONE;
  let last = NONE;
  for (let member = graph.child[container]; member !== NONE; member = graph.next[member]) {
    if (!graph.isContainer(member) && graph.kind[member] !== Kind.Unknown) continue;
    last = member;
    if (isUnfinished(graph, member)) unfinished = member;
  }
  return unfinished === NONE ? last : unfinished;
}

export function findSpine(graph: Graph, top: NodeId): Spine {
  const spine: Spine = { objects: [], steps: [] };
  for (let node = top; node !== NONE && graph.isContainer(node);) {
    const member = leadingMember(graph, node);
    if (graph.kind[node] === Kind.Object) {
      spine.objects.push(node);
      if (member !== NONE) spine.steps.push(member);
    }
    node = member;
  }
  return spine;
}

/**
 * For each step, a number that is equal where the same object is left by the same field.
 * With `byIdAlone`, an object's other values may differ, as a getter that reads the clock makes them.
 */
export function fingerprintSteps(
  graph: Graph,
  { objects, steps }: Spine,
  ids: Ids,
  byIdAlone: boolean,
): Int32Array {
  const prints = new Int32Array(steps.length);
  steps.forEach((step, index) => {
    const id = ids.own(objects[index]);
    let hash = 0;
    for (let member = graph.child[objects[index]]; member !== NONE; member = graph.next[member]) {
      if (member === step) hash = mix(hash, ~graph.key[member]);
      else if (id === NONE) hash = hashSubtree(graph, member, hash);
      else if (member === id || (!byIdAlone && graph.kind[member] < Kind.Link))
        hash = hashNode(graph, member, hash);
      else hash = mix(hash, graph.key[member]);
    }
    prints[index] = hash;
  });
  return prints;
}
