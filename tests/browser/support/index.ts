import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { Hilltop } from './hilltop';
import { publish, type Site } from './site';

export { type CheckedEntry, check, Hilltop, SWAC_NIGHT } from './hilltop';
export { expect };

interface Fixtures {
  /** Caching the whole app takes a quarter of a short test's time, so by default it waits for `goOffline`. */
  cachesAtOnce: boolean;
  site: Site;
  hilltop: Hilltop;
  /** Uncaught errors, policy violations and requests to the outside. Any that is left fails the test. */
  faults: string[];
}

/** Every test gets the production build on a site of its own, so `page.goto('./')` opens a fresh install. */
export const test = base.extend<Fixtures>({
  cachesAtOnce: [false, { option: true }],
  site: async ({ cachesAtOnce }, use) => {
    const site = await publish('dist', { holdsServiceWorker: !cachesAtOnce });
    await use(site);
    site.close();
  },
  baseURL: ({ site }, use) => use(site.url),
  context: async ({ context }, use) => {
    // Headless Chromium has a save picker that nobody can answer. A test that wants one brings its own.
    await context.addInitScript(() => Reflect.deleteProperty(window, 'showSaveFilePicker'));
    await use(context);
  },
  hilltop: ({ page, site }, use) => use(new Hilltop(page, site)),
  faults: [
    async ({ context, site }, use) => {
      const faults: string[] = [];
      context.on('weberror', (failure) => faults.push(failure.error().stack || failure.error().message));
      context.on('console', (message) => {
        if (message.text().includes('Content Security Policy')) faults.push(message.text());
      });
      context.on('request', (request) => {
        if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(site.url)) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export async function expectAccessible(page: Page, onlyRules?: string[]): Promise<void> {
  // Preloading fetches the style sheets, which fails offline; the legacy mode saves opening a second page.
  const builder = new AxeBuilder({ page }).options({ preload: false, resultTypes: ['violations'] }).setLegacyMode();
  const { violations } = await (onlyRules ? builder.withRules(onlyRules) : builder).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
