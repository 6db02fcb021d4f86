import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowser } from '../../src/cli/open/find-browser';
import { installPackages } from './debian';

export const browserPath = () => findBrowser() ?? chromium.executablePath();

/** Playwright's global set-up: with no browser on the machine, installs Debian's or else Playwright's. */
export default function ensureBrowser() {
  if (!existsSync(browserPath())) installPackages(['chromium']);
  if (existsSync(browserPath())) return;
  const install = ['node_modules/playwright/cli.js', 'install', '--no-shell', 'chromium'];
  execFileSync(process.execPath, install, { stdio: 'inherit' });
}
