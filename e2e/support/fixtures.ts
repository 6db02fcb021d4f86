import { test as base } from '@playwright/test';
import { App } from './app';
import { launchExtension } from './browser';
import { DevTools, PANEL_SIZES } from './devtools';
import { TestServer } from './server';

export { expect } from '@playwright/test';

/**
 * One browser serves all tests. Each test gets a new tab, a new DevTools window and empty storage.
 *
 *   test.use({ theme: 'dark', panelSize: 'right' });
 *   test('…', async ({ server, request, panel, app }) => {
 *     await request(server.serve('/orders', { id: 1 }));
 *     await panel.getByRole('option').click();
 *     await app.paste('{}');
 *   });
 */
export const test = base.extend({
  theme: ['light', { option: true }],
  /** `right`, `bottom`, `large` or `{ width, height }`. */
  panelSize: ['large', { option: true }],

  extension: [
    async ({ playwright: _playwright }, provide) => {
      const extension = await launchExtension();
      await provide(extension);
      await extension.close();
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  context: async ({ extension }, provide) => {
    await extension.helper.evaluate(() => chrome.storage.local.clear());
    await provide(extension.context);
    await extension.closeTabs();
  },

  server: async ({ context: _context }, provide) => {
    const server = await new TestServer().start();
    await provide(server);
    server.close();
  },

  /** The inspected page. */
  page: async ({ context, server }, provide) => {
    const page = await context.newPage();
    await page.goto(server.origin);
    await provide(page);
  },

  /** Makes the inspected page fetch an address and read the body, even one that breaks off. */
  request: async ({ page }, provide) => {
    const send = async ([url, init]) => {
      const response = await fetch(url, init);
      await response.arrayBuffer().catch(() => {});
    };
    await provide((url, init) => page.evaluate(send, [url, init]));
  },

  /** DevTools, open on `page`, before the Unloop panel has been shown. */
  devtools: async ({ extension, page, theme }, provide) => {
    const devtools = await DevTools.open(extension, page);
    await devtools.setTheme(theme);
    await provide(devtools);
    await devtools.close();
  },

  /** The panel's frame. */
  panel: async ({ devtools, panelSize }, provide) => provide(await devtools.showPanel(panelSize)),

  /** Paste, clipboard and downloads in the panel. */
  app: async ({ extension, panel }, provide) => provide(new App(extension, panel)),

  /** The app in a full tab, which starts much faster than DevTools. */
  tab: async ({ extension, context, theme, panelSize }, provide) => {
    const page = await context.newPage();
    await page.emulateMedia({ colorScheme: theme });
    await page.setViewportSize(PANEL_SIZES[panelSize] ?? panelSize);
    await page.goto(`${extension.origin}/index.html`);
    await page.waitForSelector('#root > *', { state: 'attached' });
    await provide(new App(extension, page.mainFrame()));
  },
});
