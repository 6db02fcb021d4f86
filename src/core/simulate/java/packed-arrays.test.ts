import { expect, test } from 'vitest';
import { simulateValue } from '../../../testing/simulation';

const java = 'class File { public byte[] data; public char[] key; }';
const asStrings = { data: 'AP0=', key: 'ab' };
const asLists = { data: [0, -3], key: ['a', 'b'] };

test.each([asStrings, asLists])('byte[] and char[] take the form of each library, from %j', (payload) => {
  const textOf = (serializer) => simulateValue(payload, { java, rootClass: 'File', serializer }).text;
  expect(textOf('jackson')).toBe(JSON.stringify(asStrings));
  expect(textOf('gson')).toBe(JSON.stringify(asLists));
});
