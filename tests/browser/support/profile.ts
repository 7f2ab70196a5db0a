import { chromium, test } from '@playwright/test';
import { Hilltop } from './hilltop';

/** A browser of its own with a profile on disk, as a user has. Playwright's usual tabs are private and store in memory. */
export async function launchProfile(site: Hilltop['site'], name = 'profile'): Promise<Hilltop> {
  const { launchOptions, viewport, locale, timezoneId, hasTouch } = test.info().project.use;
  const options = { ...launchOptions, viewport, locale, timezoneId, hasTouch };
  const context = await chromium.launchPersistentContext(test.info().outputPath(name), options);
  return new Hilltop(context.pages()[0] ?? (await context.newPage()), site);
}
