import { describe, expect, it } from 'vitest';
import { outline, read } from '../../../testing/reading';

const text = '{"a":"Zoë 霧 🎁"}';
const utf16 = (value) => Buffer.from(value, 'utf16le');
const utf32 = (value) => Buffer.from(Uint32Array.from([...value], (letter) => letter.codePointAt(0)).buffer);
const inString = (hex) => Buffer.concat([Buffer.from('{"a":"'), Buffer.from(hex, 'hex'), Buffer.from('"}')]);

describe('text encodings', () => {
  it.each([
    ['UTF-16LE', utf16],
    ['UTF-16BE', (value) => utf16(value).swap16()],
    ['UTF-32LE', utf32],
    ['UTF-32BE', (value) => utf32(value).swap32()],
  ])('reads %s with and without a mark', (name, encode) => {
    for (const bytes of [encode(text), encode(`\ufeff${text}`)]) {
      const { graph, document } = read(bytes);
      expect(outline(graph)).toBe("{a:'Zoë 霧 🎁'}");
      expect(document.repairs.map(({ message }) => message)).toEqual([`Read the text as ${name}.`]);
    }
  });

  it.each([
    ['windows-1252', '4772f6df6520802093e994', 'Größe € “é”'],
    ['windows-1251', 'cff0e8e2e5f220ece8f0', 'Привет мир'],
    ['shift_jis', '82b182f182c982bf82cd955c', 'こんにちは表'],
    ['euc-kr', 'bec8b3e7c7cfbcbcbfe4', '안녕하세요'],
    ['gbk', 'c4e3bac3cac0bde7', '你好世界'],
  ])('assumes %s and says so', (codePage, hex, expected) => {
    const { graph, document } = read(inString(hex));
    expect(outline(graph)).toBe(`{a:'${expected}'}`);
    expect(document.repairs[0].message).toContain(`${codePage} was assumed`);
  });

  it('follows a declared charset', () => {
    expect(outline(read(inString('a3f364bc'), { charset: 'ISO-8859-2' }).graph)).toBe("{a:'Łódź'}");
  });

  it.each(['ISO-8859-1', 'no-such-charset'])('keeps well-formed UTF-8 that is declared %s', (charset) => {
    const { graph, repairs } = read(text, { charset });
    expect([outline(graph), repairs]).toEqual(["{a:'Zoë 霧 🎁'}", []]);
  });

  it('lists a damaged byte in UTF-8', () => {
    const { graph, repairs } = read(inString('c3abff'));
    expect([outline(graph), repairs]).toEqual(["{a:'ë\ufffd'}", ['damaged-text']]);
  });
});
