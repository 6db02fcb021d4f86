import type { Cursor } from './cursor';

/** Dots with the words that may explain them, or a note such as `<snip>`. */
const ELLIPSIS =
  /(?:\.{2,}|…+|\(\.{3}\)|\(…\)|(?=[[(<]\d{0,12} ?(?:snip|truncated|omitted|more|and so on|repeat))|(?=(?:etc|and so on)\b(?!\s*:)))(?:[ \t]*(?:[[(<][\w ,.]{0,60}[A-Za-z][\w ,.]{0,60}[\])>]|(?=[\w ]{0,20}[A-Za-z])\w[\w .]{0,80}(?=[,\n\x1e\]}]|$)))?(?:\.{3}|…)?/iy;
const BRACKETED_ELLIPSIS = /\[(?:\.{3}|…)\]/y;
/** What Node and Chrome print for a value below their depth limit. */
const SIZE_LIMIT =
  /\[(?:Object|Array|(?!NaN|Infinity|None|True|False)[A-Z][a-z]\w{0,80})\](?! \{)|Array\(\d+\)(?! \[)/y;
const REDACTED = /(?:x{3,80}|\*{3,80}|\?{3,80}|redacted)(?=\s*[,}\]])/iy;
const EMPTY_ITEMS = /<\d+ empty items?>/y;

export function isAtEllipsis(cursor: Cursor): boolean {
  return Boolean(cursor.peek(ELLIPSIS)?.[0]);
}

/** `[...]` is an ellipsis only where no array can stand. */
export function takeEllipsis(cursor: Cursor, mayBeBracketed = false): boolean {
  if (isAtEllipsis(cursor)) return cursor.take(ELLIPSIS, 'ellipsis') !== null;
  return mayBeBracketed && cursor.take(BRACKETED_ELLIPSIS, 'ellipsis') !== null;
}

/** Takes what a printer or a person wrote to hold back a whole value. */
export function takePlaceholder(cursor: Cursor): boolean {
  return [SIZE_LIMIT, EMPTY_ITEMS, REDACTED].some((pattern) => cursor.take(pattern, 'ellipsis'));
}
