import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import { isString } from '../meta-keys';
import { dropUndefined, setEntries } from '../rewire';
import type { MemberIndex } from './member-index';

export interface Envelope {
  node: NodeId;
  json: NodeId;
  values: NodeId;
  equalities: NodeId;
  /** The node at a dotted path below `from`, or NONE. */
  find(from: NodeId, path: string): NodeId;
}

function splitPath(path: string, escapesBackslash: boolean): string[] {
  if (!path.includes('\\')) return path.split('.');
  const steps = [''];
  for (let at = 0; at < path.length; at++) {
    const isEscape =
      path[at] === '\\' && (path[at + 1] === '.' || (escapesBackslash && path[at + 1] === '\\'));
    if (path[at] === '.') steps.push('');
    else steps[steps.length - 1] += path[isEscape ? ++at : at];
  }
  return steps;
}

export function readEnvelope(
  graph: Graph,
  index: MemberIndex,
  json: NodeId,
  forced: boolean,
): Envelope | undefined {
  const node = graph.parent[json];
  const first = graph.child[node];
  const other = first === json ? graph.next[json] : first;
  if (other === NONE ? !forced || node !== graph.root : graph.keyOf(other) !== 'meta') return undefined;
  if (other !== NONE && graph.next[graph.next[first]] !== NONE) return undefined;
  const [values, equalities, version] = ['values', 'referentialEqualities', 'v'].map((name) =>
    index.find(other, name),
  );
  const known = [values, equalities, version].filter((member) => member !== NONE);
  const isAnnotated = graph.isContainer(values) || graph.isContainer(equalities);
  if (graph.members(other).length > known.length || (!isAnnotated && !forced)) return undefined;
  const find = (from: NodeId, path: string): NodeId => index.follow(from, splitPath(path, version !== NONE));
  return { node, json, values, equalities, find };
}

/** The nodes that `meta.values` gives a type, with the member that names the type. */
export function readTypes(graph: Graph, { json, values, find }: Envelope): [NodeId, NodeId][] {
  const types: [NodeId, NodeId][] = [];
  const open = [[json, values]];
  for (const [node, tree] of open) {
    if (node === NONE) continue;
    if (graph.kind[tree] === Kind.Array) {
      const [type, inner] = graph.members(tree);
      if (type !== undefined) types.push([node, type]);
      if (inner !== undefined) open.push([node, inner]);
    } else {
      for (const member of graph.members(tree)) open.push([find(node, graph.keyOf(member) ?? ''), member]);
    }
  }
  return types;
}

export function applyTypes(graph: Graph, types: [NodeId, NodeId][]): void {
  const undefineds: NodeId[] = [];
  for (const [node, type] of types) {
    const [name, className] = (graph.isContainer(type) ? graph.members(type) : [type]).map((part) =>
      graph.text(part),
    );
    if (name === 'undefined') {
      undefineds.push(node);
    } else if ((name === 'bigint' || name === 'number') && isString(graph, node)) {
      graph.setText(node, Kind.Number, graph.text(node));
    } else if (name === 'class' && graph.kind[node] === Kind.Object) {
      graph.classNames.set(node, className ?? name);
    } else if (name === 'map' && graph.kind[node] === Kind.Array) {
      const pairs = graph.members(node).map((pair) => graph.members(pair));
      if (pairs.some((pair) => pair.length !== 2)) continue;
      setEntries(
        graph,
        node,
        pairs.map(([key]) => key),
        pairs.map(([, value]) => value),
      );
    }
  }
  dropUndefined(
    graph,
    undefineds.filter((node) => graph.kind[node] === Kind.Null),
  );
}
