import { readFileSync } from 'node:fs';
import { expect, SWAC_NIGHT, test } from './support';

test('a locator corrected on Home during the night is offered to the running log', async ({ hilltop, page }) => {
  await hilltop.startLog({ locator: 'JN47FC' });
  await hilltop.log('DL1ABC JN45LW');
  await hilltop.open('/');
  await page.getByLabel('My locator').fill('JN47FB');
  await expect(page.getByText('already have a log for this session: HB9XYZ/P JN47FC SZ')).toBeVisible();
  await hilltop.control('That is right').click();
  await expect(page.getByLabel('My locator')).toHaveValue('JN47FC');
  await page.getByLabel('My locator').fill('JN47FB');
  await hilltop.control('Correct that log').click();
  await hilltop.control('It was wrong: correct all QSOs').click();
  await expect(hilltop.score).toHaveText('131');
});

test('after a move, the QSOs so far keep the locator and the summit that they were made from', async ({
  hilltop,
  page,
}) => {
  await hilltop.open('/station', SWAC_NIGHT);
  await hilltop.fillStation();
  await page.getByLabel('SOTA reference').fill('HB/SZ-025');
  await hilltop.open('/');
  await hilltop.control('Start logging').click();
  await hilltop.log('DL1ABC JN45LW');
  await hilltop.open(`${hilltop.logPath()}/setup`);
  await page.getByLabel('My locator').fill('JN45LW');
  await page.getByLabel('I have moved: the QSOs so far keep JN47FB').check();
  await page.getByLabel('SOTA reference').fill('HB/TI-150');
  await hilltop.control('Save').click();
  await hilltop.log('DL1DEF JN45LW');
  await expect(hilltop.score).toHaveText('132');
  await hilltop.control('Send log').click();
  const saved = async (button: string) => readFileSync(await hilltop.download(hilltop.control(button)), 'utf8');
  const activations = await hilltop.downloadAll(hilltop.control('SOTA CSV'), 2);
  expect(activations.map((file) => readFileSync(file, 'utf8'))).toEqual([
    expect.stringMatching(/^.*SZ-025.*DL1ABC.*\r\n$/),
    expect.stringMatching(/^.*TI-150.*DL1DEF.*\r\n$/),
  ]);
  expect(await saved('ADIF')).toMatch(/DL1ABC.*SZ-025.*\r\n.*DL1DEF.*TI-150/);
});

test('a move is asked about until it is answered, is named to the organiser, and each site can be corrected', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.log('DL1ABC JN48OM', 'DL1ABD JN48OM');
  const score = await hilltop.shownScore();
  await hilltop.setTime('2027-01-05T20:00Z');
  await hilltop.control(/JN47FB SZ/).click();
  await page.getByLabel('My locator').fill('JN47HD');
  await page.getByLabel('My canton').fill('ZG');
  await expect(page.getByRole('radio')).toHaveCount(2);
  await expect(page.getByRole('radio', { checked: true })).toHaveCount(0);
  await hilltop.control('Save').click();
  await expect(page.getByText('2 QSOs are now scored from JN47HD.')).toBeVisible();
  await expect(hilltop.control('I have moved')).toBeVisible();
  await expect(hilltop.control('Enter')).toBeInViewport({ ratio: 0.9 });
  await page.reload();
  await hilltop.control('Send log').click();
  await expect(page.getByRole('heading', { name: '1 thing to check' })).toBeVisible();
  await hilltop.control('Back').click();
  await expect(hilltop.line).toBeVisible();
  await hilltop.control('I have moved').click();
  await expect(hilltop.score).toHaveText(String(score));
  await hilltop.log('DL1DEF JN48OM');

  await hilltop.control('Send log').click();
  await expect(
    page.getByRole('list', { name: 'Findings' }).getByRole('listitem').filter({ hasNotText: 'The newest rules' }),
  ).toHaveText([/JN47FB SZ \(2×\), JN47HD ZG \(1×\)\. Other programs read only one/]);
  const sites = /JN47FB SZ, 18:05 UTC, 2 QSO\r\n.*JN47HD ZG, 20:00 UTC, 1 QSO/;
  expect(readFileSync(await hilltop.download(hilltop.control('Save file')), 'utf8')).toMatch(sites);
  expect(decodeURIComponent((await hilltop.control(/^Write to/).getAttribute('href')) ?? '')).toMatch(sites);

  await hilltop.control('Fix').click();
  await page.getByLabel('Earlier locator').fill('jn47fc');
  await page.getByLabel('My locator').fill('JN47HE');
  await page.getByLabel(/^I have moved/).check();
  await expect(page.getByText('The rules may not allow a move')).toBeVisible();
  await page.getByLabel('It was wrong: correct only the QSOs from JN47HD').check();
  await hilltop.control('Save').click();
  await expect(page.getByText('1 QSO is now scored from JN47HE.')).toBeVisible();
  await hilltop.log('DL1DEF JN48OM');
  await hilltop.open(`${hilltop.logPath()}/summary`);
  await expect(page.getByRole('heading', { name: 'HB9XYZ/P · JN47FC, JN47HE' })).toBeVisible();
  await expect(page.getByText('3 QSOs, and 1 that does not count')).toBeVisible();
});

test('another locator on Home opens no second log of the session', async ({ hilltop, page }) => {
  await hilltop.startLog();
  const log = hilltop.logPath();
  await hilltop.open('/');
  await page.getByLabel('My locator').fill('JN47FC');
  await hilltop.control('Continue logging').click();
  await expect.poll(() => hilltop.logPath()).toBe(log);
});

test('a second log of one night takes a choice, and is named before sending', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('DL1ABC JN45LW');
  const log = hilltop.logPath();
  await hilltop.open('/new');
  await expect(hilltop.control('Open the log')).toHaveAttribute('href', `#${log}`);
  await hilltop.control('Start a second log').click();
  await hilltop.control('Send log').click();
  await expect(page.getByText('You have another log for this session')).toBeVisible();
});

test('a month later a portable station is asked about its site, until that has changed', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2026-12-01T18:05Z' });
  await hilltop.open('/', SWAC_NIGHT);
  const question = page.getByText('You were in JN47FB on Tue 1 Dec 2026');
  await expect(question).toBeVisible();
  await page.getByLabel('My locator').fill('JN47FC');
  await expect(question).toBeHidden();
});

test('the logger says that the own canton is missing, one tap from its field', async ({ hilltop, page }) => {
  await hilltop.startLog({ canton: '' });
  await hilltop.control('Your canton is missing.').click();
  await page.getByLabel('My canton').fill('SZ');
  await hilltop.control('Save').click();
  await expect(hilltop.line).toBeVisible();
  await expect(hilltop.control('Your canton is missing.')).toBeHidden();
  await expect(page.getByText(/JN47FB SZ/)).toBeVisible();
});

test('a new user on a microwave night starts the microwave log', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2027-01-26T18:05Z' });
  await expect(page.getByRole('heading', { level: 1 })).toContainText('5HB');
});

test('parked and half-typed lines come along from practice into the real log', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2027-01-05T12:00Z' });
  await hilltop.setTime(SWAC_NIGHT);
  await page.reload();
  await hilltop.line.fill('HB9AB');
  await hilltop.control('Park this line').click();
  await hilltop.line.fill('HB9DEF 36');
  const practice = hilltop.logPath();
  await hilltop.control('Start the contest log').click();
  await expect.poll(() => hilltop.logPath()).not.toBe(practice);
  await expect(hilltop.line).toHaveValue('HB9DEF 36');
  await hilltop.line.clear();
  await expect(hilltop.control('HB9AB')).toBeVisible();
});
