import type { Step } from './member-index';

function unescape(text: string): string {
  return text.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/gs, (_, code: string | undefined, character: string) =>
    code ? String.fromCharCode(parseInt(code, 16)) : character,
  );
}

/** The position of the first of `stops` that no backslash escapes, or the end of the path. */
function findStop(path: string, from: number, stop: string, otherStop = stop): number {
  let at = from;
  while (at < path.length && path[at] !== stop && path[at] !== otherStop) at += path[at] === '\\' ? 2 : 1;
  return Math.min(at, path.length);
}

function readQuoted(literal: string): string | undefined {
  const content = literal.slice(1, -1);
  if (!content.includes('\\')) return content;
  if (literal[0] === "'") return unescape(content);
  try {
    return JSON.parse(literal);
  } catch {
    return undefined;
  }
}

/** Reads the steps `.key`, `[0]`, `["key"]` and `['key']` from `from` on. Undefined when there is anything else. */
export function parseSteps(path: string, from: number): Step[] | undefined {
  const steps: Step[] = [];
  for (let at = from; at < path.length;) {
    const opener = path[at + 1];
    if (path[at] === '.') {
      const end = findStop(path, at + 1, '.', '[');
      const key = path.slice(at + 1, end);
      steps.push(key.includes('\\') ? unescape(key) : key);
      at = end;
    } else if (path[at] !== '[') {
      return undefined;
    } else if (opener === '"' || opener === "'") {
      const end = findStop(path, at + 2, opener) + 1;
      const key = path[end] === ']' ? readQuoted(path.slice(at + 1, end)) : undefined;
      if (key === undefined) return undefined;
      steps.push(key);
      at = end + 1;
    } else {
      const end = path.indexOf(']', at);
      if (end === -1) return undefined;
      steps.push(path.slice(at + 1, end));
      at = end + 1;
    }
  }
  return steps;
}
