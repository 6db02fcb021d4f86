import { type LooseValue, readLooseValue } from './read-value';

const SCALAR_LINE = /^[ \t]*(?:-?\d[\d.eE+-]*|true|false|null|"[^\n]*")[ \t]*$/m;

function isJson(line: string): boolean {
  try {
    JSON.parse(line);
    return true;
  } catch {
    return false;
  }
}

/** JSON Lines may hold numbers and strings, which anywhere else would be taken for text around the data. */
export function findLinesWithScalars(text: string): LooseValue[] | undefined {
  if (!SCALAR_LINE.test(text)) return undefined;
  const starts: number[] = [];
  for (const line of text.matchAll(/[^\s\x1e][^\n]*/g)) {
    if (!isJson(line[0])) return undefined;
    starts.push(line.index);
  }
  return starts.map((start) => readLooseValue(text, start));
}
