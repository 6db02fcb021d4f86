import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';
import type { JsonWriter } from './json-writer';

/** How a format that nests its objects writes containers and references. */
export interface Nesting {
  /** Writes the start of the container, or a reference to it and then returns false. */
  open(container: NodeId, place: NodeId): boolean;
  close(container: NodeId): void;
  dangling(node: NodeId): void;
  /** Whether a reader of the format would take this member's key for one of its own. */
  collides(member: NodeId): boolean;
}

export function writeReference(out: JsonWriter, quotedKey: string, target: string): void {
  out.open('{');
  out.literalKey(quotedKey);
  out.string(target);
  out.close('}');
}

// An escaped spelling leaves the name as it is, yet lets a reader tell data from bookkeeping.
function writeEscapedKey(out: JsonWriter, name: string): void {
  const escaped = `\\u${name.charCodeAt(0).toString(16).padStart(4, '0')}${name.slice(1)}`;
  out.literalKey(`"${escaped}"`);
  out.warnings.add(
    `The data has a key "${name}", which this format reserves. It is written as "${escaped}". ` +
      'Unloop reads that as data, but other readers may not; the flatted format reserves no key.',
  );
}

/** Writes depth first, following links. */
export function writeNested(graph: Graph, top: NodeId, out: JsonWriter, nesting: Nesting): void {
  const { kind, child, next } = graph;
  const openPlaces: NodeId[] = [];
  let place = top;
  for (;;) {
    const node = graph.resolve(place);
    let following = next[place];
    if (kind[node] === Kind.Dangling) {
      nesting.dangling(node);
    } else if (!graph.isContainer(node)) {
      out.scalar(node);
    } else if (nesting.open(node, place)) {
      openPlaces.push(place);
      following = child[node];
    }

    while (following === NONE && openPlaces.length > 0) {
      const finished = openPlaces.pop() ?? NONE;
      nesting.close(graph.resolve(finished));
      following = next[finished];
    }
    if (openPlaces.length === 0) return;

    place = following;
    if (kind[graph.parent[place]] !== Kind.Object) continue;
    if (nesting.collides(place)) writeEscapedKey(out, graph.keys.names[graph.key[place]]);
    else out.key(graph.key[place]);
  }
}
