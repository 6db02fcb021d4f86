import { defineConfig } from '@playwright/test';
import tests from '../../playwright.config';

export default defineConfig({
  ...tests,
  testMatch: '*.bench.ts',
  testDir: '.',
  globalSetup: '../support/ensure-browser.ts',
  timeout: 900_000,
  expect: { timeout: 120_000 },
  reporter: 'dot',
});
