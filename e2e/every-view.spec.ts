import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';
import { sample, screenOf } from './support/screen';

const VIEWS = ['Tree', 'Graph', 'Simulate', 'Fix', 'Findings', 'Raw'];

async function visit(app, view) {
  await screenOf(app).show(view);
  await expect(app.frame.getByRole('tabpanel')).toHaveText(/\w{2}.*\w{2}/);
  await expect(app.frame.locator('progress')).toHaveCount(0);
}

test('markup in keys, values, addresses and class names stays text, and nothing is requested', async ({
  app,
  server,
  request,
}) => {
  const screen = screenOf(app);
  const markup = `<img id=planted src=${server.origin}/planted>`;
  const payload = {
    $id: '1',
    $type: `Shop.<b id=planted>Customer, Shop`,
    id: markup,
    password: markup,
    [markup]: [
      {
        $id: '2',
        id: 9,
        url: `${server.origin}/planted`,
        [`${markup}back`]: { $ref: '1' },
        lost: { $ref: markup },
      },
    ],
  };
  const requested = [];
  app.window.on('request', (sent) => requested.push(sent.url()));
  await request(`${server.serve('/customers', payload)}?q=${encodeURIComponent(markup)}`);
  await expect(screen.payloads).toContainText('<img id=planted');
  await screen.payloads.click();
  await expect(screen.verdict).toContainText('<img id=planted');

  for (const view of VIEWS) {
    await visit(app, view);
    await expect(app.frame.getByRole('tabpanel'), view).toContainText('<img id=');
    await expect(app.frame.locator('#planted, img'), view).toHaveCount(0);
  }
  expect(server.hits.filter((path) => /planted|customers/.test(path))).toEqual(['/customers']);
  expect(requested.some((url) => url.includes('GraphView'))).toBe(true);
  expect(requested.filter((url) => !/^(?:chrome-extension|devtools|blob|data):/.test(url))).toEqual([]);
});

test('the first load leaves out the diagram, the editor and the Java parser', async ({ tab }) => {
  const loaded = [];
  tab.window.on('request', (sent) => loaded.push(sent.url()));
  await tab.window.reload();
  await expect(tab.frame.getByRole('group', { name: 'Samples' })).toBeVisible();
  await screenOf(tab).open(sample('dotnet.json'));
  await expect(screenOf(tab).cursor).toBeVisible();
  expect(loaded.join()).toContain('session.worker');
  expect(loaded.filter((url) => /GraphView|SimulateView|FixView|Code|tree-sitter/.test(url))).toEqual([]);
});

for (const [theme, panelSize] of [
  ['light', 'large'],
  ['dark', 'right'],
]) {
  test.describe(`${theme}, ${panelSize}`, () => {
    test.use({ theme, panelSize });

    test('axe finds nothing serious in any view', async ({ tab }) => {
      const screen = screenOf(tab);
      await expectAccessible(tab.window);
      await screen.open('not { JSON');
      await expectAccessible(tab.window);
      await screen.open(
        `Got: ${sample('dotnet.json').replace('{"$ref":"1"}', '{"$ref":"99"}').replace('email', 'password')}`,
        'second.txt',
      );
      await expect(screen.cursor).toBeVisible();
      for (const view of VIEWS) {
        await visit(tab, view);
        await expectAccessible(tab.window);
      }

      await visit(tab, 'Tree');
      await screen.button('Find').click();
      await tab.frame.getByRole('textbox', { name: /^Find/ }).fill('order');
      await expect(screen.cursor.locator('mark')).toBeVisible();
      await expectAccessible(tab.window);
      await screen.cursor.click({ button: 'right' });
      await expect(tab.frame.getByRole('menu')).toBeVisible();
      await expectAccessible(tab.window);
      await screen.press('Escape');
      await screen.button(/repair/).click();
      await expect(tab.frame.getByRole('list', { name: 'Repairs' })).toBeVisible();
      await expectAccessible(tab.window);
    });
  });
}
