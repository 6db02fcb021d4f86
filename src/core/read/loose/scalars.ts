import type { Cursor } from './cursor';

const JSON_SCALAR =
  /(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)(?![\w-]|\.(?!\.\.)|:\d)/y;
const LITERAL = /(?:True|False|None|undefined|TRUE|FALSE|NULL)\b/y;
const NON_FINITE = /[+-]?(?:NaN|Infinity|nan|inf)\b/y;
const HEXADECIMAL = /([+-]?)(0[xX][\da-fA-F]{1,64})\b/y;
/** JSON5's spellings, fastjson's suffixes and JavaScript's BigInt. */
const NUMBER = /([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][+-]?\d+)?[LSBFDn]?(?![\w.-]|:\d)/y;
const FASTJSON_DATE = /new Date\((-?(?:0|[1-9]\d*))\)/y;

/** Values as Node and Python print them. */
const PRINTED = [
  /\d{4}-\d\d-\d\dT[\d:.]+Z/y,
  /Invalid Date/y,
  /\[(?:(?:Async|Generator)*Function|class|Getter|Setter)\b[^\]\n]{0,200}\]/y,
  /<[A-Za-z](?:[^<>\n]|<[^<>\n]{0,200}>){0,400}>/y,
  /\/(?:[^/\\\n]|\\.){1,400}\/[a-z]{0,8}(?=\s*[,\]}])/y,
];
const CALL = /(?:new )?[A-Za-z_][\w.]{0,80}\(/y;
const LONGEST_CALL = 4000;

function takeCall(cursor: Cursor): string | undefined {
  const name = cursor.peek(CALL);
  if (!name) return undefined;
  const { text, at: from } = cursor;
  let depth = 1;
  let quote = '';
  for (let at = from + name[0].length; at < Math.min(text.length, from + LONGEST_CALL); at++) {
    if (text[at] === '\\') at++;
    else if (quote) quote = text[at] === quote ? '' : quote;
    else if (text[at] === '"' || text[at] === "'") quote = text[at];
    else if (text[at] === '(') depth++;
    else if (text[at] === ')' && --depth === 0) {
      cursor.note('printed-value');
      cursor.at = at + 1;
      return text.slice(from, cursor.at);
    }
  }
  return undefined;
}

function takeNumber(cursor: Cursor): string | undefined {
  const hexadecimal = cursor.take(HEXADECIMAL, 'number');
  if (hexadecimal) return `${hexadecimal[1].replace('+', '')}${BigInt(hexadecimal[2])}`;
  const number = cursor.take(NUMBER, 'number');
  if (!number) return cursor.take(FASTJSON_DATE, 'number')?.[1];
  const [, sign, whole, fraction, exponent = ''] = number;
  return `${sign.replace('+', '')}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent}`;
}

/** A value such as `[Function: save]` or `Decimal('1.5')`, as a JSON string. */
export function takePrintedValue(cursor: Cursor): string | undefined {
  const pattern = PRINTED.find((candidate) => cursor.peek(candidate));
  const text = pattern ? cursor.take(pattern, 'printed-value')![0] : takeCall(cursor);
  return text === undefined ? undefined : JSON.stringify(text);
}

/** The number or word that is next, as JSON. */
export function takeBareScalar(cursor: Cursor): string | undefined {
  const strict = cursor.take(JSON_SCALAR);
  if (strict) return strict[0];
  const literal = cursor.take(LITERAL, 'literal')?.[0].toLowerCase();
  if (literal) return literal === 'true' || literal === 'false' ? literal : 'null';
  const nonFinite = cursor.take(NON_FINITE, 'non-finite');
  return nonFinite ? `"${nonFinite[0]}"` : takeNumber(cursor);
}
