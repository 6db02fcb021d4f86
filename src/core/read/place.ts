const EXCERPT_BEFORE = 30;
const EXCERPT_AFTER = 30;
const QUOTED_LENGTH = 40;

export function placeOf(text: string, at: number): string {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end !== -1 && end < at; end = text.indexOf('\n', end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return `line ${line}, column ${at - lineStart + 1}`;
}

/** Control characters would upset a terminal. */
function printable(text: string): string {
  return text.replace(/[\0-\x1f\x7f-\x9f]/g, (control) => (/\s/.test(control) ? ' ' : '\ufffd'));
}

/** A message with the line, the column, and the text around the place above a caret. */
export function describeSyntaxError(text: string, at: number, problem: string): string {
  const before = text
    .slice(Math.max(0, at - EXCERPT_BEFORE), at)
    .split('\n')
    .at(-1)!;
  const after = text.slice(at, at + EXCERPT_AFTER).split('\n')[0];
  const caret = `${' '.repeat(before.length)}^`;
  return `${problem} at ${placeOf(text, at)}:\n  ${printable(before + after)}\n  ${caret}`;
}

export function describeLeftOut(what: string, text: string, at: number, piece: string): string {
  const quoted = printable(piece.slice(0, QUOTED_LENGTH)).trim() + (piece.length > QUOTED_LENGTH ? '…' : '');
  return `Left out ${what} at ${placeOf(text, at)}: ${quoted}`;
}
