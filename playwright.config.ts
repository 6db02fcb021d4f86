import { defineConfig } from '@playwright/test';

// The tests drive dist/extension: build it first.
export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/support/ensure-browser.ts',
  workers: 1,
  forbidOnly: !!process.env.CI,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { actionTimeout: 45_000 },
  reporter: 'list',
});
