const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Cf}]/gu;
const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class const continue default do double else enum extends
  false final finally float for goto if implements import instanceof int interface long native new null package
  private protected public record return short static super switch synchronized this throw throws transient true
  try var void volatile while`.split(/\s+/),
);

/** A string literal that is the same text in Java and in C#. */
export function stringLiteral(text: string): string {
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  // Java reads \u escapes before literals, so line ends and quotes need JSON's short forms.
  return JSON.stringify(text).replace(UNPRINTABLE, (char) => char.split('').map(escapeUnit).join(''));
}

/** A legal name for a class or member, whatever the text. Dots between parts stay. */
export function identifier(text: string): string {
  const parts = text
    .split('.')
    .map((part) => part.replace(/[^\p{L}\p{Nd}_$]/gu, '_').replace(/^(?=\p{Nd}|$)/u, '_'));
  return parts.map((part) => (KEYWORDS.has(part) ? `${part}_` : part)).join('.');
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `@Name`, `@Name(value)` or `@Name(a = 1, b = 2)`, from the arguments that are defined. */
export function javaAnnotation(name: string, values: Record<string, string | undefined> = {}): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  if (given.length === 0) return `@${name}`;
  const isLoneValue = given.length === 1 && given[0][0] === 'value';
  return `@${name}(${isLoneValue ? given[0][1] : given.map((pair) => pair.join(' = ')).join(', ')})`;
}

export function optionalLiteral(text: string | undefined): string | undefined {
  return text ? stringLiteral(text) : undefined;
}
