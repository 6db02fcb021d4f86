import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';

const unloop = (args, input) =>
  spawnSync(process.execPath, ['dist/cli/unloop.js', ...args], { input, encoding: 'utf8' });

const CYCLIC =
  '{"$id":"1","id":7,"password":"hunter22","orders":[{"$id":"2","id":1,"customer":{"$ref":"1"}}]}';

it('inspect --json keeps the members that programs rely on', () => {
  const { status, stdout, stderr } = unloop(['inspect', '-', '--json'], CYCLIC);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    encoding: 'dotnet',
    cyclic: true,
    references: 1,
    loops: [{ fields: ['orders', 'customer'], types: ['Customer', 'Order'], count: 1 }],
    findings: [
      {
        kind: 'sensitive-field',
        severity: 'problem',
        message: 'Customer.password is sent to the client.',
        path: '$.password',
      },
    ],
    verdict: { headline: 'Customer.orders → Order.customer → Customer' },
    ending: 'complete',
    repairs: [],
  });
});

it('--fail-on-cycle exits 1 only for a cycle', () => {
  expect(unloop(['inspect', '-', '--fail-on-cycle'], CYCLIC).status).toBe(1);
  expect(unloop(['inspect', '-', '--fail-on-cycle', '--encoding', 'plain'], CYCLIC).status).toBe(0);
});

it('a key cannot send escape codes to the terminal', () => {
  const { stdout } = unloop(['inspect', '-'], '{"$id":"1","\\u001b[2J":{"$ref":"1"}}');
  expect(stdout).toContain('\\u001b[2J');
  expect(stdout).not.toContain('\u001b');
});

it.each([
  [[], 'No command given'],
  [['explode'], 'Unknown command "explode"'],
  [['inspect'], 'Expected one FILE'],
  [['inspect', 'absent.json'], 'Cannot read absent.json: there is no such file'],
  [['inspect', '-', '--loud'], '--loud'],
  [['inspect', '-', '--encoding', 'morse'], 'Unknown encoding "morse"'],
  [['convert', '-', '--to', 'xml'], 'xml'],
  [['simulate', '-', '--serializer', 'moshi'], 'moshi'],
  [['dto', '-', '--lang', 'java'], '--out'],
])('%j is a wrong call', (args, message) => {
  expect(unloop(args, CYCLIC)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
