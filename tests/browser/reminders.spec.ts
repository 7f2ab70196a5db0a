import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import ICAL from 'ical.js';
import { expect, type Hilltop, test } from './support';

test.use({ cachesAtOnce: true });

const startsIn = (calendar: string): string[] =>
  new ICAL.Component(ICAL.parse(calendar))
    .getAllSubcomponents('vevent')
    .map((event) => new ICAL.Event(event).startDate.toJSDate().toISOString().slice(0, 16));

/** A headless browser has neither notifications nor an icon. These stand-ins write down what they are asked to show. */
async function fakeNotifications(
  page: Page,
  answer: NotificationPermission,
): Promise<{ shown: string[]; badges: number[] }> {
  const seen = { shown: [] as string[], badges: [] as number[] };
  await page.exposeFunction(
    'notify',
    (title: string, { body }: NotificationOptions) => void seen.shown.push(`${title}. ${body}`),
  );
  await page.exposeFunction('badge', (count: number) => void seen.badges.push(count));
  await page.addInitScript((answer) => {
    Object.defineProperty(Notification, 'permission', { get: () => localStorage.permission ?? 'default' });
    Notification.requestPermission = async () => {
      localStorage.permission = answer;
      return answer;
    };
    ServiceWorkerRegistration.prototype.showNotification = (...notice) => Reflect.get(window, 'notify')(...notice);
    navigator.setAppBadge = (count) => Reflect.get(window, 'badge')(count);
  }, answer);
  return seen;
}

async function askForNotifications({ page }: Hilltop): Promise<void> {
  await page.getByText('Notifications', { exact: true }).click();
  await expect(page.getByText('a notification may come late or not at all')).toBeVisible();
  await page.getByLabel('Notify me').click();
}

test('the schedule lists the followed nights, and saves one or all as a calendar', async ({ hilltop, page }) => {
  await hilltop.open('/schedule', '2027-03-01T12:00Z');
  await hilltop.goOffline();
  await page.getByText('Contests I follow').click();
  for (const box of await page.getByRole('checkbox').all()) await box.uncheck();
  for (const name of ['SwAC 144 MHz', 'SAC CW']) await page.getByRole('checkbox', { name }).check();
  await page.reload();

  const nights = page.getByRole('list', { name: 'Next sessions' }).getByRole('listitem');
  await expect(nights).toHaveCount(13);
  await expect(nights.nth(0)).toHaveText(
    /Tue 2 Mar 2027.*19:00–23:00 local 18:00–22:00 UTC.*Send log by Tue 9 Mar 2027, 23:59/,
  );
  await expect(nights.nth(1)).toHaveText(/Tue 6 Apr 2027.*19:00–23:00 local 17:00–21:00 UTC/);
  const saved = async (file: Promise<string>) => startsIn(readFileSync(await file, 'utf8'));
  expect(await saved(hilltop.download(nights.nth(1).getByRole('button')))).toEqual(['2027-04-06T17:00']);
  const season = await saved(hilltop.download(hilltop.control('Add all to my calendar')));
  expect(season).toHaveLength(13);
  expect(season).toContain('2027-09-18T12:00');
});

test('a subscription link leads to a calendar of three years, also past the service worker', async ({
  hilltop,
  page,
}) => {
  await hilltop.open('/schedule');
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await page.getByText('Calendar subscriptions').click();
  await expect(hilltop.control('Subscribe: SwAC 144 MHz')).toHaveAttribute(
    'href',
    `${hilltop.site.url.replace('http', 'webcal')}calendars/swac-2.ics`,
  );
  expect(startsIn(readFileSync(await hilltop.download(hilltop.control('SwAC 144 MHz')), 'utf8'))).toHaveLength(36);
});

test('a night is announced the day before and an hour before, once each', async ({ hilltop, page }) => {
  const { shown } = await fakeNotifications(page, 'granted');
  const notice = 'SwAC 144 MHz. Start: Tue 5 Jan 2027, 19:00';
  await page.clock.install({ time: '2027-01-04T20:00Z' });
  await hilltop.open('/schedule');
  await hilltop.goOffline();
  await askForNotifications(hilltop);
  await expect.poll(() => shown).toEqual([notice]);
  await hilltop.control('Back').click();
  await expect(hilltop.control('Start logging')).toBeVisible();
  await page.clock.fastForward('21:01:00');
  await expect.poll(() => shown).toEqual([notice, notice]);
});

test('the service worker announces a night when Chrome wakes it', async ({ hilltop, page, context }) => {
  await fakeNotifications(page, 'granted');
  await hilltop.open('/schedule', '2027-01-01T12:00Z');
  await hilltop.goOffline();
  await askForNotifications(hilltop);
  await expect.poll(() => page.evaluate(async () => Boolean(await caches.match('notices.json')))).toBe(true);
  await page.close();
  const shown = await context.serviceWorkers()[0]?.evaluate(
    () =>
      new Promise((resolve) => {
        Date.now = () => Date.parse('2027-01-05T08:00Z');
        ServiceWorkerRegistration.prototype.showNotification = async (title) => resolve(title);
        dispatchEvent(Object.assign(new Event('periodicsync'), { tag: 'hilltop-notices', waitUntil() {} }));
      }),
  );
  expect(shown).toBe('SwAC 144 MHz');
});

test('a refusal of notifications is explained', async ({ hilltop, page }) => {
  await fakeNotifications(page, 'denied');
  await hilltop.open('/schedule');
  await askForNotifications(hilltop);
  await expect(page.getByText('Notifications are blocked')).toBeVisible();
});

test('an unsent log is on Home, on the badge and in a notification, until it is sent', async ({ hilltop, page }) => {
  const { shown, badges } = await fakeNotifications(page, 'granted');
  await hilltop.startLog();
  await hilltop.goOffline();
  await hilltop.log('HB9AAA JN45LW TI');
  await hilltop.open('/schedule', '2027-01-11T17:30Z');
  await askForNotifications(hilltop);
  await expect.poll(() => shown).toEqual(['SwAC 144 MHz. Your log is not sent yet. Deadline: Tue 12 Jan 2027, 23:59']);
  expect(badges.at(-1)).toBe(1);

  await hilltop.control('Back').click();
  await expect(page.getByText('Send it by Tue 12 Jan 2027, 23:59')).toBeVisible();
  await hilltop.control('Send log').click();
  await hilltop.control('Mark as sent').click();
  await expect(page.getByText('Marked as sent')).toBeVisible();
  await hilltop.control('Back').click();
  await expect.poll(() => badges.at(-1)).toBe(0);
});
