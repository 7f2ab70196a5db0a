import type { Page } from '@playwright/test';
import { expect, type Hilltop, SWAC_NIGHT, test } from './support';
import { logPastNights, startNight } from './support/past-nights';

const openChase = (hilltop: Hilltop) => hilltop.control('Map and targets').click();
const itemsOf = (page: Page, name: string) => page.getByRole('list', { name }).getByRole('listitem');

const turnPhone = (page: Page, type: string, reading: object) =>
  page.evaluate(([type, reading]) => dispatchEvent(Object.assign(new Event(type), reading)), [type, reading] as const);

test('the chase screen says what is still to get, and how the night compares', async ({ hilltop, page }) => {
  const { early, october } = await logPastNights(hilltop);
  await startNight(hilltop, SWAC_NIGHT);
  await hilltop.log('HB9AAA JN45LW TI');
  const tonight = await hilltop.shownScore();
  await hilltop.setTime('2027-01-05T18:30Z');
  await openChase(hilltop);

  await expect(itemsOf(page, 'Still needed')).toHaveCount(10);
  await expect(itemsOf(page, 'Still needed').first()).toHaveText(/JN35 \+1250 HB9VVV\/P\sJN35QX\s?2[01]\d°/);
  await expect(itemsOf(page, 'Regular stations not yet worked')).toHaveText([
    /DL1BBB 2 sessions JN58TD · 267 km\s?62°/,
  ]);
  await expect(itemsOf(page, 'Work again in another mode')).toHaveText([/HB9AAA CW RTTY/]);
  const pace = page.getByRole('region', { name: 'Progress' });
  await expect(pace.getByRole('definition')).toHaveText([
    String(tonight),
    '3 h 30 min',
    '1 QSO',
    `${tonight - 500} km`,
  ]);
  await expect(pace).toContainText(`${early - tonight} behind your best session`);
  await expect(pace).toContainText(
    new RegExp(`6 Oct 2026: ${early} at this time, ${String(october).replace(/(?=\d{3}$)/, '’')} at the end`),
  );
});

test('the map marks the bonuses, answers a tap, and moves by drag, pinch and button', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.goOffline();
  await hilltop.log('HB9AAA JN45LW TI', 'F1CCC JN18EU');
  await openChase(hilltop);
  const map = page.getByRole('application', { name: 'Map' });
  const label = (text: string) => map.getByText(text, { exact: true });
  const reading = page.locator('.map-reading');
  for (const text of ['✓ TI', '✓ JN45', 'VS', 'GR', 'UR', 'JN35', 'JN56']) await expect(label(text)).toBeVisible();
  await expect(page.getByText('Bundesamt für Statistik (BFS), GEOSTAT')).toBeVisible();

  await label('GR').tap();
  await expect(reading).toHaveText(/JN46[ST][OPQ] GR\s+\d+ km\s+11\d°/);

  await expect(label('F1CCC')).toBeHidden();
  await hilltop.control('All QSOs').click();
  await label('F1CCC').tap();
  await expect(reading).toHaveText(/JN18EU\s+49\d km\s+29\d°\s+F1CCC/);

  await hilltop.control('Switzerland').click();
  const touch = await page.context().newCDPSession(page);
  const swipe = async (from: number[], to: number[]) => {
    const at = (xs: number[]) => xs.map((x, id) => ({ x, y: 190, id }));
    await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: at(from) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: at(to) });
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  await swipe([300], [100]);
  await expect(label('JN67')).toBeVisible();
  await swipe([170, 190], [40, 320]);
  await expect(map.getByText(/^JN\d\d[A-X]{2}$/).first()).toBeVisible();
  for (let press = 0; press < 8; press++) await hilltop.control('Zoom out').click();
  await expect(label('JO')).toBeVisible();
});

test('an arrow points to the station being typed, and the compass rests without it', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.goOffline();
  const tools = await page.context().newCDPSession(page);
  const compassListeners = async () => {
    const { result } = await tools.send('Runtime.evaluate', { expression: 'window' });
    const { listeners } = await tools.send('DOMDebugger.getEventListeners', { objectId: result.objectId ?? '' });
    return listeners.filter(({ type }) => type.startsWith('deviceorientation')).length;
  };
  const arrow = page.getByRole('img', { name: /clockwise/ });
  expect(await compassListeners()).toBe(0);
  await hilltop.line.fill('DL1BBB JN58TD');
  await expect(page.getByText('62°')).toBeVisible();
  await expect.poll(compassListeners).toBeGreaterThan(0);

  // A gyroscope alone knows no north.
  await turnPhone(page, 'deviceorientation', { absolute: false, alpha: 10, beta: 0, gamma: 0 });
  await expect(arrow).toBeHidden();
  // Magnetic 30° is true 33°.
  await turnPhone(page, 'deviceorientationabsolute', { absolute: true, alpha: 330, beta: 0, gamma: 0 });
  await expect(arrow).toHaveAccessibleName('Turn 29° clockwise');
  // Held upright, a phone reports part of its heading as gamma.
  await turnPhone(page, 'deviceorientationabsolute', { absolute: true, alpha: 300, beta: 90, gamma: 20 });
  await expect(arrow).toHaveAccessibleName('Turn 19° clockwise');

  await hilltop.line.fill('');
  await expect.poll(compassListeners).toBe(0);
});

test('an iPhone is asked for its compass by a tap on the bearing', async ({ hilltop, page }) => {
  await page.addInitScript(() => {
    const requestPermission = async () => {
      dispatchEvent(
        Object.assign(new Event('deviceorientation'), { webkitCompassHeading: 99, webkitCompassAccuracy: 10 }),
      );
      return 'granted';
    };
    Object.assign(DeviceOrientationEvent, { requestPermission });
  });
  await hilltop.startLog();
  await hilltop.goOffline();
  await hilltop.line.fill('DL1BBB JN58TD');
  await hilltop.control('62°. Use the compass').click();
  await expect(page.getByRole('img', { name: 'Turn 320° clockwise' })).toBeVisible();
  await expect(hilltop.line).toBeFocused();
});
