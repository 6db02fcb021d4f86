import { expect, test } from 'vitest';
import { design, dtoInput, dtoInputOf } from '../../../testing/dtos';
import { analyzeText } from '../../../testing/graphs';

const exampleOf = (text) => design(dtoInput(analyzeText(text))).example;
const compact = ({ text }) => text.replace(/\s/g, '');

test('numbers keep their digits, and dates are written as java.time writes them', () => {
  const text =
    '{"id":9007199254740993,"price":1.10,"at":"2024-03-01T10:15:00.000Z","due":"2024-03-01T10:15"}';
  expect(compact(exampleOf(text))).toBe(
    '{"id":9007199254740993,"price":1.10,"at":"2024-03-01T10:15:00Z","due":"2024-03-01T10:15:00"}',
  );
});

test('what a cut body never sent is null', () => {
  expect(compact(exampleOf('[{"id":1,"name":"Ash","age":3},{"id":2,"name":"Bi'))).toBe(
    '[{"id":1,"name":"Ash","age":3},{"id":2,"name":null,"age":null}]',
  );
});

test('children that loop are expanded once', () => {
  const root = { id: 1, children: [{ id: 2, children: [] }] };
  root.children[0].children.push(root);
  const fields = [{ dto: 'detail:Node', field: 'children', mode: 'nested' }];
  expect(compact(design(dtoInputOf(root, 'Node'), { fields }).example)).toBe(
    '{"id":1,"children":[{"id":2,"children":[{"id":1,"children":[]}]}]}',
  );
});

test.each([
  ['a long list', JSON.stringify(Array.from({ length: 100_000 }, (_, id) => ({ id, name: 'row' })))],
  ['a long string', JSON.stringify({ id: 1, text: 'x'.repeat(2_000_000) })],
  [
    'a deep tree',
    `${Array.from({ length: 20_000 }, (_, id) => `{"id":${id},"children":[`).join('')}${']}'.repeat(20_000)}`,
  ],
  ['deep lists', '['.repeat(100_000) + ']'.repeat(100_000)],
])('%s is shortened, and stays JSON', (_, text) => {
  const example = exampleOf(text);
  expect(example.isShortened).toBe(true);
  expect(example.text.length).toBeLessThan(100_000);
  expect(JSON.parse(example.text)).toBeTypeOf('object');
});
