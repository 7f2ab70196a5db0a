import { defineConfig } from '@playwright/test';
import browserTests from './playwright.config';

/** What drives a browser but needs more than a clone, or a machine to itself. Each has a script in package.json. */
export default defineConfig({
  ...browserTests,
  testDir: '.',
  workers: 1,
  timeout: 1_800_000,
  projects: [
    { name: 'install', testDir: 'tests/install' },
    { name: 'engines', testDir: 'tests/engines', timeout: 180_000 },
    { name: 'bench', testDir: 'bench', testMatch: 'app-*.bench.ts' },
    { name: 'screenshots', testDir: 'scripts', testMatch: 'screenshots.ts' },
  ],
});
