import type { Page } from '@playwright/test';
import { expect, test } from './support';

/** A share sheet that says yes to everything, and then takes only what `allowed` matches, as Chrome on Android does. */
const fakeShareSheet = (page: Page, allowed: string) =>
  page.addInitScript((pattern) => {
    navigator.canShare = () => true;
    navigator.share = async ({ files = [] } = {}) => {
      if (!files.every(({ name, type }) => new RegExp(pattern).test(name) && type === 'text/plain')) {
        throw new DOMException('Permission denied', 'NotAllowedError');
      }
      document.title = files.map(({ name }) => name).join();
    };
  }, allowed);

test('the real file is shared where that works; sharing does not mark it as sent, and an edit undoes the mark', async ({
  hilltop,
  page,
}) => {
  await fakeShareSheet(page, '.');
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.control('Send log').click();
  await hilltop.control('Share by e-mail').click();
  await expect(page).toHaveTitle('2HB HB9XYZ.EDI');
  await hilltop.control('Mark as sent').click();
  await expect(page.getByText('Marked as sent.')).toBeVisible();

  await hilltop.control('Back').click();
  await hilltop.log('DL1QAC 48OM');
  await hilltop.control('Send log').click();
  await expect(page.getByText('The log has changed since you sent it.')).toBeVisible();
});

test('a refused share leads to saving and mailing', async ({ hilltop, page }) => {
  await fakeShareSheet(page, '\\.txt$');
  await hilltop.startLog();
  await hilltop.control('Send log').click();
  await hilltop.control('Share by e-mail').click();
  await expect(page.getByRole('alert')).toContainText('Save it, then attach it');
  await expect(hilltop.control('Write to swac@uska.ch')).toHaveAttribute(
    'href',
    /^mailto:swac@uska\.ch\?subject=[^ +]*HB9XYZ[^ +]*$/,
  );
});

test.describe('Chrome on Android', () => {
  test.use({ userAgent: 'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36' });

  test('is not asked to share an EDI file, and offers a .txt copy as the last resort', async ({ hilltop, page }) => {
    await fakeShareSheet(page, '\\.txt$');
    await hilltop.startLog();
    await hilltop.control('Send log').click();
    await page.getByText('If nothing else works').click();
    await expect(hilltop.control('Share by e-mail')).toBeHidden();
    await hilltop.control('Share a .txt copy').click();
    await expect(page).toHaveTitle('2HB HB9XYZ.EDI.txt');
  });
});
