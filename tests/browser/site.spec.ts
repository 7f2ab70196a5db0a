import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, SWAC_NIGHT, test } from './support';

const SAENTIS = { latitude: 47.2494, longitude: 9.3433 };

/** A receiver that gives one answer, or none. The page's title says whether it is running. */
const fakeGps = (page: Page, answer: object | number | null, clockAheadMs = 0) =>
  page.addInitScript(
    ([coords, aheadMs]) => {
      navigator.geolocation.watchPosition = (onFix, onError) => {
        document.title = 'GPS on';
        if (typeof coords === 'number') onError?.({ code: coords, PERMISSION_DENIED: 1 } as GeolocationPositionError);
        else if (coords) onFix({ coords, timestamp: Date.now() - aheadMs } as GeolocationPosition);
        return 1;
      };
      navigator.geolocation.clearWatch = () => {
        document.title = 'GPS off';
      };
    },
    [answer, clockAheadMs] as const,
  );

test('a rough fix on a border names the neighbouring square and every canton, and a wrong clock', async ({
  hilltop,
  page,
}) => {
  await fakeGps(page, { ...SAENTIS, accuracy: 120 }, 3_600_000);
  await hilltop.open('', SWAC_NIGHT);
  await hilltop.control('Use GPS').click();
  await expect(page.getByText('JN47QF, ±120 m')).toBeVisible();
  await expect(page.getByText('neighbouring square: JN47QG')).toBeVisible();
  await expect(page.getByText('differs from GPS time by 1 h 0 min')).toBeVisible();
  for (const canton of ['AI', 'AR', 'SG']) await expect(hilltop.control(canton)).toBeVisible();
  await expect(page).toHaveTitle('GPS on');
  await page.getByLabel('My locator').fill('JN47QG');
  await expect(page).toHaveTitle('GPS off');
});

test('the receiver stops once the fix is good', async ({ hilltop, page }) => {
  await fakeGps(page, { ...SAENTIS, accuracy: 5 });
  await hilltop.open('', SWAC_NIGHT);
  await hilltop.control('Use GPS').click();
  await expect(page).toHaveTitle('GPS off');
});

test('denied GPS gets a plain message', async ({ hilltop, page }) => {
  await fakeGps(page, 1);
  await hilltop.open('', SWAC_NIGHT);
  await hilltop.control('Use GPS').click();
  await expect(page.getByText('not allowed to see your location')).toBeVisible();
});

test('slow GPS says how long it can take', async ({ hilltop, page }) => {
  await fakeGps(page, null);
  await page.clock.install({ time: SWAC_NIGHT });
  await hilltop.open();
  await hilltop.control('Use GPS').click();
  await expect(page).toHaveTitle('GPS on');
  await page.clock.fastForward(20_000);
  await expect(page.getByText('it can take 10 minutes')).toBeVisible();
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
