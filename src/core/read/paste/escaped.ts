import { END_OF_BLOCK } from '../loose/cursor';
import type { Wrapping } from './wrapping';

const PLAIN_START = /[{,]\s*"[^"\n]{1,200}"\s*:/;
const ESCAPED_START = /(?<![\w$\]])\[(?=\\{1,15}")|\\(?:"|u0022)[^"\n]{1,200}?\\(?:"|u0022) ?:|\{\\{1,15}"/;
const DOUBLED_START = /"?\[{0,8}\{\s*""[^"]{1,200}""\s*:/;
const LETTERS = new Map(Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' }));

function startOf(text: string, pattern: RegExp): number | undefined {
  const at = text.search(pattern);
  return at === -1 || PLAIN_START.test(text.slice(0, at)) ? undefined : at;
}

function unescape(text: string): string {
  return text.replace(/\\(?:u([\da-fA-F]{4})|(["'\\/bfnrt]))|"/g, (_, unit?: string, letter?: string) => {
    if (unit) return String.fromCharCode(parseInt(unit, 16));
    // A bare quote opens or closes the string that held the JSON.
    return letter === undefined ? END_OF_BLOCK : (LETTERS.get(letter) ?? letter);
  });
}

/** A closing quote after an even number of backslashes, a plus, and an opening quote. */
const SEAM = /"(?<=[^\\](?:\\\\){0,8}")\s{0,200}\+\s{0,200}"/g;

export const joinedLiterals: Wrapping = {
  kind: 'joined-literals',
  message: 'Joined string literals that source code adds together.',
  remove: (text) => (startOf(text, ESCAPED_START) === undefined ? text : text.replace(SEAM, '')),
};

export const escapedJson: Wrapping = {
  kind: 'escaped-json',
  message: 'Unescaped JSON that was written inside a string.',
  remove(text) {
    const start = startOf(text, ESCAPED_START);
    if (start === undefined) return text;
    const lineStart = text.lastIndexOf('\n', start) + 1;
    const quote = [...text.slice(lineStart, start).matchAll(/(?<!\\)"/g)].at(-1)?.index ?? 0;
    const from = lineStart + quote;
    const plain = text.slice(start).search(/\n[^\n\\]{0,400}\{\s*"\w/);
    const end = plain === -1 ? text.length : start + plain;
    const inner = unescape(text.slice(from, end))
      .replace(/^\x1e/, '$&\n')
      .replace(/\r+\n?/g, '\n');
    return text.slice(0, from) + inner + text.slice(end);
  },
};

export const doubledQuotes: Wrapping = {
  kind: 'doubled-quotes',
  message: 'Undid the doubled quotes of a CSV cell or a verbatim string.',
  remove(text) {
    const start = startOf(text, DOUBLED_START);
    if (start === undefined) return text;
    return (
      text.slice(0, start) +
      text.slice(start).replace(/""?/g, (quotes) => (quotes.length === 2 ? '"' : END_OF_BLOCK))
    );
  },
};
