import { encodeUtf8 } from '../../types/utf8';
import type { Wrapping } from './wrapping';

const NARROWEST = 16;
/** A single long line, or ragged ones, show wrapping only from this width on. */
const USUAL_WIDTH = 40;
const WIDEST_MAIL = 72;
const JSON_START = /[{[]\s*(?:\\*["'“]|&quot;|&#34;)|\{\s*\w+:|^\[/;
const TOKEN_PART = /[\w\\.&;#-]/;

type Break = 'in-string' | 'in-token' | 'between-tokens' | 'outside';

/** Where in the JSON each line ends. */
function classifyBreaks(lines: string[]): Break[] {
  let depth = 0;
  let inString = false;
  let isEscaped = false;
  return lines.map((line, index) => {
    for (let at = depth > 0 ? 0 : line.search(JSON_START); at >= 0 && at < line.length; at++) {
      const character = line[at];
      if (isEscaped) isEscaped = false;
      else if (character === '\\') isEscaped = true;
      else if (depth > 0 && '"“”'.includes(character)) inString = !inString;
      else if (!inString && '{['.includes(character)) depth++;
      else if (!inString && '}]'.includes(character)) depth = Math.max(0, depth - 1);
    }
    const following = lines[index + 1] ?? '';
    if (line.includes('\x1e') || following.startsWith('\x1e') || following === '') {
      depth = line.includes('\x1e') ? 0 : depth;
      inString &&= depth > 0;
      return 'outside';
    }
    if (depth === 0) return 'outside';
    if (inString) return 'in-string';
    return TOKEN_PART.test(line.slice(-1)) && TOKEN_PART.test(following[0]) ? 'in-token' : 'between-tokens';
  });
}

/** What joins each line to the next, if the lines were cut at one width. */
function jointsAtWidth(widths: number[], breaks: Break[]): string[] | undefined {
  const inside = widths.filter((_, index) => breaks[index] !== 'outside');
  const width = inside.reduce((widest, next) => Math.max(widest, next), 0);
  // A line loses a trailing space on some terminals, and the first line may have lost its prefix.
  const isFull = (length: number): boolean => length >= width - 1;
  const fullCount = inside.filter(isFull).length;
  const splitsToken = breaks.some(
    (kind, index) => kind.startsWith('in-') && (isFull(widths[index]) || fullCount > 1),
  );
  const isRegular =
    fullCount >= 2 ? fullCount >= (inside.length - 1) * 0.6 : width >= USUAL_WIDTH && inside.length <= 2;
  const overflows = widths.some((length, index) => length > width && breaks[index - 1]?.startsWith('in-'));
  if (width < NARROWEST || !splitsToken || !isRegular || overflows) return undefined;
  return breaks.map((kind, index) => {
    if (kind === 'in-string' && widths[index] === width - 1 && breaks[index - 1]?.match(/in-|between/))
      return ' ';
    const isLast = index === breaks.length - 1 || widths[index + 1] === 0;
    return !isLast && (kind.startsWith('in-') || (kind !== 'outside' && isFull(widths[index]))) ? '' : '\n';
  });
}

/** An indented document wraps only its long lines, and the rest of such a line starts at the margin. */
function jointsOfIndented(lines: string[], breaks: Break[]): string[] | undefined {
  const width = lines.reduce(
    (widest, line, index) => (breaks[index] === 'outside' ? widest : Math.max(widest, line.length)),
    0,
  );
  const split = lines.filter((_, index) => breaks[index] === 'in-string');
  const endsInValue = (line: string): boolean => /[,{[]$/.test(line);
  if (
    width < USUAL_WIDTH ||
    split.length === 0 ||
    split.some((line) => line.length !== width) ||
    split.every(endsInValue)
  )
    return undefined;
  return breaks.map((kind, index) => (kind.startsWith('in-') && lines[index].length === width ? '' : '\n'));
}

/** Mail and editors break at a space, where the next word would not fit. */
function jointsAtWords(lines: string[], breaks: Break[]): string[] | undefined {
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const isFull = (index: number): boolean =>
    lines[index].length + 1 + lines[index + 1].split(' ', 1)[0].length >= Math.min(width, WIDEST_MAIL);
  const split = breaks.flatMap((kind, index) => (kind === 'in-string' ? [index] : []));
  const isIndented = split.some((index) => /^\s+["'\]}]/.test(lines[index + 1]));
  if (width < USUAL_WIDTH || split.length < 2 || isIndented || !split.every(isFull)) return undefined;
  return breaks.map((kind, index) => {
    if (kind !== 'in-string') return '\n';
    return lines[index].endsWith(' ') ? '' : ' ';
  });
}

export const hardWrap: Wrapping = {
  kind: 'hard-wrap',
  message: 'Joined lines that were wrapped in the middle of a value.',
  remove(text) {
    if (!text.includes('\n')) return text;
    const lines = text.split('\n');
    const breaks = classifyBreaks(lines);
    if (!breaks.some((kind) => kind.startsWith('in-'))) return text;
    const joints =
      jointsAtWidth(
        lines.map((line) => line.length),
        breaks,
      ) ??
      jointsAtWidth(
        lines.map((line) => encodeUtf8(line).length),
        breaks,
      ) ??
      jointsOfIndented(lines, breaks) ??
      jointsAtWords(lines, breaks);
    return joints
      ? lines
          .map((line, index) => line + joints[index])
          .join('')
          .slice(0, -1)
      : text;
  },
};
