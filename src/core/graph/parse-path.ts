import type { PathStep } from './paths';

const STEP = /\??\.?\[\s*(?:(\d+)|"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)')\s*\]|\??\.([^.[\]?]+)/y;

function unescape(quoted: string): string | undefined {
  const asJson = quoted.replace(/\\.|"/g, (found) => (found === "\\'" ? "'" : found === '"' ? '\\"' : found));
  try {
    return JSON.parse(`"${asJson}"`);
  } catch {
    return undefined;
  }
}

function parsePointer(pointer: string): PathStep[] {
  return pointer
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** Reads a JSONPath without wildcards, a JSON Pointer or a JavaScript path. Undefined for anything else. */
export function parsePath(text: string): PathStep[] | undefined {
  if (/^#?\//.test(text)) return parsePointer(text);
  const isRooted = /^\$($|[.[])/.test(text);
  if (!isRooted && !/[.[]/.test(text)) return undefined;

  const path = isRooted ? text.slice(1) : text.replace(/^(?![.[])/, '.');
  const steps: PathStep[] = [];
  STEP.lastIndex = 0;
  while (STEP.lastIndex < path.length) {
    const match = STEP.exec(path);
    if (!match) return undefined;
    const [, index, doubleQuoted, singleQuoted, name] = match;
    const step = index ? Number(index) : (name ?? unescape(doubleQuoted ?? singleQuoted));
    if (step === undefined) return undefined;
    steps.push(step);
  }
  return steps;
}
