import { Flag, type Graph, Kind, type NodeId } from '../../types/graph';

/** The types that can hold a scalar without changing it, as bits. */
export const Traits = {
  boolean: 1,
  string: 2,
  integer: 4,
  long: 8,
  'big-integer': 16,
  double: 32,
  decimal: 64,
  date: 128,
  instant: 256,
  'offset-date-time': 512,
  'local-date-time': 1024,
  uuid: 2048,
  All: 4095,
} as const;

const WHOLE = Traits['big-integer'] | Traits.decimal;
const SMALL_WHOLE = WHOLE | Traits.integer | Traits.long | Traits.double;
const FORMATTED =
  Traits.date | Traits.instant | Traits['offset-date-time'] | Traits['local-date-time'] | Traits.uuid;
/** A double keeps this many digits of any number. */
const EXACT_DIGITS = 15;
const LONGEST_NUMBER = 400;

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DATE_TIME =
  /^(\d{4})-(\d\d)-(\d\d)(T(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d{1,9})?)?(Z|[+-](?:0\d|1[0-7]):[0-5]\d)?)?$/;

function numberTraits(text: string): number {
  if (text.length > LONGEST_NUMBER || !/^-?\d+(\.\d+)?(e[+-]?\d{1,4})?$/i.test(text)) return 0;
  const value = Number(text);
  const isExact = text.length <= EXACT_DIGITS ? Math.abs(value) < Infinity : String(value) === text;
  const asDouble = isExact && (value !== 0 || !/[1-9]/.test(text)) ? Traits.double : 0;
  if (/[.e]/i.test(text)) return Traits.decimal | asDouble;
  const whole = BigInt(text);
  const fits = (bits: number, trait: number): number => (BigInt.asIntN(bits, whole) === whole ? trait : 0);
  return WHOLE | asDouble | fits(32, Traits.integer) | fits(64, Traits.long);
}

function formatTraits(text: string): number {
  if (UUID.test(text)) return Traits.uuid;
  const [, year, month, day, time, offset] = DATE_TIME.exec(text) ?? [];
  if (!year) return 0;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  if (date.getUTCMonth() !== Number(month) - 1) return 0;
  if (!time) return Traits.date;
  if (!offset) return Traits['local-date-time'];
  return Traits['offset-date-time'] | (offset === 'Z' ? Traits.instant : 0);
}

function isSmallWhole({ bytes, start, end }: Graph, node: NodeId): boolean {
  if (end[node] - start[node] > 9) return false;
  for (let at = start[node]; at < end[node]; at++) if (bytes[at] < 0x30 || bytes[at] > 0x39) return false;
  return true;
}

/** A value's traits. Those outside `wanted` may be missing, which spares decoding most strings. */
export function traitsOf(graph: Graph, node: NodeId, wanted: number): number {
  switch (graph.kind[node]) {
    case Kind.True:
    case Kind.False:
      return Traits.boolean;
    case Kind.String:
      return Traits.string | (wanted & FORMATTED ? formatTraits(graph.text(node)) : 0);
    case Kind.Number:
      if (!graph.has(node, Flag.OwnText) && isSmallWhole(graph, node)) return SMALL_WHOLE;
      return numberTraits(graph.text(node));
    default:
      return 0;
  }
}
