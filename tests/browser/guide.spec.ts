import { expect, SWAC_NIGHT, test } from './support';

test('the guide opens offline from Home and the logger, and its examples can be typed', async ({ hilltop, page }) => {
  await hilltop.open('', SWAC_NIGHT);
  await hilltop.goOffline();
  await hilltop.control('Guide').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Your first night');
  const examples = (await page.locator('pre').allInnerTexts()).flatMap((block) => block.trim().split('\n'));
  await hilltop.control('Back').click();
  await hilltop.fillStation();
  await hilltop.control('Start logging').click();
  await hilltop.setTime('2027-01-05T20:00Z');
  await hilltop.log(...examples);
  await expect(hilltop.qsos).toHaveCount(7);

  await hilltop.line.fill('HB9S');
  for (const way of ['Menu', 'Typing help']) {
    await hilltop.control(way).click();
    await hilltop.control('Guide').click();
    await expect(page.getByRole('heading', { name: 'Send the log' })).toBeVisible();
    await hilltop.control('Back').click();
    await expect(hilltop.line).toHaveValue('HB9S');
  }
});

test.describe('in German', () => {
  test.use({ locale: 'de-CH' });

  test('the guide is in the language of the app', async ({ hilltop, page }) => {
    await hilltop.open('', SWAC_NIGHT);
    await hilltop.control('Anleitung').click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Der erste Contestabend');
  });
});

test('the guide keeps its place while an example is tried, and a time to come is marked', async ({ hilltop, page }) => {
  await hilltop.startLog();
  const openGuide = () => page.evaluate((log) => location.assign(`#/guide?back=${log}`), hilltop.logPath());
  const example = page.getByText('19:32 HB9PQR 47GJ ZH');
  await openGuide();
  await expect(async () => {
    await example.scrollIntoViewIfNeeded();
    await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    await expect(example).toBeInViewport({ timeout: 100 });
  }).toPass();
  await page.goBack();
  await hilltop.log('19:32 HB9PQR 47GJ ZH');
  await expect(hilltop.qsos).toHaveText([/19:32 UTC is in the future/]);
  await openGuide();
  await expect(example).toBeInViewport();
});
