import { type ErrorReport, OMITTED_KEY } from '../../types/diagnosis';
import { Flag, Graph, Kind, NONE, type NodeId } from '../../types/graph';

/**
 * Draws what an error names: an incomplete object for each step, an array for each collection, and
 * an inferred link that closes the loop. Without a loop, the last value is unknown.
 */
export function sketchError({ leadIn, loop }: ErrorReport): Graph {
  const graph = new Graph();
  let place = (graph.root = graph.add(Kind.Unknown));
  let loopStart: NodeId = NONE;
  function open(kind: Kind): void {
    graph.kind[place] = kind;
    graph.flags[place] |= Flag.Incomplete;
  }

  [...leadIn, ...loop].forEach(({ field, type, qualifiedType, many }, index) => {
    open(Kind.Object);
    if (index === leadIn.length) loopStart = place;
    if (type !== null) graph.classNames.set(place, qualifiedType ?? type);
    place = graph.add(Kind.Unknown, place, NONE, graph.keys.intern(field ?? OMITTED_KEY));
    if (!many) return;
    open(Kind.Array);
    place = graph.add(Kind.Unknown, place);
  });
  if (loopStart !== NONE) graph.link(place, loopStart, true);
  return graph;
}
