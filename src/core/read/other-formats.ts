const SIGNATURES: [start: RegExp, advice: string][] = [
  [/^PK\x03\x04/, 'The input is a zip archive. Unpack it and open the JSON inside.'],
  [/^\s*(?:<!doctype html|<html[\s>])/i, 'The input is an HTML page without JSON or a known error in it.'],
  [
    /^\s*(?:<\?xml|<[\w:]+(?: [^<>]{0,400})?>\s*<\w)/,
    'The input is XML, not JSON. Ask the server for application/json.',
  ],
  [
    /[\0-\x08\x0e-\x1a][^]*[\0-\x08\x0e-\x1a]/,
    'The input is binary. If it is a compressed response, save it with curl --compressed.',
  ],
];
const SOUGHT_IN = 1000;

/** Names the format of a text that is plainly not meant as JSON. */
export function describeOtherFormat(text: string): string | undefined {
  const start = text.slice(0, SOUGHT_IN);
  if (/^\s*[{["]/.test(start)) return undefined;
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}
