export type WideEncoding = 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE';

/** UTF-32LE comes first, because its mark begins with that of UTF-16LE. */
const LAYOUTS: { encoding: WideEncoding; mark: number[]; asciiByte: number }[] = [
  { encoding: 'UTF-32LE', mark: [0xff, 0xfe, 0, 0], asciiByte: 0 },
  { encoding: 'UTF-32BE', mark: [0, 0, 0xfe, 0xff], asciiByte: 3 },
  { encoding: 'UTF-16LE', mark: [0xff, 0xfe], asciiByte: 0 },
  { encoding: 'UTF-16BE', mark: [0xfe, 0xff], asciiByte: 1 },
];
const SAMPLE_UNITS = 64;
const LEAST_ASCII_SHARE = 0.3;

function isAsciiUnit(unit: Uint8Array, asciiByte: number): boolean {
  return unit.every((byte, index) => (index === asciiByte ? byte >= 0x09 && byte < 0x7f : byte === 0));
}

/** Recognises UTF-16 and UTF-32 by their byte order mark, or by the zeros beside ASCII characters. */
export function detectWideEncoding(bytes: Uint8Array): WideEncoding | undefined {
  const marked = LAYOUTS.find(({ mark }) => mark.every((byte, index) => bytes[index] === byte));
  if (marked || !bytes.subarray(0, SAMPLE_UNITS).includes(0)) return marked?.encoding;
  return LAYOUTS.find(({ mark: { length: width }, asciiByte }) => {
    const units = Array.from(
      { length: Math.min(SAMPLE_UNITS, Math.floor(bytes.length / width)) },
      (_, index) => bytes.subarray(index * width, (index + 1) * width),
    );
    const ascii = units.filter((unit) => isAsciiUnit(unit, asciiByte));
    return ascii.length > units.length * LEAST_ASCII_SHARE;
  })?.encoding;
}

/** Drops the byte order mark, and a last character that is cut. */
export function decodeWide(bytes: Uint8Array, encoding: WideEncoding): string {
  if (encoding.startsWith('UTF-16')) return new TextDecoder(encoding).decode(bytes, { stream: true });
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length >> 1);
  let count = 0;
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = view.getUint32(at, encoding === 'UTF-32LE');
    const character = point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point);
    for (let index = 0; index < character.length; index++) units[count++] = character.charCodeAt(index);
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, count));
}
