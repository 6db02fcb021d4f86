import { expect, test } from 'vitest';
import { corpusCases } from '../../testing/fixtures';
import { analyzeText } from '../../testing/graphs';
import { bindJava } from '../../testing/java';
import { analyze } from '../analyze';
import { findStack, guessStack } from './stack';

const LIBRARIES = [
  [/^(?:http-)?jackson|^hibernate/, 'jackson'],
  [/^gson(?:-graph|-wrapped)/, 'gson'],
  [/^fastjson/, 'fastjson'],
  [/^jsonnet-(?:all|objects|trace)/, 'jsonnet'],
  [/^stj/, 'system-text-json'],
  [/^yasson/, 'jsonb'],
  [/^(?:v8|flatted|devalue|superjson|circular-json|json-stringify-safe|safe-stable)/, 'node'],
  [/^(?:go-|python|jsonpickle)/, 'other'],
];
const cases = ['broken', 'pasted', 'decode'].flatMap(corpusCases).flatMap(({ name, payload }) => {
  const library = LIBRARIES.find(([pattern]) => pattern.test(name))?.[1];
  return library ? [{ name, payload, library }] : [];
});

test.each(cases)('$name comes from $library', ({ payload, library }) => {
  expect(findStack(guessStack(analyze(payload)).stack).library).toBe(library);
});

const runaway = (depth, text = 'a') => `{"id":1,"name":"${text}","team":{"id":2,"boss":`.repeat(depth / 2);

test.each([
  [runaway(1000), [], 'spring-boot-3'],
  [runaway(500), [], 'spring-boot-4'],
  [runaway(64), [], 'system-text-json'],
  [runaway(1400), [], 'spring-boot-2'],
  [runaway(1400, '\\u003cb\\u003e'), [], 'gson'],
  ['{"id":1}', [['X-Powered-By', 'Express']], 'node'],
  ['{"id":1}', [['server', 'Kestrel']], 'system-text-json'],
  ['{"Id":1,"Name":"a"}', [], 'jsonnet'],
  ['{"id":1}', [['server', 'nginx']], 'spring-boot-3'],
])('clue %#', (text, headers, stack) => {
  expect(guessStack(analyzeText(text), headers).stack).toBe(stack);
});

test('source overrules a header that a proxy may have set', () => {
  const analysis = analyzeText('{"id":1,"name":"a"}');
  const java = 'import com.google.gson.annotations.*; class User { long id; String name; }';
  const guess = guessStack(analysis, [['x-powered-by', 'Express']], bindJava(analysis.graph, java));
  expect(guess).toEqual({
    stack: 'gson',
    serializer: 'gson',
    reason: 'The source imports com.google.gson.annotations.',
  });
});
