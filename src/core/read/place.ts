const EXCERPT_BEFORE = 30;
const EXCERPT_AFTER = 30;
const QUOTED_LENGTH = 40;
const LANDMARK_LENGTHS = [30, 10, 4, 2, 1];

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

function countBefore(text: string, piece: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf(piece); at !== -1 && at < end; at = text.indexOf(piece, at + 1)) count++;
  return count;
}

/** Where a place of the unwrapped text is in the pasted one, told by what follows it in both. */
function findInPasted(pasted: string, text: string, at: number): number | undefined {
  if (pasted.startsWith(text.slice(0, at + 1))) return at;
  for (const length of LANDMARK_LENGTHS) {
    const landmark = text.slice(at, at + length);
    if (landmark === '') return undefined;
    if (countBefore(pasted, landmark, Infinity) !== countBefore(text, landmark, Infinity)) continue;
    let found = pasted.indexOf(landmark);
    for (let left = countBefore(text, landmark, at); left > 0; left--)
      found = pasted.indexOf(landmark, found + 1);
    return found;
  }
  return undefined;
}

/** A message with the line and the column in `pasted` of a place in `text`, which was unwrapped from it. */
export function describeSyntaxError(pasted: string, text: string, at: number, problem: string): string {
  const found = findInPasted(pasted, text, at);
  return found === undefined
    ? `${problem} at ${placeOf(text, at)} of the text without its wrapping:${excerptAt(text, at)}`
    : `${problem} at ${placeOf(pasted, found)}:${excerptAt(pasted, found)}`;
}

/** The text around a place, above a caret. */
function excerptAt(text: string, at: number): string {
  const before = text
    .slice(Math.max(0, at - EXCERPT_BEFORE), at)
    .split('\n')
    .at(-1)!;
  const after = text.slice(at, at + EXCERPT_AFTER).split('\n')[0];
  const caret = `${' '.repeat(before.length)}^`;
  return `\n  ${printable(before + after)}\n  ${caret}`;
}

export function describeLeftOut(what: string, text: string, at: number, piece: string): string {
  const quoted = printable(piece.slice(0, QUOTED_LENGTH)).trim() + (piece.length > QUOTED_LENGTH ? '…' : '');
  return `Left out ${what} at ${placeOf(text, at)}: ${quoted}`;
}
