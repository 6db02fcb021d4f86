import type { Ending } from '../../types/document';
import { type Cursor, Mismatch } from './cursor';
import type { Note } from './draft';
import { LooseReader } from './loose-reader';

/** One document found in a text. */
export interface LooseValue {
  json: string;
  nodeCount: number;
  notes: Note[];
  fixes: Cursor['fixes'];
  ending: Ending;
  start: number;
  end: number;
  /** What shows that it is data and not prose or code with brackets in it. */
  evidence: 'quoted-keys' | 'bare-keys' | 'none';
  /** Set when the reading failed; the rest then describes what came before. */
  mismatch?: Mismatch;
  /** The text from `end` on is what followed a cut in the middle, and cannot be placed. */
  hasLostTail?: boolean;
}

/** Pieces of JSON, as opposed to a log line or a question that follows a cut body. */
const JSON_REMAINS = /["”] ?: ?(?:["“[{\d-]|true|false|null)|^[ \t]*[\]}][\]},; \t]*$/m;
const REMAINS_SOUGHT_IN = 4096;
const NEAR_ELLIPSIS = 200;

export function hasJsonRemains(text: string, from: number, end = text.length): boolean {
  return JSON_REMAINS.test(text.slice(from, Math.min(end, from + REMAINS_SOUGHT_IN)));
}

/** Whether a body stops at `stop` and other text goes on, as when a log line was truncated. */
function isCutBefore(text: string, start: number, stop: number): boolean {
  const written = text.slice(start, stop).trimEnd();
  const isAtLineBreak = text.slice(start + written.length, stop + 1).includes('\n');
  if (!isAtLineBreak && !/(?:\.{3}|…)$/.test(written.slice(-3))) return false;
  const isLogLine = !written.includes('\n') && /^\n?[^\s"'\]},:]/.test(text.slice(stop, stop + 2));
  return (isAtLineBreak && isLogLine) || !hasJsonRemains(text, stop);
}

/** Whether words take the place of the next lap of a body that repeats itself, with no data after them. */
function isSummedUp({ draft, cursor, memberStart }: LooseReader): boolean {
  const keys = draft.open.flatMap(({ key }) => key ?? []);
  return new Set(keys).size < keys.length && !/["”] ?:/.test(cursor.text.slice(memberStart));
}

function read(text: string, start: number, lacksBraces: boolean): LooseValue {
  const reader = new LooseReader(text, start);
  const { cursor, draft } = reader;
  let mismatch: Mismatch | undefined;
  try {
    reader.read(lacksBraces);
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    if (reader.quotedKeys > 0 && (isCutBefore(text, start, reader.memberStart) || isSummedUp(reader))) {
      if (reader.pendingKey !== undefined) draft.addUnknown(reader.pendingKey);
      reader.ending = 'cut';
      cursor.at = reader.memberStart;
    } else {
      mismatch = error;
    }
  }
  const isPrint = cursor.fixes.has('printed-marker');
  const lesserEvidence = reader.bareKeys > 0 ? 'bare-keys' : 'none';
  return {
    json: draft.finish(),
    nodeCount: draft.nodeCount,
    notes: draft.notes,
    fixes: cursor.fixes,
    ending: reader.ending,
    start,
    end: cursor.at,
    evidence: reader.quotedKeys > 0 || isPrint ? 'quoted-keys' : lesserEvidence,
    mismatch,
  };
}

/** Reads the value that begins at `start`. */
export function readLooseValue(text: string, start: number, lacksBraces = false): LooseValue {
  const value = read(text, start, lacksBraces);
  if (!value.mismatch || value.evidence !== 'quoted-keys') return value;

  // Dots in the middle of a token: what follows them starts at no known depth.
  const from = Math.max(start, value.mismatch.at - NEAR_ELLIPSIS);
  const dots = [...text.slice(from, value.end + 3).matchAll(/ ?[[(]?(?:\.{3,}|…)(?!["'”]\s*[,}\]\n])/g)].at(
    -1,
  );
  if (!dots) return value;
  const head = read(text.slice(0, from + dots.index), start, lacksBraces);
  return head.mismatch || head.ending !== 'cut' ? value : { ...head, hasLostTail: true };
}
