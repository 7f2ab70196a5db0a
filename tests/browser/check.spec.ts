import { truncateSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import { adif, edi, mailWith, THREE_QSOS, THREE_QSOS_SCORE } from '../support/sample-logs';
import { check, expect, expectAccessible, test } from './support';
import { pick } from './support/pick';

const MORNING_AFTER = '2027-01-06T08:00:00Z';

const trueScore = (page: Page) => page.getByRole('status', { name: 'Calculated score' });
const scoredQso = (page: Page) => page.getByRole('status', { name: 'Check result' });

test('a log kept in local time and short of a canton is mended offline and saved clean', async ({ hilltop, page }) => {
  await hilltop.open('/check', MORNING_AFTER);
  await hilltop.goOffline();
  const records = [
    '270105;1902;HB9QAA;1;59;;59;;;JN45LW;131',
    '270105;2109;HB9QAB;1;59;;59;;BE;JN37MD;107',
    '270105;2245;DL1QAC;1;59;;59;;;JN48OM;172',
  ];
  await pick(page, 'tuesday.txt', edi(records, { CToSc: 410 }));
  await expect(trueScore(page)).toHaveText('358');
  await expect(scoredQso(page)).toContainText('3 errors');
  await expect(page.getByRole('list', { name: 'Findings' })).toContainText('costs 631');
  await expect(page.getByRole('table', { name: 'Claimed and calculated score' })).toContainText('−172');
  await expectAccessible(page);

  const fix = (text: string) =>
    page
      .getByRole('list', { name: 'Suggested fixes' })
      .getByRole('listitem')
      .filter({ hasText: text })
      .getByRole('button');
  await fix('1 h earlier').click();
  await expect(trueScore(page)).toHaveText('530');
  await hilltop.control('Undo').click();
  await expect(trueScore(page)).toHaveText('358');
  await fix('1 h earlier').click();
  await expect(trueScore(page)).toHaveText('530');
  await fix('to TI').click();
  await expect(trueScore(page)).toHaveText('1’161');

  await hilltop.control('Import and send').click();
  const saved = await hilltop.download(hilltop.control('Save file'));
  expect(basename(saved)).toBe('2HB HB9XYZ.EDI');
  const [entry] = check(saved);
  expect(entry).toMatchObject({ claimed: THREE_QSOS_SCORE, score: THREE_QSOS_SCORE });
  expect(entry?.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
});

test('a dropped log is scored by the edition and the class that the user chooses', async ({ hilltop, page }) => {
  await hilltop.open('/check', MORNING_AFTER);
  await expectAccessible(page);
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], '2HB HB9XYZ.EDI'));
      return data;
    },
    edi(THREE_QSOS).replace(';BE;', ';;'),
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(trueScore(page)).toHaveText('803');

  await page.getByText('Change', { exact: true }).click();
  await page.getByLabel('Rules').selectOption('swac-2020');
  await expect(trueScore(page)).toHaveText('1’161');
  await page.getByLabel('Category').selectOption('2HB HP');
  await expect(page.getByText('SwAC 144 MHz · 2HB HP')).toBeVisible();

  await hilltop.control('Import and edit').click();
  await expect(hilltop.qsos).toHaveCount(3);
  expect(await hilltop.shownScore()).toBe(THREE_QSOS_SCORE);
});

test('a pasted log of an unknown contest is listed, converted, and given rules', async ({ hilltop, page }) => {
  await hilltop.open('/check', MORNING_AFTER);
  await hilltop.control('Paste text').click();
  await page.getByRole('textbox').fill(adif([{ contest_id: 'HELVETIA', qso_date: '20260425' }]));
  await hilltop.control('Check').click();
  await expect(page.getByRole('table', { name: '1 QSO' })).toContainText('HB9QAA');
  await expect(trueScore(page)).toHaveCount(0);

  await hilltop.control('Save as…').click();
  await page.getByLabel('Format').selectOption('cabrillo');
  expect(check(await hilltop.download(hilltop.control(/\.log$/)))).toMatchObject([{ qsos: [{ call: 'HB9QAA' }] }]);
  await hilltop.control('Close').click();

  await page.getByLabel('Contest').selectOption('distance');
  await expect(trueScore(page)).toHaveText('131');
});

test('of a general log of 15,000 QSOs, read in a worker with progress, one session is taken', async ({
  hilltop,
  page,
}) => {
  const everyday = Array.from({ length: 14_998 }, (_, index) => ({
    qso_date: `${2019 + (index % 8)}0301`,
    band: '20m',
    comment: 'x'.repeat(60),
  }));
  await hilltop.open('/check', MORNING_AFTER);
  const progress = page.getByRole('progressbar').waitFor();
  await pick(page, 'wsjtx_log.adi', adif([...everyday, {}, { qso_date: '20261201' }]));
  await progress;
  await expect(scoredQso(page)).toContainText('Choose the session', { timeout: 30_000 });
  expect(page.workers()).toHaveLength(1);
  await expect(page.getByRole('table', { name: '15000 QSOs' }).getByRole('row')).toHaveCount(51);
  await hilltop.control('Next page').click();
  await expect(page.getByText('51–100')).toBeVisible();

  await page.getByLabel('Session').selectOption('swac-2 2027-01-05');
  await expect(trueScore(page)).toHaveText('631');
  await expect(page.getByRole('list', { name: 'Findings' })).toContainText('14999 other QSOs are ignored');
});

test('a file that is too large or no log is refused by name, and the others are checked', async ({
  hilltop,
  page,
}, info) => {
  const files = { 'huge.adi': '', 'mail.txt': 'Dear manager', 'log.edi': edi(THREE_QSOS) };
  for (const [name, text] of Object.entries(files)) writeFileSync(info.outputPath(name), text);
  truncateSync(info.outputPath('huge.adi'), 100_000_000);
  await hilltop.open('/check', MORNING_AFTER);
  await page.getByLabel('Choose files').setInputFiles(Object.keys(files).map((name) => info.outputPath(name)));
  await expect(page.getByRole('alert')).toHaveText([/huge.adi is larger than the limit/, /mail.txt is not a log/]);
  await expect(trueScore(page)).toHaveText('1’161');
});

test('digital contacts are merged into the open log once, however often the file is added', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA JN45LW TI');
  const mergePath = `${hilltop.logPath()}/merge`;
  const file = adif([{ mode: 'SSB', time_on: '1806' }, {}, { qso_date: '20250301' }]);

  await hilltop.open(mergePath);
  await pick(page, 'wsjtx_log.adi', file);
  await expect(page.getByText('New: 1. Already in the log: 1. Other times or bands: 1.')).toBeVisible();
  await expectAccessible(page);
  await hilltop.control('Add 1 QSO').click();
  await expect(hilltop.qsos).toHaveCount(2);
  expect(await hilltop.shownScore()).toBe(762);

  await hilltop.open(mergePath);
  await pick(page, 'wsjtx_log.adi', file);
  await expect(page.getByText('New: 0. Already in the log: 2.')).toBeVisible();
});

test('the log attached to a saved mail is checked offline', async ({ hilltop, page }) => {
  await hilltop.open('/check', MORNING_AFTER);
  await hilltop.goOffline();
  await pick(page, 'sent.eml', mailWith({ 'summit.jpg': 'JFIF', '2HB HB9XYZ.EDI': edi(THREE_QSOS) }));
  await expect(trueScore(page)).toHaveText('1’161');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('of a mail with two logs, neither is merged unasked', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.open(`${hilltop.logPath()}/merge`);
  await pick(page, 'two.eml', mailWith({ 'a.edi': edi(THREE_QSOS), 'b.adi': adif([{}]) }));
  await expect(page.getByRole('alert')).toContainText('two.eml contains several logs');
  await pick(page, 'emptied.eml', mailWith({ 'a.edi': edi(THREE_QSOS), 'b.adi': ' ' }));
  await expect(page.getByRole('alert')).toContainText('emptied.eml contains several logs');
});

test('pasted cells are scored once the user has named a column and the own station', async ({ hilltop, page }) => {
  await hilltop.open('/check', MORNING_AFTER);
  await hilltop.control('Try an example').click();
  await expect(page.getByRole('list', { name: 'Suggested fixes' })).toContainText('from 530 to 1’161');
  await hilltop.control('Close this log').click();

  await pick(page, 'cells.txt', 'Datum\tZeit\tRufzeichen\tStandort\tKanton\n5.1.2027\t18:02\tHB9QAA\tJN45LW\tTessin');
  await page.getByLabel('What is in the column “Standort”?').selectOption({ label: 'Locator' });
  await page.getByLabel('My call sign').fill('hb9xyz/p');
  await page.getByLabel('My locator').fill('jn47fb');
  await page.getByLabel('My canton').fill('Schwyz');
  await expectAccessible(page);
  await hilltop.control('Use these').click();
  await expect(trueScore(page)).toHaveText('631');
  await expect(scoredQso(page)).toHaveText('This log is OK.');
});

test('a fix outlasts a column question, and a second paste and night are entries of their own', async ({
  hilltop,
  page,
}) => {
  const paste = async (text: string) => {
    await hilltop.control('Paste text').click();
    await page.getByRole('textbox', { name: 'Pasted text' }).fill(text);
    await page.getByRole('button', { name: 'Check', exact: true }).click();
  };
  await hilltop.open('/check', MORNING_AFTER);
  await paste('HB9XYZ/P JN47FB SZ\nDatum;Zeit (MEZ);Call;Locator;Kanton;Wetter\n5.1.2027;20:02;HB9QAA;JN45LW;TI;Nebel');
  await hilltop.control('Apply').click();
  await expect(hilltop.control('Apply')).toBeHidden();
  await page.getByLabel('What is in the column “Wetter”?').selectOption({ label: 'Not needed' });
  await expect(scoredQso(page)).toHaveText('This log is OK.');

  await paste('1.12.2026\n1805 dl1qac jn48om\n1807 dl1qad jn48om\n5.1.2027\n1802 dl1qac jn48om');
  await page.getByLabel('Contest', { exact: true }).selectOption({ label: 'SwAC 144 MHz' });
  await page.getByLabel('My call sign').fill('hb9xyz');
  await page.getByLabel('My locator').fill('jn47fb');
  await page.getByLabel('My canton').fill('sz');
  await hilltop.control('Use these').click();
  await expect(page.getByLabel('3 logs').getByRole('option')).toHaveText([
    'Pasted text · 631',
    '2026-12-01 · SwAC 144 MHz · HB9XYZ · 344',
    '2027-01-05 · SwAC 144 MHz · HB9XYZ · 172',
  ]);
});

test('Send log warns where only a remark of Hilltop carries what changes the score', async ({ hilltop, page }) => {
  await hilltop.open('/check', MORNING_AFTER);
  await pick(page, 'wsjtx.adi', adif([{ mode: 'FT8' }]));
  await hilltop.control('Import and send').click();
  await expect(page.getByText('Other programs will score this file at 631, not 0')).toContainText('mode (FT8)');
});
