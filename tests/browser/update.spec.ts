import { execFileSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { check, expect, test } from './support';

test.use({ cachesAtOnce: true });

const scriptOf = (page: Page) => page.locator('script[type=module]').getAttribute('src');

test('a new build waits while a log is open, and then opens that log', async ({ hilltop, page, site }, info) => {
  // In this build every file has another address, so nothing of the old one is left on the site.
  const next = info.outputPath('next');
  execFileSync(process.execPath, [
    'node_modules/vite/bin/vite.js',
    'build',
    '--outDir',
    next,
    '--assetsDir',
    'assets/next',
  ]);
  await hilltop.startLog();
  await hilltop.log('HB9AAA JN45LW TI');
  const log = hilltop.logPath();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');

  await test.step('it arrives in the middle of a QSO, and nothing happens', async () => {
    await hilltop.line.fill('HB9BBB JN36');
    site.folder = next;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect
      .poll(() => page.evaluate(async () => (await navigator.serviceWorker.ready).waiting?.state))
      .toBe('installed');
    await expect(hilltop.line).toHaveValue('HB9BBB JN36');
    await hilltop.log('HB9BBB JN36RW BE');
    expect(check(await hilltop.saveLog())).toMatchObject([{ qsos: { length: 2 } }]);
  });

  await test.step('neither Home nor a reload brings it on during the session', async () => {
    await hilltop.open('/');
    await page.reload();
    await expect(page.getByText('Ready for offline use')).toBeVisible();
    await expect(hilltop.control('Update now')).toBeHidden();
    expect(await scriptOf(page)).not.toContain('next');
  });

  await test.step('after the session it is offered, but not while another tab has the log open', async () => {
    await hilltop.setTime('2027-01-06T09:00:00Z');
    await page.reload();
    const other = await hilltop.newTab();
    await other.open(log);
    await hilltop.control('Update now').click();
    await expect(page.getByText('Close Hilltop’s other tabs first.')).toBeVisible();
    await expect(other.qsos).toHaveCount(2);
    await other.page.close();
  });

  await test.step('the new build has the log, offline too', async () => {
    await Promise.all([page.waitForEvent('load'), hilltop.control('Update now').click()]);
    expect(await scriptOf(page)).toContain('next');
    await hilltop.goOffline();
    await hilltop.open(log);
    await expect(hilltop.qsos).toHaveText([/HB9BBB/, /HB9AAA/]);
    expect(check(await hilltop.saveLog())).toMatchObject([{ qsos: { length: 2 } }]);
  });
});
