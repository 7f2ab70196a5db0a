import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { check, expect, expectAccessible, test } from './support';
import { slowStorage, storedCalls } from './support/database';

const LINES = { first: 'HB9AAA JN45LW TI', second: 'HB9BBB JN36RW BE', third: 'HB9CCC JN47GJ ZH' };

/** Makes every write fail as on a full disk. Gives the way to make room again. */
async function fillTheDisk(page: Page): Promise<() => Promise<void>> {
  const put = await page.evaluateHandle(() => IDBObjectStore.prototype.put);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No space left', 'QuotaExceededError');
    };
  });
  return () =>
    put.evaluate((original) => {
      IDBObjectStore.prototype.put = original;
    });
}

test('on a full disk the line keeps its text, logging goes on in memory, and all is stored once there is room', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.log(LINES.first);
  const makeRoom = await fillTheDisk(page);

  await hilltop.line.fill(LINES.second);
  await hilltop.line.press('Enter');
  await expect(page.getByText('The device’s storage is full.')).toBeVisible();
  await expect(hilltop.line).toHaveValue(LINES.second);
  await expect(hilltop.qsos).toHaveCount(1);

  await hilltop.log(LINES.second, LINES.third);
  await expect(page.getByText('2 QSOs are not saved yet.')).toBeVisible();
  await expect(hilltop.qsos.filter({ hasText: 'not saved' })).toHaveCount(2);
  await expectAccessible(page);
  expect(await storedCalls(page)).toEqual(['HB9AAA']);
  const score = await hilltop.shownScore();
  expect(check(await hilltop.saveLog())).toMatchObject([{ score, qsos: { length: 3 } }]);

  await makeRoom();
  await expect(page.getByText('The device’s storage is full.')).toBeHidden();
  expect(await storedCalls(page)).toEqual(['HB9AAA', 'HB9BBB', 'HB9CCC']);
});

test('a QSO whose transaction aborts after the write is not confirmed', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (record) {
      const request = put.call(this, record);
      if (this.name === 'qsos') request.addEventListener('success', () => this.transaction.abort());
      return request;
    };
  });
  await hilltop.line.fill(LINES.first);
  await hilltop.line.press('Enter');
  await expect(page.getByText('Saving failed.')).toBeVisible();
  await expect(hilltop.line).toHaveValue(LINES.first);
  expect(await storedCalls(page)).toEqual([]);
});

test('a phone that is locked while a QSO is being stored reports no failure', async ({ hilltop, page }) => {
  await page.clock.install();
  await hilltop.startLog();
  const storage = await slowStorage(page);
  await hilltop.line.fill(LINES.first);
  await hilltop.line.press('Enter');
  await page.clock.fastForward('03:00');
  await storage.evaluate((state) => Object.assign(state, { isSlow: false }));
  await expect(hilltop.qsos).toHaveCount(1);
  await expect(hilltop.line).toHaveValue('');
});

test('a dropped connection is opened again, and the QSO is stored once', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log(LINES.first);
  await page.evaluate(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      if (args[1] === 'readwrite') {
        IDBDatabase.prototype.transaction = transaction;
        this.close();
      }
      return transaction.apply(this, args);
    };
  });
  await hilltop.log(LINES.second);
  expect(await storedCalls(page)).toEqual(['HB9AAA', 'HB9BBB']);
});

test('when the site’s data is cleared, what is in memory is written back and the operator is told', async ({
  hilltop,
  page,
  context,
  site,
}) => {
  await hilltop.startLog();
  await hilltop.log(LINES.first, LINES.second);
  const session = await context.newCDPSession(page);
  await session.send('Storage.clearDataForOrigin', { origin: new URL(site.url).origin, storageTypes: 'all' });
  await expect(page.getByText('The open log has been written back.')).toBeVisible();
  await hilltop.log(LINES.third);
  await page.reload();
  await expect(hilltop.qsos).toHaveCount(3);
  await hilltop.open('/backup');
  const backup = JSON.parse(readFileSync(await hilltop.download(hilltop.control('Save backup')), 'utf8'));
  expect(backup.records.qsos).toHaveLength(3);
  await hilltop.open('/');
  await expect(page.getByLabel('My call sign')).toHaveValue('HB9XYZ/P');
});

const WAYS_TO_BE_UNAVAILABLE = {
  absent: () => void Object.defineProperty(window, 'indexedDB', { value: undefined }),
  forbidden: () => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('Denied', 'SecurityError');
    };
  },
  silent: () => {
    IDBFactory.prototype.open = () => new EventTarget() as IDBOpenDBRequest;
  },
};

for (const [way, breakStorage] of Object.entries(WAYS_TO_BE_UNAVAILABLE)) {
  test(`with IndexedDB ${way}, the operator is told, and can log, send and back up`, async ({ hilltop, page }) => {
    await page.addInitScript(breakStorage);
    await hilltop.startLog();
    await expect(page.getByText('The browser does not let Hilltop save data.')).toBeVisible();
    await hilltop.log(LINES.first, LINES.second);
    const score = await hilltop.shownScore();
    expect(check(await hilltop.saveLog())).toMatchObject([{ score, qsos: { length: 2 } }]);
    await hilltop.open('/backup');
    expect(readFileSync(await hilltop.download(hilltop.control('Save backup')), 'utf8')).toContain('HB9BBB');
  });
}

test.describe('without a cache', () => {
  test.use({ serviceWorkers: 'block' });

  test('a screen that crashes leaves logging and export within reach', async ({ hilltop, page }) => {
    const body = 'export default () => { throw new Error("broken on purpose"); };';
    await page.route('**/assets/history-*.js', (route) => route.fulfill({ contentType: 'text/javascript', body }));
    await hilltop.startLog();
    await hilltop.log(LINES.first);
    await hilltop.open(`${hilltop.logPath()}/history`);
    await expect(page.getByText('broken on purpose')).toBeVisible();
    await expect(hilltop.control('Send log')).toBeVisible();
    await hilltop.control('Back to the log').click();
    await hilltop.log(LINES.second);
    expect(check(await hilltop.saveLog())).toMatchObject([{ qsos: { length: 2 } }]);
  });
});
