import { type Cursor, END_OF_BLOCK } from './cursor';

export interface LooseString {
  value: string;
  /** The closing quote is missing. */
  isCut: boolean;
}

/** For each opening quote, those that may close it. Editors do not always turn both the same way. */
const CLOSERS = new Map([
  ['"', '"'],
  ["'", "'"],
  ['`', '`'],
  ['“', '”“"'],
  ['”', '”“"'],
  ['„', '“”"'],
  ['«', '»'],
  ['‘', "’‘'"],
  ['’', "’‘'"],
]);
const JSON_ESCAPES = new Map(
  Object.entries({ '"': '"', '\\': '\\', '/': '/', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }),
);
const OTHER_ESCAPES = new Map(Object.entries({ "'": "'", '`': '`', v: '\v', 0: '\0', '\n': '' }));
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|U(000[\da-fA-F]{5})|([^]))|[\0-\x1f]/g;
const AFTER_STRING = /[ \t\u00a0]*(?:[,:}\])+\n\x1e]|=>|\/[/*]|$)/y;
const PLAIN_STRING = /"([^"\\\0-\x1f]{0,1000})"/y;
const MOST_LINES = 500;
const CUT_ESCAPE = /\\(?:u[\da-fA-F]{0,3})?$/;

export function isQuote(character: string): boolean {
  return CLOSERS.has(character);
}

function endsString(text: string, quote: number): boolean {
  AFTER_STRING.lastIndex = quote + 1;
  return AFTER_STRING.test(text);
}

function unescape(cursor: Cursor, from: number, end: number): string {
  return cursor.text
    .slice(from, end)
    .replace(ESCAPE, (whole: string, unit, byte, point, letter, offset: number) => {
      if (unit) return String.fromCharCode(parseInt(unit, 16));
      if (JSON_ESCAPES.has(letter)) return JSON_ESCAPES.get(letter)!;
      cursor.note(whole.length === 1 ? 'control-character' : 'escape', from + offset);
      if (byte ?? point) return String.fromCodePoint(parseInt(byte ?? point, 16));
      // A Windows path keeps its backslashes.
      return OTHER_ESCAPES.get(letter) ?? whole;
    });
}

/** Reads the string whose opening quote is next. One that is never closed ends with its line. */
export function readString(cursor: Cursor): LooseString {
  const plain = cursor.take(PLAIN_STRING);
  if (plain) return { value: plain[1], isCut: false };
  const { text, next: opener } = cursor;
  const closers = CLOSERS.get(opener)!;
  const isCurly = opener > '~';
  if (opener !== '"') cursor.note(isCurly ? 'smart-quotes' : 'single-quotes');

  const from = cursor.at + 1;
  let lineEnd: number | undefined;
  let lineCount = 0;
  let end = from;
  for (; end < text.length && text[end] !== END_OF_BLOCK; end++) {
    if (text[end] === '\\') end++;
    else if (text[end] === '\n' && ++lineCount > MOST_LINES) end = text.length;
    else if (text[end] === '\n') lineEnd ??= end;
    // Curly quotes also occur inside text, as in it’s.
    else if (closers.includes(text[end]) && (!isCurly || endsString(text, end))) break;
  }
  const isClosed =
    end < text.length && text[end] !== END_OF_BLOCK && (lineEnd === undefined || endsString(text, end));
  if (isClosed) {
    cursor.at = end + 1;
    return { value: unescape(cursor, from, end), isCut: false };
  }
  cursor.at = lineEnd ?? Math.min(end, text.length);
  const cutEscape = CUT_ESCAPE.exec(text.slice(Math.max(from, cursor.at - 5), cursor.at))?.[0] ?? '';
  return { value: unescape(cursor, from, cursor.at - cutEscape.length).replace(/\ufffd$/, ''), isCut: true };
}
