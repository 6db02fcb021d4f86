import { App } from './support/app';
import { expect, test } from './support/fixtures';
import { loadModule } from './support/load-module';
import { sample, screenOf } from './support/screen';

test('the toolbar button opens the app in a full tab', async ({ extension, context, page }) => {
  const { targetInfos } = await extension.session.send('Target.getTargets', { filter: [{ type: 'tab' }] });
  const { targetId } = targetInfos.find(({ url }) => url === page.url());
  const opened = context.waitForEvent('page');
  await extension.session.send('Extensions.triggerAction', { id: extension.id, targetId });

  const tab = await opened;
  await expect(tab).toHaveTitle('Unloop');
  const app = new App(extension, tab.mainFrame());
  await expect(screenOf(app).button('Paste').first()).toBeVisible();
  await app.paste(sample('flatted.json'));
  await expect(screenOf(app).verdict).toContainText('cycle');
});

test('the panel follows DevTools’ theme, also one chosen before it was shown', async ({ devtools }) => {
  await devtools.setTheme('dark');
  const root = (await devtools.showPanel()).locator('body');
  await expect(root).toHaveCSS('color-scheme', 'dark');
  await devtools.setTheme('light');
  await expect(root).toHaveCSS('color-scheme', 'light');
});

test('the panel can copy, read the clipboard and save a file', async ({ panel, app }) => {
  // Only a focused frame may read the clipboard.
  await panel.getByRole('checkbox', { name: 'Cycles only' }).click();
  await loadModule(panel, 'extension/host/clipboard.ts');
  await panel.evaluate(() => exported.copyText('Zoë\n<b>'));
  expect(await app.readClipboard()).toBe('Zoë\n<b>');
  await app.writeClipboard('from elsewhere');
  expect(await panel.evaluate(() => exported.readClipboard())).toBe('from elsewhere');

  await loadModule(panel, 'extension/host/save-file.ts');
  const saved = await app.download(() => panel.evaluate(() => exported.saveFile('a.json', new Blob(['[]']))));
  expect(saved).toEqual({ name: 'a.json', bytes: Buffer.from('[]') });
});

test('the app is not allowed to connect to any server', async ({ server, tab }) => {
  const url = server.serve('/outside', {});
  await expect(tab.frame.evaluate((url) => fetch(url, { mode: 'no-cors' }), url)).rejects.toThrow(
    'Failed to fetch',
  );
  expect(server.hits).toEqual([]);
});
