import { logPrefix } from './log-prefix';
import type { Wrapping } from './wrapping';

const LONGEST_PREFIX = 200;
const TOKEN = /\s*(?:\d+|[^\s\d])/g;
const QUOTE_OR_BRACE = /[{"'“]/;
/** A log may repeat one message, and so have it at the start of every line. */
const MESSAGE_START = /[A-Za-z]+ [a-z]+ [a-z]|(?:Error|Exception):/;

function tokensOf(line: string): string[] {
  return line.slice(0, LONGEST_PREFIX).match(TOKEN) ?? [];
}

/** Numbers are alike, as times and line numbers change from line to line. */
function isSameToken(a: string, b: string | undefined): boolean {
  return b !== undefined && (a.trim() === b.trim() || (/\d/.test(a) && /\d/.test(b)));
}

/** The tokens that all the lines begin with, up to the first quote or brace. */
function sharedTokens(model: string, lines: string[]): string[] {
  const shared = tokensOf(model.split(QUOTE_OR_BRACE, 1)[0]);
  for (let index = 0; index < lines.length && shared.length > 0; index++) {
    const tokens = tokensOf(lines[index]);
    const differing = shared.findIndex((token, at) => !isSameToken(token, tokens[at]));
    if (tokens.length > 0 && differing !== -1) shared.length = differing;
  }
  return shared;
}

function lastCharacter(line: string): string {
  return line.trimEnd().slice(-1);
}

/** In an indented document, whatever stands before the brackets on every line is a prefix. */
function prefixOfIndented(lines: string[]): string[] | undefined {
  const first = lines.findIndex((line) => /[{[]/.test(lastCharacter(line)));
  if (first === -1 || first === lines.length - 1 || /["”]\s?:|[}\]],/.test(lines[first])) return undefined;
  const last = Math.max(
    first + 1,
    lines.findLastIndex((line) => /[{}[\]",]/.test(lastCharacter(line))),
  );
  return sharedTokens(lines[first].trimEnd().slice(0, -1), lines.slice(first + 1, last + 1));
}

/** In any other text, a prefix ends in a separator and a space. A command or a prompt may lack it. */
function prefixOfText(lines: string[]): string[] {
  const written = lines.filter((line) => line.trim().length > 1);
  const inner = written.length > 4 ? written.slice(1, -1) : written;
  if (inner.length < 2) return [];
  const shared = sharedTokens(inner[0].slice(0, LONGEST_PREFIX).split(MESSAGE_START, 1)[0], inner);
  const tokens = tokensOf(inner[0]);
  return shared.slice(
    0,
    shared.findLastIndex((token, at) => /[:|\]]$|\s-$/.test(token) && /^\s/.test(tokens[at + 1] ?? '')) + 1,
  );
}

/** A prefix of no known logger, or line numbers. */
export const commonPrefix: Wrapping = {
  kind: logPrefix.kind,
  message: logPrefix.message,
  remove(text) {
    const lines = text.split('\n');
    const prefix = prefixOfIndented(lines) ?? prefixOfText(lines);
    const countOf = (bracket: string): number => prefix.filter((token) => token.endsWith(bracket)).length;
    if (prefix.length === 0 || countOf('[') !== countOf(']')) return text;
    const stripped = lines.map((line) => {
      const tokens = tokensOf(line).slice(0, prefix.length);
      const hasPrefix = prefix.every((token, at) => isSameToken(token, tokens[at]));
      return hasPrefix ? line.slice(tokens.join('').length).replace(/^ /, '') : line;
    });
    return stripped.join('\n');
  },
};
