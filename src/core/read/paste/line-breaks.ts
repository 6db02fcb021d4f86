import { END_OF_BLOCK } from '../loose/cursor';

export type Break = 'in-string' | 'in-token' | 'between-tokens' | 'outside';

const JSON_START = /[{[]\s*(?:\\{0,15}["'“]|&quot;|&#34;)|[{[]\\{1,15}[rn]|\{\s*\w+:|^\[|(?<=^|: )\{$/;
const ESCAPED_START = /^[{[]{1,9}\\/;
const SIGNIFICANT = /[\\\x1e"“”{}[\]]/g;
const TOKEN_PART = /[\w\\.&;#-]/;

/** Where in the JSON each line ends. */
export function classifyBreaks(lines: string[]): Break[] {
  let depth = 0;
  let inString = false;
  let afterBackslash = false;
  /** All of the JSON is in one string, which the next bare quote ends. */
  let isEscaped = false;

  function scan(line: string): void {
    for (let at = depth > 0 ? 0 : line.search(JSON_START); at >= 0 && at < line.length; at++) {
      if (!afterBackslash) {
        SIGNIFICANT.lastIndex = at;
        if (!SIGNIFICANT.test(line)) return;
        at = SIGNIFICANT.lastIndex - 1;
      }
      const character = line[at];
      if (afterBackslash) {
        afterBackslash = false;
      } else if (character === '\\') {
        afterBackslash = true;
      } else if (character === END_OF_BLOCK || (isEscaped && character === '"')) {
        depth = 0;
        inString = isEscaped = false;
      } else if (depth > 0 && !isEscaped && '"“”'.includes(character)) {
        inString = !inString;
      } else if (!inString && '{['.includes(character)) {
        if (depth++ === 0) inString = isEscaped = ESCAPED_START.test(line.slice(at, at + 10));
      } else if (!inString && '}]'.includes(character)) {
        depth = Math.max(0, depth - 1);
      }
    }
  }

  return lines.map((line, index) => {
    scan(line);
    const following = lines.at(index + 1) ?? '';
    if (depth === 0 || following === '' || following.startsWith(END_OF_BLOCK)) return 'outside';
    if (inString) return 'in-string';
    return TOKEN_PART.test(line.slice(-1)) && TOKEN_PART.test(following[0]) ? 'in-token' : 'between-tokens';
  });
}
