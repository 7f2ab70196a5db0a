import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './scripts/chromium.js';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // No test measures time. The limits only end one that hangs, also on a busy machine.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 360, height: 640 },
    hasTouch: true,
    locale: 'en-GB',
    timezoneId: 'Europe/Zurich',
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
  },
});
