import { defineConfig } from '@playwright/test';
import tests from '../playwright.config';

export default defineConfig({
  ...tests,
  testDir: '../e2e/bench',
  testMatch: '**/*.bench.ts',
  globalSetup: '../e2e/support/ensure-browser.ts',
  timeout: 900_000,
  expect: { timeout: 120_000 },
  reporter: 'dot',
});
