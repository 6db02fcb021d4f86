import { expect, test } from './support/fixtures';
import { sample, screenOf } from './support/screen';

const product = { $id: '9', id: 5, title: 'Mug' };
const order = (id, product) => ({ $id: String(id + 1), id, total: 4.1, customer: { $ref: '1' }, product });
const customer = { $id: '1', id: 7, name: 'Wren', orders: [order(1, product), order(2, { $ref: '9' })] };

test('a captured response shows its cycle, and a click jumps to the target', async ({
  app,
  server,
  request,
}) => {
  const screen = screenOf(app);
  await request(server.serve('/api/customers/7', customer));
  await expect(screen.payloads).toHaveAccessibleName(/cyclic customers\/7 GET 200 \d+ B/);
  await screen.payloads.click();

  await expect(screen.verdict).toContainText('Customer.orders → Order.customer → Customer');
  await expect(screen.cursor).toHaveAccessibleName('customer: cycle back to Customer #7');
  await expect(screen.path).toHaveText('$.orders[0].customer');
  await screen.button('Expand all').click();
  await expect(screen.row(/shared reference to Product #5/)).toBeVisible();

  await screen.cursor.getByText('Customer #7').click();
  await expect(screen.path).toHaveText('$');
  await screen.button('Back').click();
  await expect(screen.path).toHaveText('$.orders[0].customer');
  await screen.button('Forward').click();
  await expect(screen.cursor).toHaveAccessibleName('Customer #7');
});

test('a paste gives the same, and the keyboard does everything', async ({ app }) => {
  const screen = screenOf(app);
  await app.paste(JSON.stringify(customer));
  await expect(screen.cursor).toHaveAccessibleName(/cycle back to Customer #7/);
  await screen.tree.focus();

  await screen.press('n');
  await expect(screen.path).toHaveText('$.orders[1].customer');
  await screen.press('Enter');
  await expect(screen.path).toHaveText('$');
  await screen.press('Alt+ArrowLeft');
  await expect(screen.path).toHaveText('$.orders[1].customer');

  const throughTheCycle = [
    'ArrowRight',
    'ArrowRight',
    'ArrowDown',
    'ArrowDown',
    ...Array(4).fill('ArrowRight'),
  ];
  for (const key of throughTheCycle) await screen.press(key);
  await expect(screen.path).toHaveText('$.orders[1].customer.orders[0].id');
  await screen.press('ArrowLeft');
  await expect(screen.path).toHaveText('$.orders[1].customer.orders[0]');

  await screen.press('Shift+F10');
  await app.frame.getByRole('menuitem', { name: 'Copy path as JSON Pointer' }).press('Enter');
  await expect.poll(() => app.readClipboard()).toBe('/orders/1/customer/orders/0');
  await expect(screen.tree).toBeFocused();

  await screen.press('Home');
  await screen.press('ArrowDown');
  await screen.press('ArrowDown');
  await screen.press('ControlOrMeta+c');
  await expect.poll(() => app.readClipboard()).toBe('Wren');
});

test('expand all ends, and each payload keeps its place', async ({ tab }) => {
  const screen = screenOf(tab);
  const orders = Array.from({ length: 5000 }, (_, index) => order(index + 10, null));
  await screen.open({ ...customer, orders }, 'many.json');
  await screen.button('Expand all').click();
  await screen.tree.press('End');
  await expect(screen.path).toHaveText('$.orders[4999].product');
  await expect(screen.cursor).toBeInViewport();
  expect(await screen.tree.getByRole('treeitem').count()).toBeLessThan(200);

  await screen.open({ other: true }, 'other.json');
  await expect(screen.verdict).toContainText('No cycles');
  await screen.payloads.first().click();
  await expect(screen.path).toHaveText('$.orders[4999].product');
  await expect(screen.cursor).toBeInViewport();

  await screen.button('Collapse all').click();
  await expect(screen.tree.getByRole('treeitem')).toHaveCount(4);
  await expect(screen.path).toHaveText('$.orders');
});

test('numbers, duplicate keys and the raw text are as sent', async ({ tab }) => {
  const screen = screenOf(tab);
  const text = '{"2": 9007199254740993,\n "1": 4.10, "1": true, "__proto__": null}';
  await screen.open(text);
  const names = () =>
    screen.tree.getByRole('treeitem').evaluateAll((rows) => rows.map((row) => row.ariaLabel));
  await expect
    .poll(async () => (await names()).slice(1))
    .toEqual(['2: 9007199254740993', '1: 4.10', '1: true', '__proto__: null']);
  await screen.show('Raw');
  await expect.poll(() => tab.frame.getByRole('region', { name: 'Text as received' }).innerText()).toBe(text);
});

test('unreadable text gets its line and column, and is kept', async ({ tab }) => {
  const screen = screenOf(tab);
  await screen.open('{"a": 1,\n "b": @@}');
  await expect(screen.verdict).toContainText(/line 2, column 7/i);
  await expect(tab.frame.getByRole('region', { name: 'Text as received' })).toContainText('"b": @@}');
});

test('the user can overrule the encoding and a link', async ({ tab }) => {
  const screen = screenOf(tab);
  await screen.open({ '@id': 1, id: 7, orders: [{ '@id': 2, quantity: 1, customer: 1 }] });
  await expect(screen.cursor).toHaveAccessibleName(/customer: cycle .*inferred/);
  await expect(screen.row('quantity: 1')).toBeVisible();
  await screen.chooseFromMenu(screen.cursor, 'Unlink this field');
  await expect(screen.verdict).toContainText('No cycles');
  await screen.chooseFromMenu(screen.row('customer: 1'), 'Link this field');
  await expect(screen.row(/cycle/)).toBeVisible();

  await screen.button(/Jackson/).click();
  await tab.frame.getByRole('combobox', { name: 'Encoding' }).selectOption('plain');
  await expect(screen.row('@id: 2')).toBeVisible();
});

test('an object lists everything that refers to it', async ({ tab }) => {
  const screen = screenOf(tab);
  await screen.open(customer);
  await screen.chooseFromMenu(screen.cursor, 'Show what refers to it');
  const dialog = tab.frame.getByRole('dialog', { name: 'Customer #7 is in 3 places' });
  await dialog.getByRole('button', { name: /Order #2/ }).click();
  await expect(screen.path).toHaveText('$.orders[1].customer');
});

test('Find counts matches, takes a pattern and follows a path through a cycle', async ({ app }) => {
  const screen = screenOf(app);
  await app.paste(JSON.stringify(customer));
  await screen.tree.focus();
  await screen.press('ControlOrMeta+f');
  const field = app.frame.getByRole('textbox', { name: /^Find/ });
  const matches = app.frame.getByRole('status', { name: 'Matches' });
  await expect(field).toBeFocused();

  await field.fill('TOTAL');
  await expect(matches).toHaveText('1 of 2');
  await screen.press('Enter');
  await expect(screen.path).toHaveText('$.orders[1].total');
  await expect(screen.cursor.locator('mark')).toHaveText('total');

  await field.fill('$.orders[0].customer.orders[1].product.title');
  await expect(screen.cursor).toHaveAccessibleName('title: "Mug"');
  await expect(screen.path).toHaveText('$.orders[0].customer.orders[1].product.title');
  await field.fill('$.orders[0].buyer');
  await expect(matches).toHaveText('No “buyer” in $.orders[0]');

  await screen.button('Regular expression').click();
  await field.fill('^(wren|mug)$');
  await expect(matches).toHaveText('1 of 2');
  await field.fill('(');
  await expect(matches).toContainText('Invalid regular expression');
  await screen.press('Escape');
  await expect(screen.tree).toBeFocused();
});

test('a finding names its field and jumps to the place', async ({ app }) => {
  const screen = screenOf(app);
  await app.paste(JSON.stringify({ id: 1, owner: { id: 4, login: 'wren', password: 'hunter22' } }));
  await screen.show('Findings 1');
  await expect(app.frame.getByRole('list', { name: 'Findings' })).toContainText('Owner.password');
  await screen.button('$.owner.password').click();
  await expect(screen.cursor).toHaveAccessibleName('password: "hunter22"');
});

test('values cross to and from the live page with their cycles', async ({ app, page }) => {
  const screen = screenOf(app);
  await page.evaluate(() => {
    window.shelf = { books: [{ title: 'Névé' }] };
    window.shelf.books[0].shelf = window.shelf;
  });
  await screen.button('Inspect expression').click();
  const field = app.frame.getByRole('textbox', { name: 'Expression' });
  await field.fill('missing.value');
  await screen.press('Enter');
  await expect(app.frame.getByRole('alert')).toContainText('missing is not defined');
  await field.fill('shelf');
  await screen.press('Enter');
  await expect(screen.verdict).toContainText('Shelf.books → Book.shelf → Shelf');

  await screen.chooseFromMenu(screen.cursor, 'Store as global variable');
  await expect(screen.notices).toContainText('Stored as');
  const [, name] = /Stored as (\w+)/.exec(await screen.notices.innerText());
  const isCyclicCopy = (name) =>
    window[name].books[0].shelf === window[name] && window[name] !== window.shelf;
  expect(await page.evaluate(isCyclicCopy, name)).toBe(true);
});

test('an error text is drawn as its loop, or says what to paste instead', async ({ app }) => {
  const screen = screenOf(app);
  await app.paste(sample('error.txt'));
  await expect(screen.cursor).toHaveAccessibleName(/customer: cycle back to Customer/);
  await expect(screen.row('orders: list')).toBeVisible();
  await expect(screen.tree).not.toContainText('never sent');
  await app.paste('ValueError: Circular reference detected');
  await expect(screen.verdict).toContainText('Python');
  await expect(app.frame.getByRole('tabpanel')).toContainText('Paste the response body');
});
