import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { type EdiHeader, ediText, mailboxText } from '../unit/results/log-texts';
import { expect, expectAccessible, Hilltop, test } from './support';

const AARGAU = 'HB9QAA JN47AJ AG';
const TICINO = 'HB9QBB JN45LX TI';

const log = (station: string, qsos: string[], header: EdiHeader) =>
  ediText(station, qsos, { PClub: 'HB9XX', RName: 'Private Person', ...header });

// The path is 173 km. HB9QAA earns 500 for JN45 and TI, and HB9QBB 250 for JN47. In April HB9QAA has the canton wrong.
const TWO_NIGHTS = zipSync({
  'march/a.edi': strToU8(log(AARGAU, [`1900 ${TICINO}`], { day: '20210302' })),
  'march/b.edi': strToU8(log(TICINO, [`1901 ${AARGAU}`], { day: '20210302' })),
  'april/a.edi': strToU8(log(AARGAU, ['1900 HB9QBB JN45LX GR'], { day: '20210406' })),
  'april/b.edi': strToU8(log(TICINO, [`1902 ${AARGAU}`], { day: '20210406' })),
  'notes.txt': strToU8('Coffee, milk'),
});

async function drop(page: Page, name: string, bytes: Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]] as const,
  );
  await page.getByText('Add files').dispatchEvent('drop', { dataTransfer });
}

const rowOf = (page: Page, table: string, call: string) =>
  page.getByRole('table', { name: table }).getByRole('row', { name: call });

test.use({ viewport: { width: 1280, height: 800 } });

test('a zip of two nights becomes a results page, with a verdict that the manager overruled', async ({
  hilltop,
  page,
}) => {
  await hilltop.open('/desk');
  await hilltop.goOffline();
  await drop(page, 'logs.zip', TWO_NIGHTS);
  await expect(page.getByText('Wrong exchange: 1')).toBeVisible();
  await expectAccessible(page);

  await hilltop.control('HB9QAA').click();
  const qso = page.getByRole('list', { name: 'QSOs' });
  await expect(qso).toContainText('The canton sent was TI, not GR.');
  await expect(qso).toContainText('210406;1902;HB9QAA');
  await qso.getByLabel('QSO status').selectOption('Confirmed');
  await expect(qso).toContainText('Changed manually. The cross-check result was: Wrong exchange');
  await expectAccessible(page);

  await page.reload();
  await expect(qso).toContainText('Changed manually');
  await drop(page, 'the same again.zip', TWO_NIGHTS);
  await hilltop.control('Files not used 1').click();
  await expect(page.getByRole('list', { name: 'Files not used' })).toContainText('logs.zip/notes.txt');
  await hilltop.control('Year 2021').click();
  const html = readFileSync(await hilltop.download(hilltop.control('Save results page')), 'utf8');

  expect(html).not.toContain('Private Person');
  const results = await page.context().newPage();
  await results.setContent(html);
  const cells = async (table: string, call: string) =>
    (await rowOf(results, table, call).getByRole('cell').allInnerTexts()).filter(Boolean);
  expect(await cells('Annual ranking 2021, 2HB HP', 'HB9QAA')).toEqual(['1', 'HB9QAA', '673', '673', '1346']);
  expect(await cells('Annual ranking 2021, 2HB HP', 'HB9QBB')).toEqual(['2', 'HB9QBB', '423', '423', '846']);
  expect(await cells('Sections 2021', 'HB9XX')).toEqual(['1', 'HB9XX', '1096', '1096', '2192']);
});

test('on a phone, every score of the year is in sight without scrolling sideways', async ({ hilltop, page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await hilltop.open('/desk');
  await drop(page, 'logs.zip', TWO_NIGHTS);
  await hilltop.control('Year 2021').click();
  const scores = page.locator('td.number:last-child');
  await expect(scores).toHaveCount(7);
  const rightEdges = await scores.evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().right));
  expect(Math.max(...rightEdges)).toBeLessThan(320);
});

test('a late mail waits for the manager, who accepts it, changes its class and answers', async ({ hilltop, page }) => {
  const mail = `From: hb9qaa@example.org\nDate: 15 Mar 2021 10:00 +0000\n\n${log(AARGAU, [`1900 ${TICINO}`], {})}`;
  await hilltop.open('/desk');
  await page
    .getByLabel('Add files')
    .setInputFiles({ name: 'late.eml', mimeType: 'message/rfc822', buffer: Buffer.from(mail) });
  await expect(rowOf(page, 'Not ranked', 'HB9QAA')).toContainText('Late');

  await hilltop.control('HB9QAA').click();
  await page.getByLabel('Accept the late log').click();
  await page.getByLabel('Power class').selectOption('LP');
  await expect(hilltop.control('Confirmation e-mail')).toHaveAttribute(
    'href',
    /^mailto:hb9qaa@example.org\?.*2HB%20LP.*673/,
  );

  await page.reload();
  await page.goBack();
  await expect(rowOf(page, '2HB LP', 'HB9QAA')).toContainText('673');
  const reports = unzipSync(readFileSync(await hilltop.download(hilltop.control('Save all reports'))));
  expect(Object.values(reports).map((bytes) => strFromU8(bytes))).toEqual([expect.stringContaining('Score: 673')]);

  await hilltop.control('Remove this session').click();
  await expect(page.getByText('Drop the participants’ logs here')).toBeVisible();
  await hilltop.control('Undo').click();
  await expect(rowOf(page, '2HB LP', 'HB9QAA')).toBeVisible();
});

test('a log that names another contest is moved, and the season travels in the backup', async ({
  hilltop,
  page,
  browser,
  site,
}) => {
  const logs = zipSync({
    'a.edi': strToU8(log(AARGAU, [`1900 ${TICINO}`], { TName: 'Tuesday evening', PSect: 'SINGLE' })),
    'b.edi': strToU8(log(TICINO, [`1901 ${AARGAU}`], {})),
  });
  await hilltop.open('/desk');
  await drop(page, 'logs.zip', logs);
  await hilltop.control(/^VHF km/).click();
  await hilltop.control('HB9QAA').click();
  await page.getByLabel('Contest').selectOption('SwAC 144 MHz');
  await expect(hilltop.control(/^SwAC 144 MHz.*2 logs/)).toBeVisible();
  await page.getByLabel('Power class').selectOption('LP');
  await expect(page.getByText('2HB LP')).toBeVisible();
  await hilltop.open('/backup');
  const backup = await hilltop.download(hilltop.control('Save backup'));

  const elsewhere = new Hilltop(await browser.newPage(), site);
  await elsewhere.open('/backup');
  await elsewhere.page.getByLabel('Restore a backup').setInputFiles(backup);
  await expect(elsewhere.page.getByRole('alert')).toBeVisible();
  await elsewhere.open('/desk');
  await expect(elsewhere.page.getByText('Confirmed: 2')).toBeVisible();
  await expect(rowOf(elsewhere.page, '2HB LP', 'HB9QAA')).toContainText('673');
  await elsewhere.page.close();
});

const BERN = 'HB9QCC JN37MD BE';
const AARGAU_QSOS = [`1900 ${TICINO}`, `2130 ${BERN}`];
const SHORT_LOG = log(AARGAU, AARGAU_QSOS.slice(0, 1), {});
const RIGHT_ROWS = [
  { call: 'HB9QCC', score: 1027 },
  { call: 'HB9QAA', score: 1004 },
  { call: 'HB9QBB', score: 869 },
];

// HB9QAA sends a shorter log again, HB9QCC logs in local time, and HB9QBB is late with a file that is cut short.
const MAILBOX = strToU8(
  mailboxText([
    { received: '2021-03-03', attached: { 'full.edi': log(AARGAU, AARGAU_QSOS, {}), 'logo.png': '\x89PNG\0' } },
    { received: '2021-03-04', attached: { 'short.edi': SHORT_LOG } },
    { received: '2021-03-05', attached: { 'c.edi': log(BERN, [`2220 ${TICINO}`, `2230 ${AARGAU}`], {}) } },
    { received: '2021-03-06', text: 'No log this month.' },
    {
      received: '2021-03-20',
      attached: { 'b.edi': log(TICINO, [`1900 ${AARGAU}`, `2120 ${BERN}`], {}).replace('Records;2', 'Records;3') },
    },
  ]),
);

test('the manager settles the list, and after a reload publishes the right table', async ({ hilltop, page }) => {
  await hilltop.open('/desk');
  await drop(page, 'inbox.mbox', MAILBOX);
  await expect(page.getByText('4 items are still to be checked.')).toBeVisible();
  await hilltop.control(/^Check before publishing/).click();
  await expect(hilltop.control(/^Files not used/)).toHaveCount(0);
  await expectAccessible(page);
  const items = page.getByRole('list', { name: 'Check before publishing' }).getByRole('listitem');
  await expect(items).toHaveCount(4);
  for (const [done, name] of ['Use the other version', /1 h earlier/, 'Accept the late log', 'Dismiss'].entries()) {
    await items.getByRole('button', { name }).click();
    await expect(items).toHaveCount(3 - done);
  }

  await page.reload();
  await drop(page, 'exported again.mbox', MAILBOX);
  await expect(page.getByText('Nothing is new. 4 files are already here.')).toBeVisible();
  await expect(page.getByText('There is nothing to check.')).toBeVisible();
  await expect(page.getByText('Dismissed: 1')).toBeVisible();
  await expect(page.getByRole('list', { name: 'Changes by the contest manager' }).getByRole('listitem')).toHaveText([
    /HB9QAA.*full\.edi with 2 QSOs, received 2021-03-03/,
    /HB9QCC.*1 h earlier/,
    /HB9QBB.*late log is accepted/,
  ]);
  await hilltop.control(/^SwAC 144 MHz/).click();
  await expect(page.getByText('still to be checked')).toHaveCount(0);
  const { sessions } = JSON.parse(readFileSync(await hilltop.download(hilltop.control('Save JSON')), 'utf8'));
  expect(sessions).toMatchObject([{ rows: RIGHT_ROWS }]);

  await hilltop.control('HB9QCC').click();
  const report = readFileSync(await hilltop.download(hilltop.control('Save report')), 'utf8');
  expect(report).toMatch(/Changes by the contest manager\n- .*1 h earlier/);
  await page
    .getByRole('list', { name: 'Changes by the contest manager' })
    .getByRole('button', { name: 'Undo' })
    .click();
  await expect(items).toHaveCount(1);
});

test('the manager compares, saves, moves and removes versions, and a removed log stays removed', async ({
  hilltop,
  page,
}) => {
  await hilltop.open('/desk');
  await drop(page, 'inbox.mbox', MAILBOX);
  await hilltop.control('HB9QAA').click();
  const versions = page.getByRole('list', { name: 'Files received' }).getByRole('listitem');
  await expect(versions).toHaveText([/short\.edi counts/, /full\.edi replaced.*Only in this file: 21:30 HB9QCC/]);
  await expectAccessible(page);
  const short = versions.filter({ hasText: 'short.edi' });
  const original = await hilltop.download(short.getByRole('button', { name: 'Save original' }));
  expect(readFileSync(original, 'utf8')).toBe(SHORT_LOG);

  await short.getByText('Move this file', { exact: true }).click();
  await short.getByLabel('Move to').selectOption('VHF km');
  await short.getByRole('button', { name: 'Move', exact: true }).click();
  await expect(versions).toHaveText([/short\.edi counts/]);
  await hilltop.control('Remove this log').click();
  await expect(hilltop.control(/^VHF km/)).toHaveCount(0);

  await drop(page, 'exported again.mbox', MAILBOX);
  await expect(page.getByText('1 file was not added, because you removed it earlier.')).toBeVisible();
  await expect(rowOf(page, '2HB HP', 'HB9QAA')).toContainText('1’004');
  await hilltop.control('Add anyway').click();
  await expect(hilltop.control(/^VHF km/)).toBeVisible();
});
