import { parse, stringify } from 'flatted';
import { expect, test } from './support/fixtures';
import { loadModule } from './support/load-module';

async function pageAccess(devtools) {
  const frame = devtools.extensionPage;
  await loadModule(frame, 'extension/page/page.ts');
  return {
    evaluate: async (expression) =>
      parse(await frame.evaluate((text) => exported.page.evaluate(text), expression)),
    store: (value) => frame.evaluate((text) => exported.page.storeAsGlobal(text), stringify(value)),
  };
}

test.beforeEach(async ({ page, server }) => {
  const headers = { 'content-security-policy': "default-src 'none'; require-trusted-types-for 'script'" };
  await page.goto(server.serve('/strict', '<p id="note">Hello</p>', { contentType: 'text/html', headers }));
});

test('stores a value in the page with its cycles, and its text as text', async ({ page, devtools }) => {
  const { store } = await pageAccess(devtools);
  const customer = JSON.parse('{"__proto__":{"admin":true},"orders":[]}');
  customer.name = '"); window.broken = true; ("\u2028`${x}`\\';
  customer.orders.push({ customer });
  await page.evaluate(() => (window.temp1 = 'taken'));

  expect(await store(customer)).toBe('temp2');
  expect(await store(5)).toBe('temp3');
  expect(
    await page.evaluate(() => ({
      isCyclic: temp2.orders[0].customer === temp2,
      name: temp2.name,
      keys: Object.keys(temp2),
      leaked: [window.broken, window.Flatted, temp2.admin],
      others: [temp1, temp3],
    })),
  ).toEqual({
    isCyclic: true,
    name: customer.name,
    keys: ['__proto__', 'orders', 'name'],
    leaked: [undefined, undefined, undefined],
    others: ['taken', 5],
  });
});

test('brings in what JSON.stringify cannot', async ({ devtools }) => {
  const { evaluate } = await pageAccess(devtools);
  const value = await evaluate(`
    class Order { get total() { return 1; } }
    const order = Object.assign(new Order(), {
      big: 9007199254740993n, missing: undefined, list: [undefined, NaN, () => {}], when: new Date(0),
      bytes: new Uint8Array([1, 2]), error: new RangeError('no'), window,
      trips: { id: 1, toJSON() { throw new Error('cycle'); } },
      guarded: { get secret() { throw new Error('locked'); } },
    });
    Object.assign(order, { byName: new Map([['self', order]]), byId: new Map([[1, order]]), all: new Set([order]) });
    order // the last statement gives the value`);

  expect(value).toMatchObject({
    '@type': 'Order',
    big: '9007199254740993n',
    list: [null, 'NaN', null],
    when: '1970-01-01T00:00:00.000Z',
    bytes: [1, 2],
    error: { name: 'RangeError', message: 'no' },
    window: '[Window]',
    trips: { id: 1 },
    guarded: { secret: '[Threw locked]' },
  });
  expect(value).not.toHaveProperty('missing');
  for (const reference of [value.byName.self, value.byId[0].value, value.all[0]])
    expect(reference).toBe(value);

  expect(await evaluate('{ a: 1, b: "two" }')).toEqual({ a: 1, b: 'two' });
  const node = await evaluate(`$('#note').fiber = { stateNode: $('#note') }; $('#note')`);
  expect(node).toMatchObject({ '@type': 'HTMLParagraphElement', nodeName: 'P', id: 'note' });
  expect(node.fiber.stateNode).toBe(node);
  expect(await evaluate('$0.nodeName')).toBe('BODY');

  let link = await evaluate('Array.from({ length: 100000 }).reduce((next) => ({ next }), null)');
  let depth = 0;
  for (; link; link = link.next) depth++;
  expect(depth).toBe(100_000);
});

test('says why an expression gives no value', async ({ devtools }) => {
  const { evaluate } = await pageAccess(devtools);
  await expect(evaluate('nowhere')).rejects.toThrow('ReferenceError: nowhere is not defined');
  await expect(evaluate('1 +')).rejects.toThrow('SyntaxError');
  await expect(evaluate('window.nothing')).rejects.toThrow('The value is undefined.');
  await expect(evaluate('Promise.resolve(1)')).rejects.toThrow('The value is a promise.');
  await expect(evaluate('(function make() { return { get next() { return make(); } }; })()')).rejects.toThrow(
    'more than 2,000,000 objects',
  );
});
