import type { Wrapping } from './wrapping';

const CLOCK = String.raw`\d\d:\d\d:\d\d(?:[.,]\d+)?(?:Z| ?[+-]\d\d:?\d\d| [AP]M| UTC)?`;
const TIME = String.raw`(?:\d{4}[-/]\d\d[-/]\d\d[T ]|\d\d?[-/]\w{2,3}[-/]\d{4},? |[A-Z][a-z]{2} [ \d]\d )?${CLOCK}`;
const LEVEL = '(?:TRACE|DEBUG|INFO|WARN(?:ING)?|ERROR|FATAL|SEVERE)';
const PREFIX_PARTS = [
  TIME,
  String.raw`\[${TIME}(?: [A-Z]{3,7})?\]`,
  String.raw` ?${LEVEL}(?= |:)(?::| {0,2}\d+ --- (?:\[[^\]\n]{0,40}\] ){1,3}\S{1,80} {1,60}:)?`,
  String.raw`\[${LEVEL} ?\]`,
  // Docker Compose, Heroku and syslog, Kubernetes, BuildKit, GitHub Actions, pm2, logcat.
  String.raw`[A-Za-z][\w.-]{0,60} {1,40}\|`,
  String.raw`[a-z][\w.-]{0,60}\[[\w.]{1,20}\]:`,
  'std(?:out|err) [FP]',
  String.raw`#\d+ \d+\.\d+`,
  String.raw`##\[\w+\]`,
  String.raw`\d+\|[\w-]{1,40} {0,20}\|`,
  String.raw`[VDIWE]/[\w.]{1,40}(?:\( *\d+\))?:`,
];
const KNOWN_PREFIX = new RegExp(`^(?:(?:${PREFIX_PARTS.join('|')}) ?){1,6}`, 'gm');

export const logPrefix: Wrapping = {
  kind: 'log-prefix',
  message: 'Removed the log prefix from the start of lines.',
  remove: (text) => text.replace(KNOWN_PREFIX, ''),
};

const LONGEST_PREFIX = 200;
const TOKEN = /\s*(?:\d+|[^\s\d])/g;

function tokensOf(line: string): string[] {
  return line.slice(0, LONGEST_PREFIX).match(TOKEN) ?? [];
}

function isSameToken(a: string, b: string | undefined): boolean {
  return b !== undefined && (a.trim() === b.trim() || (/\d/.test(a) && /\d/.test(b)));
}

/** Any other prefix, line numbers too, shows by being the same on all the lines of an indented document. */
export const commonPrefix: Wrapping = {
  kind: 'log-prefix',
  message: logPrefix.message,
  remove(text) {
    const lines = text.split('\n');
    const first = lines.findIndex((line) => /[{[]$/.test(line.trimEnd().slice(-1)));
    if (first === -1 || first === lines.length - 1) return text;
    const last = Math.max(
      first + 1,
      lines.findLastIndex((line) => /[{}[\]",]/.test(line.trimEnd().slice(-1))),
    );

    const model = tokensOf(lines[first].trimEnd().slice(0, -1));
    let length = model.findIndex((token) => /[{"']/.test(token));
    if (length === -1) length = model.length;
    for (let index = first + 1; index <= last && length > 0; index++) {
      const tokens = tokensOf(lines[index]);
      const differing = model.findIndex((token, at) => !isSameToken(token, tokens[at]));
      if (tokens.length > 0 && differing !== -1) length = Math.min(length, differing);
    }
    const prefix = model.slice(0, length);
    const countOf = (bracket: string): number => prefix.filter((token) => token.endsWith(bracket)).length;
    if (length === 0 || countOf('[') !== countOf(']')) return text;

    const stripped = lines.map((line) => {
      const tokens = tokensOf(line).slice(0, length);
      return prefix.every((token, at) => isSameToken(token, tokens[at]))
        ? line.slice(tokens.join('').length)
        : line;
    });
    return stripped.join('\n');
  },
};
