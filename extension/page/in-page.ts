// These functions are sent to the inspected page as source text, so they may use nothing from outside.
import type { parse, stringify } from 'flatted';

export interface Flatted {
  parse: typeof parse;
  stringify: typeof stringify;
}

/** Names the variable as DevTools does: temp1, temp2, … */
export function defineTemporary(flatted: Flatted, text: string): string {
  const value: unknown = flatted.parse(text);
  let number = 1;
  while (`temp${number}` in globalThis) number++;
  const name = `temp${number}`;
  Object.assign(globalThis, { [name]: value });
  console.log(name, value);
  return name;
}

export function evaluateToFlatted(
  flatted: Flatted,
  expression: string,
  toPlain: (value: unknown) => unknown,
): string {
  const code = expression.trim();
  const isObjectLiteral = code.startsWith('{') && code.endsWith('}');
  // Running the user's own expression is the point. DevTools lifts the page's CSP while it evaluates.
  // oxlint-disable-next-line no-eval
  const value: unknown = globalThis.eval(isObjectLiteral ? `(${code})` : code);
  if (value instanceof Promise) {
    throw new TypeError('The value is a promise. Await it in the console, then inspect the result as $_.');
  }
  const plain = toPlain(value);
  if (plain === undefined) {
    throw new TypeError(`The value is ${value === undefined ? 'undefined' : `a ${typeof value}`}.`);
  }
  return flatted.stringify(plain);
}
