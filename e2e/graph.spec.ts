import { stringify } from 'flatted';
import { company, shop } from '../src/testing/domains';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';
import { sample, screenOf } from './support/screen';

async function openGraph(app, content) {
  const screen = screenOf(app);
  await screen.open(typeof content === 'string' ? content : stringify(content));
  await screen.show('Graph');
  const diagram = app.frame.getByRole('application', { name: 'Diagram' });
  await expect(diagram).toBeVisible();
  return {
    ...screen,
    diagram,
    cards: diagram.getByRole('button'),
    card: (name) => diagram.getByRole('button', { name, exact: true }),
    edge: (name) => diagram.getByRole('img', { name }),
    radio: (name) => app.frame.getByRole('radio', { name }),
    async save(entry) {
      await screen.button('Export').click();
      return app.download(() => app.frame.getByRole('menuitem', { name: entry }).click());
    },
  };
}

/** The names of the cards that lie partly outside the diagram's pane. */
const cardsOutside = (diagram) =>
  diagram.evaluate((pane) => {
    const { left, top, right, bottom } = pane.getBoundingClientRect();
    const isOutside = (box) => box.left < left || box.top < top || box.right > right || box.bottom > bottom;
    const cards = [...pane.querySelectorAll('[role=button]')];
    return cards.filter((card) => isOutside(card.getBoundingClientRect())).map((card) => card.ariaLabel);
  });

test('types have fields, counts and edges, and share the selection and the lit loop with the tree', async ({
  app,
}) => {
  const graph = await openGraph(app, shop());
  await expect(graph.cards).toHaveCount(5);
  await expect(graph.card('Order ×3')).toContainText('placedAtdate-time');
  await expect(graph.edge('Customer.orders 1:n and Order.customer n:1, cycle')).toBeAttached();
  await expect(graph.edge(/cycle/)).toHaveCount(2);

  await graph.card('Product ×2').click();
  await graph.button('Show in tree').click();
  await expect(graph.path).toHaveText('$.orders[0].lines[0].product');
  await graph.row(/billingAddress/).click();
  await graph.show('Graph');
  await expect(graph.card('Address ×1')).toHaveAttribute('aria-pressed', 'true');

  await graph.radio('Order.lines → Line.order → Order, 6 times').click();
  await expect(graph.edge(/, lit/)).toHaveAccessibleName(/^Order\.lines/);
  await graph.show('Tree');
  await expect(graph.cursor).toHaveAccessibleName(/cycle back to Order #1/);
  await expect(graph.cursor).toHaveClass(/\blit\b/);
});

test('thirty types fit, and the diagram pans, zooms and fits again', async ({ app }) => {
  const graph = await openGraph(app, company());
  await expect(graph.cards).toHaveCount(30);
  await expect(graph.edge('Employee.manager n:1 to Employee, cycle')).toBeAttached();
  await expect(graph.edge(/to Address/)).toHaveCount(2);
  expect(await cardsOutside(graph.diagram)).toEqual([]);

  const card = graph.card('Order ×1');
  const before = await card.boundingBox();
  const { mouse } = app.window;
  await mouse.move(before.x + 10, before.y + 10);
  await mouse.down();
  await mouse.move(before.x + 110, before.y + 60, { steps: 4 });
  await mouse.up();
  await expect.poll(async () => Math.round((await card.boundingBox()).x - before.x)).toBe(100);
  await expect(card).toHaveAttribute('aria-pressed', 'false');

  await mouse.wheel(0, -120);
  await graph.button('Zoom in').click();
  await expect.poll(async () => (await card.boundingBox()).width).toBeGreaterThan(before.width * 1.4);
  expect(await cardsOutside(graph.diagram)).not.toEqual([]);
  await graph.button('Fit').click();
  await expect.poll(() => cardsOutside(graph.diagram)).toEqual([]);
});

test('objects open on a click or by keyboard, in a payload of 20,000 objects', async ({ app }) => {
  const graph = await openGraph(app, shop(7000));
  await graph.radio('Objects').click();
  await graph.card('6,997 more').click();
  await expect(graph.card('6,987 more')).toBeAttached();

  await graph.button('Focus').click();
  await expect(graph.cards).toHaveCount(6);
  await graph.card('Order #2').click();
  await expect(graph.edge('Order #2.lines and Line #21.order, cycle')).toBeAttached();
  await graph.card('Line #21').focus();
  await graph.press('Enter');
  await expect(graph.edge('Line #21.product to Product #1, shared')).toBeAttached();

  const [line, product] = await Promise.all(
    ['Line #21', 'Product #1'].map((name) => graph.card(name).boundingBox()),
  );
  await graph.press(product.x > line.x + line.width ? 'ArrowRight' : 'ArrowDown');
  await expect(graph.card('Product #1')).toBeFocused();
  await graph.press('Enter');
  await expect(graph.cards.filter({ hasText: 'more referrers' })).toHaveCount(1);
  await graph.show('Tree');
  await expect(graph.cursor).toHaveAccessibleName(/Product #1/);
});

test('a type can be renamed, given another id and merged, and the edits reset', async ({ app }) => {
  const graph = await openGraph(app, {
    id: 1,
    tags: [{ id: 1, name: 'new' }],
    roles: [{ id: 2, name: 'admin' }],
  });
  const name = app.frame.getByRole('textbox', { name: 'Type name' });
  await graph.card('Tag ×1').click();
  await expect(name).toHaveValue('Tag');
  await name.fill('Role');
  await expect(app.frame.getByRole('alert')).toContainText('Another type has this name');
  await name.fill('Label');
  await graph.press('Enter');
  await expect(graph.card('Label ×1')).toBeVisible();
  await app.frame.getByRole('combobox', { name: 'Id field' }).selectOption('name');

  await graph.card('Role ×1').click();
  await expect(name).toHaveValue('Role');
  await graph.button('Merge into').click();
  await app.frame.getByRole('menuitem', { name: 'Label' }).click();
  await expect(graph.card('Label ×2')).toBeVisible();
  await graph.show('Tree');
  await expect(graph.cursor).toHaveAccessibleName(/Label #admin/);

  await graph.show('Graph');
  await graph.button('Reset edits').click();
  await expect(graph.cards).toHaveCount(3);
});

test('exports keep markup as text', async ({ app }) => {
  const markup = '<img src=x>"&\u0001';
  const value = { id: markup };
  value[markup] = value;
  const graph = await openGraph(app, value);
  await graph.radio('Objects').click();
  await expect(graph.cards).toContainText('#<img src=x>"&');

  const svg = await graph.save('Save as SVG');
  expect(svg.name).toBe('unloop-objects.svg');
  const parsed = await app.frame.evaluate((text) => {
    const picture = new DOMParser().parseFromString(text, 'image/svg+xml');
    const tags = [...new Set([...picture.querySelectorAll('*')].map(({ localName }) => localName))].sort();
    const stroke = picture.querySelector('path').style.stroke;
    return { tags, stroke, text: picture.documentElement.textContent };
  }, svg.bytes.toString());
  expect(parsed).toMatchObject({ tags: ['g', 'path', 'rect', 'svg', 'text'], stroke: 'rgb(232, 113, 10)' });
  expect(parsed.text).toContain('<img src=x>"&');

  const png = await graph.save('Save as PNG');
  expect(png.bytes.subarray(1, 4).toString()).toBe('PNG');
  const width = Number(await graph.diagram.locator('svg').getAttribute('width'));
  expect(Math.abs(png.bytes.readUInt32BE(16) - 2 * width)).toBeLessThanOrEqual(2);

  const mermaid = (await graph.save('Save as Mermaid')).bytes.toString();
  expect(mermaid).toMatch(/^flowchart LR\n/);
  expect(mermaid).toContain('#60;img src#61;x#62;#34;#38;');
});

test('an error text and a runaway body have a diagram too', async ({ app }) => {
  for (const name of ['error.txt', 'runaway.json']) {
    const graph = await openGraph(app, sample(name));
    await expect(graph.edge(/cycle/).first()).toBeAttached();
  }
});

for (const theme of ['light', 'dark']) {
  test.describe(theme, () => {
    test.use({ theme });
    test('axe finds no violation', async ({ tab }) => {
      const graph = await openGraph(tab, shop(9));
      for (const mode of ['Types', 'Objects']) {
        await graph.radio(mode).click();
        await expect(graph.card(mode === 'Types' ? 'Order ×9' : 'Order #1')).toBeVisible();
        await expectAccessible(tab.window, '.graph-view');
      }
    });
  });
}
