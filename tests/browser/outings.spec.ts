import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import { SUMMIT_LIST } from '../support/summit-list';
import { check, expect, expectAccessible, SWAC_NIGHT, test } from './support';
import { fakeGps, giveFix, RIGI } from './support/phone';

const importList = (page: Page, text = SUMMIT_LIST) =>
  page
    .getByLabel('Import summit list')
    .setInputFiles({ name: 'summitslist.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

test('a SOTA activation is played offline, from the summit list to a file for each day', async ({ hilltop, page }) => {
  await fakeGps(page);
  await hilltop.open('', '2027-06-12T23:40:00Z');
  await hilltop.goOffline();
  await page.getByLabel('My call sign').fill('HB9XYZ/P');
  await hilltop.control('SOTA or plain log').click();

  await hilltop.control(/Choose my summit/).click();
  await hilltop.control(/Import the summit list/).click();
  await importList(page, 'Call,Name\nHB9QAA,Peter');
  await expect(page.getByRole('alert')).toContainText('summitslist.csv is not SOTA’s summit list');
  await importList(page);
  await expect(page.getByLabel('HB · Switzerland · 3 summits')).toBeChecked();
  await hilltop.control('Keep 1 association').click();

  await hilltop.control(/Choose my summit/).click();
  await hilltop.control('Use GPS').click();
  await giveFix(page, RIGI);
  await hilltop.control(/HB\/SZ-901 Testhorn, Südgipfel, 1798 m/).click();
  await expectAccessible(page);
  await hilltop.control('Save').click();
  const strip = page.locator('.activation-strip');
  await expect(strip).toContainText(/HB\/SZ-901 Testhorn.*Sat 12 Jun 2027 UTC.*0 of 4 stations/);

  await hilltop.log('7.032 CW HB9QAA 559 229 Peter', 'DL1QAB', '14.062 HB9QAA');
  await expect(hilltop.qsos.first()).toContainText('Already counted at 23:40');
  const preview = page.locator('#preview');
  await hilltop.line.fill('HB9QAC/P HB/TI-903');
  await expect(preview).toContainText('111 km 180° · Monte Prova, 1798 m');
  await hilltop.line.fill('HB9QAC/P HB/TI-930');
  await expect(preview).toContainText('Not in the summit list.');
  await hilltop.log('HB9QAC/P HB/TI-903', 'HB9QAD/P HB/SZ-901');
  await expect(strip).toContainText(/1 S2S.*3 of 4 stations/);
  await hilltop.log('F5QAE');
  await expect(strip).toContainText('Activated');
  await expectAccessible(page);

  await hilltop.setTime('2027-06-13T00:45:00Z');
  await hilltop.log('HB9QAA');
  await page.reload();
  await expect(strip).toContainText(/Sun 13 Jun 2027 UTC.*1 of 4 stations/);
  await expect(hilltop.score).toHaveText('5');

  await hilltop.control('Send log').click();
  await expect(page.getByText('HB/SZ-901 is activated, with 4 stations.')).toBeVisible();
  const files = await hilltop.saveAll();
  expect(files.map((file) => basename(file))).toEqual([
    'HB9XYZ HB-SZ-901 2027-06-12.csv',
    'HB9XYZ HB-SZ-901 2027-06-13.csv',
  ]);
  expect(check(...files)).toMatchObject([
    { rules: 'sota', score: 4 },
    { rules: 'sota', score: 1 },
  ]);
  await page.getByLabel('Format').selectOption({ label: 'ADIF' });
  const [adif = ''] = await hilltop.saveAll();
  expect(check(adif)).toMatchObject([{ rules: 'sota', claimed: 5, score: 5 }]);
  expect(readFileSync(adif, 'utf8')).toMatch(/<FREQ:5>7\.032 .*<COMMENT:5>Peter .*<MY_SOTA_REF:9>HB\/SZ-901/);
});

test('one night is typed once, and sent offline to SwAC, NAC and SOTA', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.goOffline();
  await hilltop.log('HB9QAA JN45LW TI');
  await hilltop.control('Menu').click();
  await page.getByLabel('NAC 144 MHz').check();
  await page.getByLabel('SOTA', { exact: true }).check();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await hilltop.log('OZ1QAB JO55WM', 'DL1QAC JN48EQ', 'HB9QAD/P JN46LJ TI HB/TI-903');
  await hilltop.line.fill('CW HB9QAA JN45LW TI');
  await expect(page.locator('#preview')).toContainText('Duplicate in NAC 144 MHz');
  await hilltop.log('CW HB9QAA JN45LW TI');
  const swacScore = await hilltop.shownScore();

  await hilltop.control('Send log').click();
  const entries = page.getByRole('list', { name: 'Entries' }).getByRole('button');
  await expect(entries).toHaveText([
    /^SwAC 144 MHz Not sent.*\.EDI.*2027/i,
    /^NAC 144 MHz Not sent.*1 duplicate NAC HB9XYZ 144MHz 2027-01-05\.EDI.*19 Jan 2027/,
    /^SOTA Not sent 4 .*2027-01-05\.csv/,
  ]);
  await expectAccessible(page);
  const shown = (await entries.locator('.number').allInnerTexts()).map((text) => Number(text.replace(/\D/g, '')));
  expect(shown[0]).toBe(swacScore);
  const save = async () =>
    check(...(await hilltop.saveAll())).map(({ rules, score, qsos }) => [rules, score, qsos.at(-1)?.status]);
  const mark = () => hilltop.control('Mark as sent').click();

  expect(await save()).toEqual([['swac-2024', shown[0], 'ok']]);
  await mark();
  await hilltop.control('Next: NAC 144 MHz').click();
  expect(await save()).toEqual([['nac-open', shown[1], 'dupe']]);
  // Neither the entry that was sent nor the one that was only saved is spoilt by this.
  await hilltop.control('Choose my summit').last().click();
  await page.getByRole('dialog').getByRole('textbox').first().fill('hb/sz-901');
  await hilltop.control('Save').click();
  await expect(entries.last()).toContainText('HB9XYZ HB-SZ-901 2027-01-05.csv');
  await expect(page.getByText(/Saved at .* Upload NAC HB9XYZ/)).toBeVisible();
  await mark();
  await hilltop.control('Next: SOTA').click();
  expect(await save()).toEqual([['sota', shown[2], 'dupe']]);
  await mark();

  await page.reload();
  await expect(entries.locator('.badge')).toHaveText(['Sent', 'Sent', 'Sent']);
});

test('GPS offers the summit for a contest too, and Home asks for the most urgent entry first', async ({
  hilltop,
  page,
}) => {
  await fakeGps(page);
  await hilltop.open('/summits?back=/', SWAC_NIGHT);
  await importList(page);
  await page.getByLabel(/^HB · Switzerland/).check();
  await hilltop.control('Keep 1 association').click();
  await page.getByLabel('My call sign').fill('HB9XYZ/P');
  await hilltop.control('Use GPS').click();
  await giveFix(page, RIGI);
  await hilltop.control(/HB\/SZ-901 Testhorn, Südgipfel, 1798 m/).click();
  await hilltop.fillStation();
  await hilltop.control('Start logging').click();
  await hilltop.log('HB9QAA JN45LW TI');
  await hilltop.control('Send log').click();
  expect(readFileSync(await hilltop.download(hilltop.control('SOTA CSV')), 'utf8')).toMatch(
    /^V2,HB9XYZ\/P,HB\/SZ-901,/,
  );

  await page.getByText('Also enter this log in').click();
  await page.getByLabel('NAC 144 MHz').check();
  await expect(page.getByRole('list', { name: 'Entries' })).toBeVisible();
  await hilltop.open('/', '2027-01-06T08:00:00Z');
  await expect(page.getByRole('heading', { name: 'SwAC 144 MHz', exact: true })).toBeVisible();
  await hilltop.control(/^NAC 144 MHz: send your log/).click();
  await expect(page.locator('.file-names')).toContainText('NAC HB9XYZ');
});
