import { readFileSync } from 'node:fs';
import { expect, SWAC_NIGHT, test } from './support';
import { BERN, fakeGps, giveFix, RIGI, SAENTIS } from './support/phone';

test.describe('Use GPS', () => {
  test.beforeEach(async ({ hilltop, page }) => {
    await fakeGps(page);
    await page.clock.install({ time: SWAC_NIGHT });
    await hilltop.open();
    await hilltop.control('Use GPS').click();
  });

  test('a rough fix on a border names the neighbouring square and every canton', async ({ hilltop, page }) => {
    await giveFix(page, SAENTIS, { accuracy: 120 });
    await expect(page.getByText('JN47QF, ±120 m')).toBeVisible();
    await expect(page.getByText(/neighbouring square.*JN47QG/)).toBeVisible();
    for (const canton of ['AI', 'AR', 'SG']) await expect(hilltop.control(canton)).toBeVisible();
    await expect(page).toHaveTitle('GPS on');
    await page.getByLabel('My locator').fill('JN47QG');
    await expect(page).toHaveTitle('GPS off');
  });

  test('a good fix fills in the only canton, and stops the receiver', async ({ page }) => {
    await giveFix(page, BERN);
    await expect(page.getByLabel('My canton')).toHaveValue('BE');
    await expect(page).toHaveTitle('GPS off');
  });

  test('a cached fix is not final, and the clock is not blamed for it', async ({ page }) => {
    await giveFix(page, BERN, { ageMs: 3_600_000 });
    await expect(page.getByText('This position may be old')).toBeVisible();
    await expect(page.getByText('clock')).toBeHidden();
    await giveFix(page, SAENTIS);
    await expect(page.getByLabel('My locator')).toHaveValue('JN47QF');
    await expect(page.getByLabel('My canton')).toHaveValue('');
    await expect(page).toHaveTitle('GPS off');
  });

  test('an offset that stays while the fixes advance is a wrong clock', async ({ page }) => {
    await giveFix(page, RIGI, { ageMs: 3_590_000 });
    await page.clock.fastForward(1000);
    await giveFix(page, RIGI, { ageMs: 3_590_000 });
    await expect(page.getByText('differs from GPS time by 1 h 0 min')).toBeVisible();
  });

  test('slow GPS says how long it can take', async ({ page }) => {
    await expect(page).toHaveTitle('GPS on');
    await page.clock.fastForward(20_000);
    await expect(page.getByText('10 minutes')).toBeVisible();
  });
});

test('denied GPS gets a plain message', async ({ hilltop, page }) => {
  await page.addInitScript(() => {
    navigator.geolocation.watchPosition = (_onFix, onError) => {
      onError?.({ code: 1, PERMISSION_DENIED: 1 } as GeolocationPositionError);
      return 1;
    };
  });
  await hilltop.open('', SWAC_NIGHT);
  await hilltop.control('Use GPS').click();
  await expect(page.getByText('not allowed to see your location')).toBeVisible();
});

test('where GPS is allowed, a wrong site is noticed for any call, and the correction is offered', async ({
  hilltop,
  page,
  context,
}) => {
  await context.grantPermissions(['geolocation']);
  await fakeGps(page);
  await hilltop.startLog({ call: 'HB9XYZ' });
  await hilltop.log('DL1ABC JN36RW');
  await giveFix(page, SAENTIS, { ageMs: 3_600_000 });
  await giveFix(page, BERN);
  await expect(page.getByText('GPS says JN36RW BE, but the log says JN47FB SZ.')).toBeVisible();
  await expect(page).toHaveTitle('GPS off');
  await hilltop.control('Use JN36RW BE').click();
  await hilltop.control('It was wrong: correct all QSOs').click();
  await expect(hilltop.score).toHaveText('1');
  await hilltop.open('/');
  await expect(page.getByLabel('My locator')).toHaveValue('JN36RW');
});

test('without permission, the logger does not ask for GPS', async ({ hilltop, page }) => {
  await fakeGps(page);
  await hilltop.startLog();
  await hilltop.log('DL1ABC JN36RW');
  await expect(page).toHaveTitle('Hilltop');
});

test('a changed locator drops the name, height and summit of the old site, in every form', async ({
  hilltop,
  page,
}) => {
  const details = ['Name of the site', 'Height (m)', 'SOTA reference'].map((label) => page.getByLabel(label));
  await hilltop.startLog();
  for (const path of [`${hilltop.logPath()}/setup`, '/station']) {
    await hilltop.open(path);
    await page.getByLabel('My locator').fill('JN47FB');
    for (const field of details) await field.fill('1797');
    await page.getByLabel('My locator').fill('JN47F');
    await page.getByLabel('My locator').fill('JN47FB');
    for (const field of details) await expect(field).toHaveValue('1797');
    await page.getByLabel('My locator').fill('JN47QF');
    for (const field of details) await expect(field).toHaveValue('');
    await hilltop.control('Back').click();
    await expect(details[0] ?? hilltop.line).toBeHidden();
  }
});

test('a saved site brings its summit into the ADIF and SOTA files', async ({ hilltop, page }) => {
  await hilltop.open('/station', SWAC_NIGHT);
  await hilltop.goOffline();
  await hilltop.fillStation();
  await page.getByLabel('Name of the site').fill('Rigi Kulm');
  await page.getByLabel('Height (m)').fill('1797');
  await page.getByLabel('SOTA reference').fill('hb/sz-025');
  await hilltop.control('Save this site').click();
  await hilltop.control('Back').click();
  await hilltop.fillStation({ locator: 'JN37MD', canton: 'SZ' });
  await expect(page.getByText('JN37MD is not in SZ')).toBeVisible();
  await hilltop.control('Rigi Kulm').click();
  await hilltop.control('Start logging').click();
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.control('Send log').click();
  const saved = async (button: string) => readFileSync(await hilltop.download(hilltop.control(button)), 'utf8');
  expect(await saved('SOTA CSV')).toContain('V2,HB9XYZ/P,HB/SZ-025,05/01/27,1805,144MHz,SSB,HB9QAA');
  expect(await saved('ADIF')).toMatch(/<MY_ALTITUDE:4>1797/);
});
