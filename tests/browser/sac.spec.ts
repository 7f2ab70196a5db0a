import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { check, expect, expectAccessible, test } from './support';
import { printedSheet, startContest } from './support/contests';

const SAC_CW = { contest: 'SAC CW', time: '2027-09-18T12:05:00Z' };

test('a European logs SAC offline, and the file checks to the score on screen', async ({ hilltop, page }) => {
  await startContest(hilltop, { ...SAC_CW, call: 'HB9XYZ' });
  await hilltop.line.fill('SM3QAA 17');
  await expect(page.getByText('New multiplier SM3')).toBeVisible();
  await hilltop.log(
    'SM3QAA 17',
    'SK3QAB 59',
    'OH0QAC 599',
    'SM3QAA 18',
    'DL1QAD 4',
    '7012',
    'SM3QAA 20',
    'LA/G3QAE 1021',
  );
  await expect(hilltop.score).toHaveText(String(5 * 4));

  await hilltop.control('Points and bonuses').click();
  await expect(page.getByRole('dialog')).toContainText('OJ0');
  await hilltop.control('Close').click();

  const file = await hilltop.saveLog();
  await expect(hilltop.control('Upload at www.sactest.net')).toBeVisible();
  expect(basename(file)).toBe('HB9XYZ.LOG');
  expect(readFileSync(file, 'utf8')).toMatch(/QSO: +7012 CW 2027-09-18 1205 HB9XYZ +599 007 +LA\/G3QAE +599 1021/);
  const [entry] = check(file);
  expect(entry).toMatchObject({ rules: 'sac-2024', category: 'SINGLE-OP', claimed: 20, score: 20 });
  expect(entry?.qsos.map(({ status }) => status).join(' ')).toBe('ok ok ok dupe invalid ok ok');

  await hilltop.control('Print the log').click();
  await expect(printedSheet(page, 'Summary sheet').getByRole('row')).toHaveText([
    /Band/,
    '40 m20022',
    '20 m31132',
    'Total51154',
  ]);
  await expect(printedSheet(page, 'Log').getByRole('row')).toHaveCount(1 + 7);
  await expect(printedSheet(page, 'Multiplier list').getByRole('listitem')).toHaveText(['LA0', 'SM3', 'OH0', 'SM3']);
  await expect(printedSheet(page, 'Duplicate list')).toContainText('SM3QAA ×2');
  await expectAccessible(page);
});

test('a Scandinavian multi-multi station works countries and numbers each band apart', async ({ hilltop }) => {
  await startContest(hilltop, { ...SAC_CW, call: 'SK3XYZ', category: 'Multi-multi' });
  await hilltop.log('DL1QAA 1', 'K1QAB 2', '40m', 'DL1QAA 3', '20m', 'DK2QAC 4');
  await expect(hilltop.score).toHaveText(String((2 + 3 + 2 + 2) * 3));

  const file = await hilltop.saveLog();
  expect(readFileSync(file, 'utf8').match(/(?<=SK3XYZ +599 )\d+/g)).toEqual(['001', '002', '001', '003']);
  expect(check(file)).toMatchObject([{ category: 'MULTI-MULTI', score: 27 }]);
});

test('a multi-one station is warned of the ten-minute rule before Enter and in the check', async ({
  hilltop,
  page,
}) => {
  await startContest(hilltop, { ...SAC_CW, call: 'K1XYZ', category: 'Multi-one' });
  await hilltop.log('SM3QAA 1', '40m', 'SM3QAA 2');
  await hilltop.line.fill('SM3QAB 3');
  await expect(page.locator('#preview')).toContainText('stay on 20 m until 12:15');
  await hilltop.log('SM3QAB 3');

  const [entry] = check(await hilltop.saveLog());
  expect(entry).toMatchObject({ category: 'MULTI-ONE', score: (1 + 3 + 3) * 2 });
  expect(entry?.findings.filter(({ code }) => code === 'ten-minute-rule')).toHaveLength(1);
});

test('a listener’s log under the rules of 2009 goes by mail and reads back', async ({ hilltop, page }) => {
  const time = '2010-09-18T12:05:00Z';
  await startContest(hilltop, { ...SAC_CW, time, call: 'DE1XYZ', category: 'Listener (SWL)' });
  await hilltop.log('SM3QAA K1QAB 17', 'OH2QAC DL1QAD 449 579 8', 'LA1QAE 5');
  await expect(hilltop.score).toHaveText('4');

  const [entry] = check(await hilltop.saveLog());
  await expect(page.getByText('CW DE1XYZ SWL')).toBeVisible();
  expect(entry).toMatchObject({ rules: 'sac-2009', category: 'SWL', score: 4 });
  await hilltop.control('Print to send by post').click();
  await expect(printedSheet(page, 'Log').getByRole('row').nth(2)).toContainText(/OH2QAC449579 008DL1QAD/);
});

test('an overlay and the use of the cluster are chosen for a new log, and reach the file', async ({
  hilltop,
  page,
}) => {
  await hilltop.open('', SAC_CW.time);
  await hilltop.control('Other contest or date').click();
  await page.getByLabel('Contest', { exact: true }).selectOption({ label: SAC_CW.contest });
  await page.getByLabel('My call sign').fill('HB9XYZ');
  await page.getByLabel('Overlay').selectOption('ROOKIE');
  await page.getByLabel('Assisted').click();
  await expect(page.getByLabel('Assisted')).toBeChecked();
  await hilltop.control('Start logging').click();
  await hilltop.log('SM3QAA 17');
  await page.goto(`${page.url()}/setup`);
  await expect(page.getByLabel('Overlay')).toHaveValue('ROOKIE');
  await page.getByLabel('Overlay').selectOption('WIRE-ONLY');
  await hilltop.control('Save').click();
  const text = readFileSync(await hilltop.saveLog(), 'utf8');
  expect(text).toMatch(/^CATEGORY-ASSISTED: ASSISTED\r\nCATEGORY-OVERLAY: WIRE-ONLY\r$/m);
  await expect(page.getByText('WIRE-ONLY ASSISTED').first()).toBeVisible();
});

test('on a laptop, a serial that comes one QSO late is offered, and the grid follows each QSO', async ({
  hilltop,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 760 });
  await startContest(hilltop, { ...SAC_CW, call: 'HB9XYZ' });
  const worked = page.locator('.goal-grid .worked');
  await hilltop.log('LA1QAC 5');
  await expect(worked).toHaveCount(1);
  await hilltop.log('SM3QAA', 'OH2QAB 7');
  await expect(worked).toHaveCount(2);
  await hilltop.line.fill('17');
  await page
    .locator('.suggestions')
    .getByRole('button', { name: /SM3QAA/ })
    .click();
  await hilltop.line.press('Enter');
  await expect(worked).toHaveCount(3);
  await expect(hilltop.qsos).toHaveText([/OH2QAB 599 007/, /SM3QAA 599 017/, /LA1QAC/]);
});
