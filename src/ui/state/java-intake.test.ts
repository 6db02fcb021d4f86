import { expect, it } from 'vitest';
import { looksLikeJava, pastedSource } from './java-intake';

it.each([
  ['package a;\r\n\r\n@Entity\r\npublic class Order\r\n{\r\n}', true],
  ['@Entity public class Order { ... }', true],
  ['@Table(name = "orders") public class Order { Long id; }', true],
  ['record Line(int quantity) {}', true],
  ['{"code":"\nclass Order {}"}', false],
  ['class Order {}\nInfinite recursion (through reference chain: Order["lines"])', false],
  ['Type definition error: [simple type, class Depot] {', false],
])('%j is Java: %s', (text, isJava) => {
  expect(looksLikeJava(text)).toBe(isJava);
});

it('a paste is named after its first class', () => {
  expect(pastedSource('@Entity\npublic final class Order<T> {}\nclass Line {}').path).toBe('Order.java');
});
