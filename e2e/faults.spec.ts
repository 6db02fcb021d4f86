import { HARD_SHAPES } from '../src/testing/hard-shapes';
import { expect, test } from './support/fixtures';
import { sample, screenOf } from './support/screen';

async function sessionWorker(page) {
  for (const worker of page.workers()) if (worker.url().includes('session.worker')) return worker;
  throw new Error('The app has no session worker.');
}

test('a crashed worker restarts, and the payload keeps its place', async ({ tab }) => {
  const screen = screenOf(tab);
  await screen.open(sample('dotnet.json'));
  await screen.row(/^name/).first().click();
  const worker = await sessionWorker(tab.window);
  await worker.evaluate(() => void setTimeout(() => null.crash));
  await expect(screen.notices).toContainText('restarted');
  await screen.tree.press('ArrowDown');
  await expect(screen.path).toHaveText('$.email');
  expect(await sessionWorker(tab.window)).not.toBe(worker);
});

test('a slow regular expression can be cancelled, and Find works afterwards', async ({ tab }) => {
  const screen = screenOf(tab);
  await screen.open({ text: `${'a'.repeat(60)}!` });
  await screen.button('Find').click();
  await screen.button('Regular expression').click();
  const field = tab.frame.getByRole('textbox', { name: /^Find/ });
  const matches = tab.frame.getByRole('status', { name: 'Matches' });
  await field.fill('^(a+)+$');
  await screen.button('Cancel').click();
  await expect(matches).toHaveText('Cancelled.');
  await field.fill('a!');
  await expect(matches).toHaveText('1 of 1');
});

test('choosing another view or payload cancels long work', async ({ tab }) => {
  const screen = screenOf(tab);
  await screen.open({ text: `${'a'.repeat(60)}!` });
  await screen.button('Find').click();
  await screen.button('Regular expression').click();
  await tab.frame.getByRole('textbox', { name: /^Find/ }).fill('^(a+)+$');
  await expect(screen.button('Cancel')).toBeVisible();
  await screen.show('Raw');
  await expect(tab.frame.getByRole('region', { name: 'Text as received' })).toContainText('aaa!');
  await screen.show('Tree');
  await expect(screen.button('Cancel').first()).toBeVisible();
  await screen.open(sample('flatted.json'));
  await expect(screen.cursor).toHaveAccessibleName(/cycle/);
});

test('an error in one view leaves the others working', async ({ tab }) => {
  const screen = screenOf(tab);
  await screen.open(sample('dotnet.json'));
  await expect(screen.cursor).toBeVisible();
  await tab.frame.evaluate(() => {
    window.RealObserver = ResizeObserver;
    window.ResizeObserver = undefined;
  });
  await screen.show('Graph');
  await expect(tab.frame.getByRole('heading', { name: 'The Graph view ran into an error' })).toBeVisible();
  await tab.frame.evaluate(() => void (window.ResizeObserver = window.RealObserver));
  await screen.show('Tree');
  await expect(screen.cursor).toHaveAccessibleName(/cycle/);
});

test('damaged settings are set aside, not overwritten', async ({ extension, devtools }) => {
  await extension.helper.evaluate(() => chrome.storage.local.set({ settings: '{"version":1,"preserve' }));
  const panel = await devtools.showPanel();
  await expect(panel.getByRole('log')).toContainText('set aside');
  await panel.getByRole('checkbox', { name: 'Preserve log' }).check();
  await expect
    .poll(() => extension.helper.evaluate(() => chrome.storage.local.get(['settings', 'damaged:1:settings'])))
    .toEqual({
      settings: '{"version":1,"preserveLog":true}',
      'damaged:1:settings': '{"version":1,"preserve',
    });
});

for (const { name, text } of HARD_SHAPES) {
  test(`every view works on ${name}`, async ({ tab }) => {
    const screen = screenOf(tab);
    const settled = () => expect(tab.frame.locator('progress')).toHaveCount(0, { timeout: 120_000 });
    await screen.open(text());
    await screen.button('Expand all').click();
    await screen.tree.press('End');
    await expect(screen.cursor).not.toHaveAttribute('aria-level', '1');
    await expect(screen.cursor).toBeInViewport();
    expect(await screen.tree.getByRole('treeitem').count()).toBeLessThan(200);

    for (const view of ['Graph', 'Simulate', 'Fix', 'Findings', 'Raw']) {
      await screen.show(view);
      await expect(tab.frame.getByRole('tabpanel')).toHaveText(/\w{2}.*\w{2}/);
      await settled();
      await expect(tab.frame.getByRole('tabpanel')).not.toContainText(/did not finish|ran into an error/);
    }
    await expect(screen.notices).toBeEmpty();
  });
}
