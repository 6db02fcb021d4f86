import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { stringify } from 'flatted';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { command } from './simulate';

const folder = mkdtempSync(join(tmpdir(), 'unloop-simulate-'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

function file(name, content) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

async function run(...args) {
  const result = { out: '', messages: '' };
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => Boolean((result.out += text)));
  vi.spyOn(console, 'error').mockImplementation((text) => (result.messages += `${text}\n`));
  return { code: await command.run(args), ...result };
}

const customer = { id: 7, fullName: 'Wren', orders: [] };
customer.orders.push({ id: 1, customer });
const payload = file('customer.json', stringify(customer));

describe('unloop simulate', () => {
  it('exits 1 and names the recursion', async () => {
    const { code, out, messages } = await run(payload, '--root', 'Customer');
    expect([code, out]).toEqual([1, '']);
    expect(messages).toMatch(
      /^Infinite recursion: Customer.orders → Order.customer → Customer.\ncom.fasterxml/,
    );
  });

  it('takes a rules file, which --set overrules', async () => {
    const rules = [{ type: 'Order', field: 'customer', kind: 'ignore' }];
    const path = file('rules.json', JSON.stringify({ version: 1, options: { naming: 'KEBAB_CASE' }, rules }));
    expect((await run(payload, '--rules', path)).out).toBe(
      '{"id":7,"full-name":"Wren","orders":[{"id":1}]}\n',
    );
    expect((await run(payload, '--rules', path, '--set', 'naming=snake_case')).out).toContain('full_name');
    expect((await run(payload, '--rules', path, '--from', 'Order')).out).toBe('[{"id":1}]\n');
  });

  it('reads a folder of source in any encoding, each file once', async () => {
    file(
      'src/a/Customer.java',
      '@Data class Customer { long id; @JsonIgnore String fullName; List<Order> orders; }',
    );
    const order = file(
      'src/b/Order.java',
      Buffer.from(
        '\uFEFF@Data class Order { @JsonProperty("№") long id; @JsonIgnore Customer customer; }',
        'utf16le',
      ),
    );
    const { out, messages } = await run(
      payload,
      '--source',
      join(folder, 'src'),
      '--source',
      order,
      '--root',
      'Customer',
    );
    expect([out, messages]).toEqual(['{"id":7,"orders":[{"№":1}]}\n', '']);
  });

  it('names the size and the limit of exponential output', async () => {
    let level = [];
    for (let count = 0; count < 40; count++) level = [level, level];
    await expect(run(file('wide.json', stringify(level)), '--encoding', 'flatted')).rejects.toThrow(
      'would be 5,497,558,138,877 bytes, past the limit for a simulation (64 MB',
    );
  });

  it.each([
    [['--serializer', 'moshi'], 'Unknown serializer "moshi". Choose one of jackson,'],
    [['--set', 'exposeOnly=true'], 'Jackson 2 has no option "exposeOnly"'],
    [['--set', 'sortProperties=yes'], 'takes true or false, not "yes"'],
    [['--set', 'include'], 'has no value'],
    [['--source', join(folder, 'Gone.java')], 'Gone.java: there is no such file'],
    [['--source', payload], 'customer.json declares no class'],
    [['--rules', payload], 'customer.json: The rules cannot be read'],
  ])('refuses %j', async (args, message) => {
    await expect(run(payload, ...args)).rejects.toThrow(message);
  });
});
