import { basename } from 'node:path';
import { check, expect, SWAC_NIGHT, test } from './support';

const RIGI = { latitude: 47.0567, longitude: 8.4853, accuracy: 8 };

test('a whole night offline, from the GPS fix to a file that checks to the score on screen', async ({
  hilltop,
  page,
  context,
}) => {
  await hilltop.open('', '2027-01-05T12:00:00Z');
  await expect(page.getByRole('timer')).toHaveText('Starts in 6 h 0 min');
  await hilltop.goOffline();

  await hilltop.setTime(SWAC_NIGHT);
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation(RIGI);
  await page.reload();
  await page.getByLabel('My call sign').fill('hb9xyz/p');
  await page.getByLabel('Power (W)').fill('50');
  await hilltop.control('Use GPS').click();
  await expect(page.getByLabel('My locator')).toHaveValue('JN47FB');
  await expect(page.getByLabel('My canton')).toHaveValue('SZ');
  await hilltop.control('Start logging').click();

  await hilltop.line.fill('hb9qaa 45lw ti');
  await expect(page.locator('#preview')).toContainText(/\+631.*131 km.*163°.*250 JN45.*250 TI/);
  await hilltop.log('hb9qaa 45lw ti', '37MD HB9QAB 57', 'DL1QAC JN48OM');
  await expect(hilltop.score).toHaveText('803');

  await hilltop.setTime('2027-01-05T19:10:00Z');
  await hilltop.line.fill('HB9QAA/P');
  await expect(page.locator('#preview')).toContainText('Duplicate: worked at 18:05');
  await hilltop.log('HB9QAA/P 45LW TI', 'cw', 'HB9QAA 45LW TI');
  await expect(hilltop.score).toHaveText('934');

  await hilltop.line.fill('HB9QAG 56');
  await page.reload();
  await expect(hilltop.line).toHaveValue('HB9QAG 56');
  await expect(hilltop.qsos).toHaveCount(5);

  await hilltop.control('Send log').click();
  await page.getByRole('listitem').filter({ hasText: 'HB9QAB' }).getByRole('link', { name: 'Fix' }).click();
  await hilltop.control(/^BE\b/).click();
  await hilltop.line.press('Enter');
  await expect(page.getByText('No faults found')).toBeVisible();
  await expect(page.getByText('Deadline: Tue 12 Jan 2027, 23:59')).toBeVisible();
  const file = await hilltop.download(hilltop.control('Save file'));

  const again = await hilltop.newTab();
  await again.open();
  await expect(again.score).toHaveText('1292');
  expect(basename(file)).toBe('2HB HB9XYZ.EDI');
  const [entry] = check(file);
  expect(entry).toMatchObject({ rules: 'swac-2024', call: 'HB9XYZ/P', power: 'LP', claimed: 1292, score: 1292 });
  expect(entry?.qsos.map(({ status }) => status)).toEqual(['ok', 'ok', 'ok', 'dupe', 'ok']);
});

test('a deleted QSO comes back with Undo, and its serial is not given twice', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.sendSerials();
  await hilltop.log('DL1QAC 48OM');
  await hilltop.qsos.first().click();
  await hilltop.control('Delete').click();
  await expect(hilltop.score).toHaveText('0');
  await expect(page.locator('#preview')).toContainText('You send 59 002 JN47FB SZ');
  await hilltop.control('Undo').click();
  await expect(hilltop.qsos).toHaveText([/DL1QAC.*#001/]);
});

test('lines typed without a pause are all logged, once each', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await page.keyboard.type('DL1QAA 48OM\n\nDL1QAB 48OM\ncw\nDL1QAB 48OM\nDL1');
  await expect(hilltop.qsos).toHaveText([/DL1QAB.*CW/, /DL1QAB.*SSB/, /DL1QAA/]);
  await expect(hilltop.line).toHaveValue('DL1');
});

test('outside a session the log is practice, cannot be mailed, and hands over when the contest begins', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog({ time: '2027-01-05T12:00:00Z' });
  await hilltop.log('DL1QAA 48OM');
  await expect(page.getByText('Practice', { exact: true })).toBeVisible();
  await expect(hilltop.score).toHaveText('172');
  expect(basename(await hilltop.saveLog())).toMatch(/^PRACTICE /);
  await expect(page.locator('a[href^="mailto:"]')).toHaveCount(0);

  await hilltop.setTime(SWAC_NIGHT);
  await hilltop.control('Back').click();
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.control('Start the contest log').click();
  await expect(hilltop.qsos).toHaveText([/HB9QAA/]);
  await expect(page.getByText('Practice', { exact: true })).toBeHidden();
});

test('a microwave night is typed up from paper, and gives a file for each band', async ({ hilltop, page }) => {
  await hilltop.open('/new', '2021-10-28T10:00:00Z');
  await page.getByLabel('Contest').selectOption('swac-5');
  await page.getByLabel('Date').selectOption('2021-10-26');
  await hilltop.fillStation();
  await hilltop.control('Start logging').click();
  await hilltop.log(
    '1710 HB9QAB 37MD BE',
    '1740 10g cw HB9QAB 37MD BE',
    '1755 ssb DL1QAC 48OM',
    '1725 13cm HB9QAN 46HV UR',
    '1830 76g cw HB9QAN 46HV UR',
  );
  await expect(hilltop.score).toHaveText('2362');
  await hilltop.control('Send log').click();
  const files = await hilltop.saveAll();
  expect(files).toHaveLength(3);
  expect(files.map((file) => basename(file))).toContain('5HB HB9XYZ 10GHz.EDI');
  expect(check(...files)).toMatchObject([{ claimed: 2362, score: 2362 }]);
});

test('moving to another hill changes no old log', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('DL1QAC 48OM');
  await hilltop.open('/', '2027-01-06T10:00:00Z');
  await hilltop.fillStation({ locator: 'JN37MD', canton: 'BE' });
  await expect(page.getByText('Send it by Tue 12 Jan 2027, 23:59')).toBeVisible();
  await page.getByRole('link', { name: /1 QSO 172/ }).click();
  await expect(hilltop.score).toHaveText('172');
});

test('a log does not start without a call and a full locator, and says which is missing', async ({ hilltop, page }) => {
  await hilltop.open('', SWAC_NIGHT);
  await hilltop.fillStation({ call: '', locator: 'JN47' });
  await hilltop.control('Start logging').click();
  await expect(page.getByRole('alert')).toHaveText(['Enter your call sign.', 'Six characters, like JN47FB.']);
});

test('changed details are kept when the screen is left without Save, unless they are incomplete', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.log('DL1ABC JN47FB');
  const log = hilltop.logPath();
  await hilltop.open(`${log}/setup`);
  await page.getByLabel('My locator').fill('JN45LW');
  await hilltop.control('Back').click();
  await expect(hilltop.score).toHaveText('131');

  await hilltop.open(`${log}/setup`);
  await page.getByLabel('My locator').fill('JN4');
  await hilltop.control('Back').click();
  await expect(page.getByText('Not saved: the station details')).toBeVisible();
  await expect(hilltop.score).toHaveText('131');
});
