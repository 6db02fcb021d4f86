import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { chromium } from '@playwright/test';
import { browserPath } from './ensure-browser';

const extensionFolder = resolve(import.meta.dirname, '../../dist/extension');

/** Resolves to the first truthy result of `probe`. */
export async function until(what, probe, timeout = 60_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    const result = await probe();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}.`);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
}

function createProfile() {
  const profile = mkdtempSync(join(tmpdir(), 'unloop-test-'));
  // In a window of its own, DevTools can take any size.
  const preferences = { currentDockState: '"undocked"', 'disable-locale-info-bar': 'true' };
  mkdirSync(join(profile, 'Default'));
  writeFileSync(join(profile, 'Default/Preferences'), JSON.stringify({ devtools: { preferences } }));
  return profile;
}

/** A browser with the built extension: headless, unless it is given an X display. */
export async function launchExtension(display) {
  const profile = createProfile();
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: browserPath(),
    headless: !display,
    env: display ? { ...process.env, DISPLAY: display, WAYLAND_DISPLAY: '' } : undefined,
    viewport: null,
    ignoreDefaultArgs: ['--disable-extensions'],
    args: ['--enable-unsafe-extension-debugging', '--remote-debugging-port=0', '--window-size=1400,900'],
  });
  const session = await context.browser().newBrowserCDPSession();
  const { id } = await session.send('Extensions.loadUnpacked', { path: extensionFolder });
  const [helper] = context.pages();
  await helper.goto(`chrome-extension://${id}/manifest.json`);
  const [port] = readFileSync(join(profile, 'DevToolsActivePort'), 'utf8').split('\n');
  return {
    context,
    /** A protocol session with the browser itself. */
    session,
    /** A page of the extension's origin, through which tests reach its storage and the clipboard. */
    helper,
    id,
    origin: `chrome-extension://${id}`,
    debuggingAddress: `http://127.0.0.1:${port}`,
    /** Playwright's own `page.close()` can wait for ever on a tab whose DevTools is closing. */
    async closeTabs() {
      await until('the tabs to close', async () => {
        const { targetInfos } = await session.send('Target.getTargets', { filter: [{ type: 'page' }] });
        const tabs = targetInfos.filter(({ url }) => url !== helper.url() && !url.startsWith('devtools://'));
        // A tab may have gone since it was listed.
        for (const { targetId } of tabs)
          await session.send('Target.closeTarget', { targetId }).catch(() => {});
        return tabs.length === 0;
      });
    },
    async close() {
      await context.close();
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
