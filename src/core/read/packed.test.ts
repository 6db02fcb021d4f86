import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { hardWrap, outline, outlineOf, read } from '../../testing/reading';

const body = '{"$id":"1","name":"Zoë + Jo ~?> 100%","path":"C:\\\\","me":{"$ref":"1"}}';
const base64 = Buffer.from(body).toString('base64');
const literals = body.split(/(?<=,|\\\\)/).map((piece) => JSON.stringify(piece));

describe('a packed body', () => {
  it.each([
    ['gzip', gzipSync(body)],
    ['gzip', gzipSync(Buffer.from(`\ufeff${body}`, 'utf16le'))],
    ['gzip', Buffer.concat([gzipSync(body.slice(0, 9)), gzipSync(body.slice(9))])],
    ['base64', base64],
    ['base64', `${hardWrap(base64, 76)}\n`],
    ['base64', Buffer.from(body).toString('base64url')],
    ['percent-escapes', encodeURIComponent(body)],
    ['percent-escapes', new URLSearchParams({ body }).toString()],
    ['joined-literals', `String json = ${literals.join(' +\n    ')};`],
    ['joined-literals', `var json = ${literals.join('\n    + ')};`],
  ])('reads like the clean one and lists %s %#', (kind, input) => {
    const { graph, repairs } = read(input);
    expect(outline(graph)).toBe(outlineOf(body));
    expect(repairs).toContain(kind);
  });

  it('shows the loop of a gzip stream that was cut', () => {
    const packed = gzipSync('{"id":1,"orders":[{"id":2,"customer":'.repeat(5000));
    const { loops, document } = read(packed.subarray(0, packed.length - 40));
    expect([loops, document.ending]).toEqual([['orders>customer'], 'cut']);
  });

  it('reads an error out of a URL', () => {
    const chain = 'a.User["team"]->a.Team["lead"]->a.User["team"]';
    const message = `Infinite recursion (StackOverflowError) (through reference chain: ${chain})`;
    expect(read(`/error?message=${encodeURIComponent(message)}`).loops).toEqual(['team>lead']);
  });

  it('leaves escapes and plus signs inside JSON alone', () => {
    expect(outlineOf("{a:'x%20y+z'}")).toBe("{a:'x%20y+z'}");
    expect(outlineOf(`body=${JSON.stringify('{"a":"1 + 2","op":"+"}')}`)).toBe("{a:'1 + 2',op:'+'}");
  });
});

describe('input in another format', () => {
  it.each([
    ['gzip, but damaged', Buffer.concat([gzipSync(body).subarray(0, 10), Buffer.alloc(40, 0xff)])],
    ['zip archive', 'PK\x03\x04\x14\x00\x08\x00a.json'],
    ['XML', '<Customer><id>1</id></Customer>'],
    ['HTML page', '<!DOCTYPE html><html><body>Please sign in</body></html>'],
    ['binary', Buffer.from([0x1b, 0x8f, 0x01, 0xf8, 0x05, 0x92, 0x16, 0x33, 0x41])],
  ])('is refused as %s', (cause, input) => {
    expect(() => read(input)).toThrow(cause);
  });
});
