/** How a serializer spells strings. */
export interface Escaping {
  quote(text: string): string;
  /** By byte of UTF-8: text with such a byte may need an escape. */
  isSuspect: Uint8Array;
}

interface EscapeStyle {
  hex: 'upper' | 'lower';
  /** The ASCII characters to escape beyond those that JSON demands. */
  ascii?: string;
  /** The other characters to escape, as the inside of a character class. */
  wide?: string;
  /** A quote is written `\u0022`. */
  hexQuote?: boolean;
}

export function createEscaping({ hex, ascii = '', wide = '', hexQuote }: EscapeStyle): Escaping {
  const escapes = new Map(
    [...`\b\t\n\f\r\\${hexQuote ? '' : '"'}`].map((char) => [char, JSON.stringify(char).slice(1, -1)]),
  );
  const escapeUnit = (unit: string): string => {
    const digits = unit.charCodeAt(0).toString(16).padStart(4, '0');
    return `\\u${hex === 'upper' ? digits.toUpperCase() : digits}`;
  };
  const escape = (char: string): string => {
    if (!escapes.has(char)) escapes.set(char, char.split('').map(escapeUnit).join(''));
    return escapes.get(char)!;
  };
  // Half a surrogate pair has no UTF-8 form, so it is always escaped.
  const pattern = new RegExp(`[\\0-\\x1f"\\\\${ascii}${wide}\\p{Surrogate}]`, 'gu');
  const isSuspect = new Uint8Array(256).fill(1, 0, 0x20).fill(Number(wide !== ''), 0x80);
  for (const char of `"\\${ascii}`) isSuspect[char.charCodeAt(0)] = 1;
  return {
    quote: (text) => `"${text.search(pattern) < 0 ? text : text.replace(pattern, escape)}"`,
    isSuspect,
  };
}
