// Renders public/icons/icon.svg at the sizes that the manifest names.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright';
import manifest from '../manifest.json';
import { findBrowser } from '../src/cli/open/find-browser';

const svg = readFileSync('public/icons/icon.svg', 'utf8');
const browser = await chromium.launch({ executablePath: findBrowser() });
const page = await browser.newPage();
for (const [name, path] of Object.entries(manifest.icons)) {
  const size = Number(name);
  // The Web Store asks for a clear border around the largest icon.
  const margin = size === 128 ? 16 : 0;
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<body style="margin: ${margin}px; display: grid">${svg}</body>`);
  await page.screenshot({ path: `public/${path}`, omitBackground: true });
}
await browser.close();
