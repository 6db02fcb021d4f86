import type { DtoScalar } from '../../types/dto';
import { type Graph, Kind, type NodeId } from '../../types/graph';

const TIME = /(T\d\d:\d\d)(:\d\d)?(?:\.(\d+))?(.*)$/;

/** The same moment as java.time writes it: always with seconds, and no needless zeros after them. */
function asJavaTime(text: string, scalar: DtoScalar): string {
  return text.replace(TIME, (_, minutes: string, seconds = ':00', fraction = '', offset: string) => {
    const digits = fraction.replace(/0+$/, '');
    const padded = scalar === 'instant' ? digits.padEnd(Math.ceil(digits.length / 3) * 3, '0') : digits;
    return minutes + seconds + (padded && `.${padded}`) + offset.replace(/^[+-]00:00$/, 'Z');
  });
}

/** A scalar's text, without quotes, as a DTO field of that type writes it. */
export function scalarText(graph: Graph, node: NodeId, scalar: DtoScalar): string {
  const text = graph.text(node);
  switch (scalar) {
    case 'instant':
    case 'offset-date-time':
    case 'local-date-time':
      return asJavaTime(text, scalar);
    case 'uuid':
      return text.toLowerCase();
    case 'double':
      return /^-?\d+$/.test(text) ? `${text}.0` : text;
    default:
      return text;
  }
}

/** Decoders keep NaN and Infinity as numbers, which JSON can only hold as strings. */
export function needsQuotes(graph: Graph, node: NodeId, text: string): boolean {
  if (graph.kind[node] !== Kind.Number) return graph.kind[node] === Kind.String;
  return !/^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i.test(text);
}
