import { expect, test } from 'vitest';
import { parseAddress, parsePort } from './arguments';

test.each([
  ['localhost:8080/orders?id=1', 'http://localhost:8080/orders?id=1'],
  ['localhost', 'http://localhost/'],
  ['127.0.0.1', 'http://127.0.0.1/'],
  ['[::1]:3000', 'http://[::1]:3000/'],
  ['shop.test', 'http://shop.test/'],
  ['example.com/a', 'https://example.com/a'],
  ['HTTP://example.com', 'http://example.com/'],
])('reads the address %s', (typed, address) => {
  expect(parseAddress(typed)).toBe(address);
});

test.each(['', 'two words', 'ftp://example.com', 'javascript:void(0)'])(
  'refuses the address "%s"',
  (typed) => {
    expect(() => parseAddress(typed)).toThrow('is not a web address');
  },
);

test('takes only ports that exist', () => {
  expect(parsePort('65535')).toBe(65535);
  for (const typed of ['65536', '-1', '80a', '']) expect(() => parsePort(typed)).toThrow('--port takes');
});
