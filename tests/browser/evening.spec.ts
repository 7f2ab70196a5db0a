import { readFileSync } from 'node:fs';
import { expect, expectAccessible, SWAC_NIGHT, test } from './support';

const BEFORE_START = '2027-01-05T17:50Z';
const AFTER_END = '2027-01-05T22:10Z';

test('from three hours before the start, the main button opens the real log', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2027-01-05T14:59Z' });
  const practice = hilltop.logPath();
  await hilltop.open('/', '2027-01-05T15:00Z');
  await hilltop.control('Start logging').click();
  await expect(hilltop.line).toBeVisible();
  expect(hilltop.logPath()).not.toBe(practice);
  await hilltop.open('/');
  // The practice log stayed empty, and is gone.
  await expect(page.getByRole('link', { name: /0 QSOs/ })).toHaveText([/Not sent/]);
});

test('practice hands mode, serials, remark and QSOs to the one real log of the session', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: BEFORE_START });
  const real = hilltop.logPath();
  await hilltop.open('/');
  await hilltop.control('Practise first').click();
  await expect(hilltop.line).toBeVisible();
  await hilltop.open(`${hilltop.logPath()}/setup`);
  await page.getByLabel('Send serial numbers').check();
  await page.getByLabel('Remark for the organiser').fill('Snow');
  await hilltop.control('Save').click();
  await hilltop.log('cw');
  await hilltop.setTime(SWAC_NIGHT);
  await page.reload();
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.control('Start the contest log').click();
  await expect.poll(() => hilltop.logPath()).toBe(real);
  await hilltop.log('DL1QAC 48OM');
  const file = readFileSync(await hilltop.saveLog(), 'utf8');
  expect(file).toMatch(/Snow.*HB9QAA;2;599;001;.*DL1QAC;2;599;002;/s);
  await hilltop.open('/');
  await expect(page.getByRole('link', { name: /\d QSO/ })).toHaveText([/2 QSOs/]);
});

test('a whole night in the practice log can still become the contest log', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2027-01-05T12:00Z' });
  await hilltop.log('HB9QAB 36RW BE');
  await hilltop.setTime(SWAC_NIGHT);
  await page.reload();
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.open(hilltop.logPath(), AFTER_END);
  await page.reload();
  await expect(page.getByText('Your QSOs of this contest are in a practice log.')).toBeVisible();
  await hilltop.control('Start the contest log').click();
  await expect(hilltop.qsos).toHaveText([/HB9QAA/]);
  await expect(page.getByText('1 QSO moved here from the practice log.')).toBeVisible();
  await expect(page.getByText('The contest has ended.')).toBeVisible();
  await expect(hilltop.control('Send it')).toHaveAttribute('href', /send$/);
});

test('Home leads with the running log of a contest that is not followed', async ({ hilltop, page }) => {
  await hilltop.open('/new?series=sac-cw', '2027-09-18T12:30Z');
  await page.getByLabel('My call sign').fill('HB9XYZ');
  await hilltop.control('Start logging').click();
  await expect(hilltop.line).toBeVisible();
  const log = hilltop.logPath();
  await hilltop.open('/');
  await hilltop.control('Continue logging').click();
  await expect.poll(() => hilltop.logPath()).toBe(log);
});

test('after the end, Home leads with sending that log, and then with its summary', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2026-12-01T18:05Z' });
  await hilltop.log('DL1QAC 48OM');
  await hilltop.open('/', SWAC_NIGHT);
  await hilltop.control('Start logging').click();
  await hilltop.log('HB9QAA 45LW TI', 'DL1QAC 48OM');
  await hilltop.open('/', AFTER_END);
  await hilltop.goOffline();
  await expect(page.getByRole('timer')).toHaveText('Ended');
  await expect(hilltop.control('Send log')).toBeInViewport();
  await expectAccessible(page);

  await hilltop.control('Summary').click();
  for (const text of ['803 points', 'Bonuses: 500 (JN45 TI)', 'Longest QSO: 172 km, DL1QAC', 'Last time: 172 (+631)']) {
    await expect(page.getByText(text)).toBeVisible();
  }
  await expectAccessible(page);
  const picture = readFileSync(await hilltop.download(hilltop.control('Save picture')));
  expect([picture.toString('latin1', 1, 4), picture.readUInt32BE(16)]).toEqual(['PNG', 1080]);
});

test('after a session without a log, Home leads with typing it up', async ({ hilltop, page }) => {
  await hilltop.open('', AFTER_END);
  await hilltop.control('Enter a paper log').click();
  await expect(page.getByLabel('Date')).toHaveValue('2027-01-05');
});

test('Home keeps the rarer screens one level down', async ({ hilltop, page }) => {
  await hilltop.open('', SWAC_NIGHT);
  await expect(hilltop.control('Check a log')).toBeVisible();
  await expect(hilltop.control('Settings')).toBeHidden();
  await page.getByText('More', { exact: true }).click();
  await expect(hilltop.control('Settings')).toBeVisible();
});

test('what is wrong with the own station is said before the start, and in the logger', async ({ hilltop, page }) => {
  await hilltop.open('', '2027-01-19T18:05Z');
  await hilltop.fillStation({ call: 'HB3XYZ', canton: '' });
  await expect(page.getByText('HB3 stations are not allowed on this band. Your canton is missing.')).toBeVisible();
  await hilltop.control('Start logging').click();
  await expect(hilltop.control('HB3 stations are not allowed on this band.')).toBeVisible();
  await hilltop.control('Hide this notice').click();
  await expect(hilltop.control('Your canton is missing.')).toBeVisible();

  await hilltop.open('/', '2027-02-02T18:05Z');
  await hilltop.fillStation();
  await expect(page.getByText('Your power is missing')).toBeVisible();
  await hilltop.open('/new?series=schwaben');
  await page.getByLabel('My call sign').fill('DL1XYZ');
  await expect(page.getByText('Your DOK is missing.')).toBeVisible();
});
