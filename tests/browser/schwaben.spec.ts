import { basename } from 'node:path';
import { check, expect, test } from './support';
import { printedSheet, startContest } from './support/contests';

const at = (clock: string) => `2027-01-02T${clock}:00Z`;
const SCHWABEN = { contest: 'Schwabencontest', time: at('07:05') };

test('one day of logging follows the slots offline and gives a file for each class', async ({ hilltop, page }) => {
  await startContest(hilltop, { ...SCHWABEN, call: 'DL1XYZ', fields: { 'My DOK': 'T01', 'My locator': 'JN58KI' } });
  await expect(page.getByText('80 m CW until 08:00 · from 08:00 80 m SSB')).toBeVisible();
  await hilltop.log('DK2QAA T05', 'DL0QAB Z30', 'HB9QAC 004', 'DK2QAA/P T05');
  await hilltop.setTime(at('08:00'));
  await hilltop.log('DK2QAA T05');
  await hilltop.setTime(at('12:10'));
  await hilltop.log('DN2QAD T12 JN58CB');
  await hilltop.setTime(at('13:30'));
  await hilltop.log('DN2QAD T12 58CB', 'DL1QAE P05 JN48OM');
  await expect(hilltop.score).toHaveText(String(21 + 21));

  await hilltop.control('Send log').click();
  for (const [format, extension] of Object.entries({ Cabrillo: 'LOG', STF: 'STF' })) {
    await page.getByLabel('Format').selectOption({ label: format });
    const files = await hilltop.saveAll();
    expect(files.map((file) => basename(file))).toEqual([`DL1XYZ-C.${extension}`, `DL1XYZ-D.${extension}`]);
    expect(check(...files)).toMatchObject([
      { rules: 'schwaben-2020', category: 'C', claimed: 21, score: 21 },
      { rules: 'schwaben-2020', category: 'D', claimed: 21, score: 21 },
    ]);
  }

  await hilltop.control('Print to send by post').click();
  await expect(printedSheet(page, 'Summary sheet')).toContainText([/· C ·.*Score: 21/, /· D ·.*Score: 21/]);
});

test('a station marked as a club is worth 10 points, in the next slot and in the file too', async ({
  hilltop,
  page,
}) => {
  await startContest(hilltop, { ...SCHWABEN, call: 'HB9XYZ', category: 'C · HF mixed' });
  await hilltop.log('DM7T T01');
  await expect(hilltop.score).toHaveText('5');
  await hilltop.qsos.getByRole('button').first().click();
  await hilltop.control('All fields').click();
  await page.getByLabel('This is a club station').check();
  await hilltop.control('Save').click();
  await expect(hilltop.score).toHaveText('10');
  await hilltop.setTime(at('08:05'));
  await hilltop.log('DM7T T01');
  await expect(hilltop.score).toHaveText('20');

  const [entry] = check(await hilltop.saveLog());
  expect(entry).toMatchObject({ category: 'C', score: 20 });
  expect(entry?.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
});

test('a listener is stopped after five entries with one counter-station', async ({ hilltop, page }) => {
  await startContest(hilltop, { ...SCHWABEN, call: 'DE1XYZ', category: 'E · Listeners' });
  await hilltop.log(...[...'ABCDE'].map((letter) => `DL1QA${letter} DK2QZZ T05`));
  await hilltop.line.fill('DL1QAF DK2QZZ T05');
  await expect(page.locator('#preview')).toContainText('DK2QZZ counts again after 5 more QSOs');
  await hilltop.log('DL1QAF DK2QZZ T05', 'DL0QAG DK2QYY Z30');
  await expect(hilltop.score).toHaveText('35');

  await hilltop.control('Send log').click();
  for (const label of ['Cabrillo', 'STF']) {
    await page.getByLabel('Format').selectOption({ label });
    expect(check(...(await hilltop.saveAll()))).toMatchObject([{ category: 'E', score: 35 }]);
  }
});

test('a DOK that comes one QSO late is offered to its station', async ({ hilltop, page }) => {
  await startContest(hilltop, { ...SCHWABEN, call: 'DL1XYZ', fields: { 'My DOK': 'T01', 'My locator': 'JN58KI' } });
  await hilltop.log('DK2QAA', 'DL0QAB Z30');
  await hilltop.line.fill('T05');
  await page
    .locator('.suggestions')
    .getByRole('button', { name: /DK2QAA/ })
    .click();
  await hilltop.line.press('Enter');
  await expect(hilltop.qsos).toHaveText([/DL0QAB 599 Z30/, /DK2QAA 599 T05/]);
});
