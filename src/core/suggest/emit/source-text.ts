import { unicodeEscape } from '../../simulate/code-text';

const ESCAPES = new Map([
  ['"', '\\"'],
  ['\\', '\\\\'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);

/**
 * A string literal for Java, Kotlin, C# or TypeScript. It is all ASCII, so that it means the same in
 * whatever encoding a compiler assumes.
 */
export function quote(text: string): string {
  return `"${text.replace(/["\\]|[^ -~]/g, (unit) => ESCAPES.get(unit) ?? unicodeEscape(unit))}"`;
}

export function isQualifiedName(name: string, isKeyword: (word: string) => boolean): boolean {
  return name.split('.').every((word) => /^[A-Za-z_]\w*$/.test(word) && !isKeyword(word));
}

export const indent = (lines: string[]): string[] => lines.map((line) => line && `    ${line}`);

/** The groups that have lines, with an empty line between them. */
export function paragraphs(groups: string[][]): string[] {
  return groups.filter((lines) => lines.length > 0).flatMap((lines, at) => (at > 0 ? ['', ...lines] : lines));
}

export const fileText = (groups: string[][]): string => `${paragraphs(groups).join('\n')}\n`;

export const pathIn = (packageName: string, file: string): string =>
  packageName ? `${packageName.replaceAll('.', '/')}/${file}` : file;
