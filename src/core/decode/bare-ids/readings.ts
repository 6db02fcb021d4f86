import { Flag, type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import { smallInteger } from '../scalar-map';
import type { ObjectClass } from './classes';
import type { Field } from './fields';

/** Counts and codes are usually below this, so a larger number seldom equals an id by chance. */
const LARGE_ID = 20;
const ENOUGH_DISTINCT = 8;
const MOST_COLLECTION_LEVELS = 3;

/** What follows if a field's values are the ids of one class. */
export interface Reading {
  field: Field;
  type: ObjectClass;
  /** For each value its object, or NONE. */
  targets: Int32Array;
  missing: number;
  /** Values that come before their object, as only `alwaysAsId` writes them. */
  forward: number;
  /** Different targets, counted up to a handful. */
  distinct: number;
  /** Every owner names an object around it, or else itself. */
  pointsBack: boolean;
  pointsOnlyAtItself: boolean;
  /** Every owner is in a list of the object that it names: the two sides of a one-to-many relation. */
  pointsAtListOwner: boolean;
  /** Some owner is held directly by the object that it names. */
  meetsHolder: boolean;
  /** Every target is held directly by the owner that names it, as a pinned post is by its feed. */
  picksOwn: boolean;
  /** The values are strings or large numbers. */
  isDistinctive: boolean;
}

function encloses(graph: Graph, object: NodeId, node: NodeId): boolean {
  return object < node && (graph.start[node] < graph.end[object] || graph.has(object, Flag.Incomplete));
}

/** Whether only lists and maps stand between the two objects. */
function holds({ kind, child, parent }: Graph, holder: NodeId, object: NodeId): boolean {
  let at = parent[object];
  for (let level = 0; level < MOST_COLLECTION_LEVELS && at !== holder && at !== NONE; level++) {
    const isMap = kind[object] === Kind.Object && at === parent[object] && kind[child[at]] === Kind.Object;
    if (kind[at] !== Kind.Array && !isMap) return false;
    at = parent[at];
  }
  return at === holder;
}

/** Undefined when more than `mostMissing` values name no object of the class. */
export function readAs(
  graph: Graph,
  field: Field,
  type: ObjectClass,
  mostMissing: number,
): Reading | undefined {
  const { values, isList } = field;
  if (field.key === type.idKey && field.owner === type) return undefined;

  const { parent } = graph;
  const targets = new Int32Array(values.length);
  const distinct = new Set<NodeId>();
  let missing = 0;
  let forward = 0;
  let holders = 0;
  let holdersPointingBack = 0;
  let holdersPointingAtSelf = 0;
  let holdersPointingAtListOwner = 0;
  let lastHolder = NONE;
  let lastHolderPointingBack = NONE;
  let meetsHolder = false;
  let picksOwn = true;
  let isDistinctive = true;
  for (let at = 0; at < values.length; at++) {
    const value = values[at];
    const holder = parent[value];
    const target = (targets[at] = type.find(value));
    if (holder !== lastHolder) holders++;
    lastHolder = holder;
    if (target === NONE) {
      if (++missing > mostMissing) return undefined;
      continue;
    }
    const owner = isList ? parent[holder] : holder;
    meetsHolder ||= owner !== NONE && holds(graph, target, owner);
    picksOwn &&= owner !== NONE && holds(graph, owner, target);
    if (target > value) forward++;
    if (distinct.size < ENOUGH_DISTINCT) distinct.add(target);
    if (isDistinctive && graph.kind[value] === Kind.Number) {
      const number = smallInteger(graph, value);
      isDistinctive = number === NONE || number >= LARGE_ID;
    }
    if (holder !== lastHolderPointingBack && encloses(graph, target, value)) {
      lastHolderPointingBack = holder;
      holdersPointingBack++;
      if (target === owner) holdersPointingAtSelf++;
      else if (graph.kind[parent[owner]] === Kind.Array && parent[parent[owner]] === target)
        holdersPointingAtListOwner++;
    }
  }
  if (missing === values.length) return undefined;
  const pointsBack = holdersPointingBack === holders;
  const pointsOnlyAtItself = holdersPointingAtSelf === holders;
  return {
    field,
    type,
    targets,
    missing,
    forward,
    distinct: distinct.size,
    pointsBack,
    pointsOnlyAtItself,
    pointsAtListOwner: holdersPointingAtListOwner === holders,
    meetsHolder,
    picksOwn,
    isDistinctive,
  };
}
