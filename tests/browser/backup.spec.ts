import { readFileSync, writeFileSync } from 'node:fs';
import { expect, expectAccessible, Hilltop, SWAC_NIGHT, test } from './support';
import { type DatabaseDump, databaseFixture, dumpDatabase, FIXTURES, plantDatabase } from './support/database';

/** Every format that was ever released. */
const VERSIONS = [1, 2];

/** The log in every fixture: an edited QSO, a deleted one and a plain one. */
async function playTheNight(hilltop: Hilltop): Promise<void> {
  await hilltop.startLog();
  await hilltop.log('HB9ABD JN45LW TI', 'HB9DEF JN36RW BE', 'HB9GHI JN47GJ ZH');
  await hilltop.qsos.filter({ hasText: 'HB9ABD' }).click();
  await hilltop.control('All fields').click();
  await hilltop.page.getByLabel('Call', { exact: true }).fill('HB9ABC');
  await hilltop.control('Save').click();
  await hilltop.qsos.filter({ hasText: 'HB9GHI' }).click();
  await hilltop.control('Delete').click();
  await expect(hilltop.qsos).toHaveText([/HB9DEF/, /HB9ABC/]);
}

/** Opens that log from Home, and takes back its edit and its deletion. */
async function expectTheNight(hilltop: Hilltop): Promise<void> {
  await hilltop.open('/');
  await expect(hilltop.page.getByLabel('My call sign')).toHaveValue('HB9XYZ/P');
  await hilltop.control(/SwAC 144 MHz.*2 QSOs/).click();
  await expect(hilltop.qsos).toHaveText([/HB9DEF/, /HB9ABC/]);
  await expect(hilltop.score).toHaveText(String(131 + 78 + 3 * 250));
  const log = hilltop.logPath();
  await hilltop.open(`${log}/history`);
  for (const step of ['Edited: HB9ABC', 'Deleted: HB9GHI']) {
    const item = hilltop.page.getByRole('listitem').filter({ hasText: step });
    await item.getByRole('button', { name: 'Undo' }).click();
  }
  await expect(hilltop.control('Redo')).toHaveCount(2);
  await hilltop.open(log);
  await expect(hilltop.qsos).toHaveText([/HB9GHI/, /HB9DEF/, /HB9ABD/]);
}

async function restore(hilltop: Hilltop, file: string): Promise<void> {
  await hilltop.open('/backup');
  await hilltop.page.getByLabel('Restore a backup').setInputFiles(file);
}

async function saveBackup(hilltop: Hilltop): Promise<string> {
  await hilltop.open('/backup');
  return hilltop.download(hilltop.control('Save backup'));
}

for (const version of VERSIONS) {
  test(`the database of format ${version} opens, with its history`, async ({ hilltop, page, site }) => {
    await hilltop.setTime(SWAC_NIGHT);
    await plantDatabase(page, site.url, databaseFixture(version));
    await expectTheNight(hilltop);
  });

  test(`the backup of format ${version} restores, with its history`, async ({ hilltop, page }) => {
    await hilltop.setTime(SWAC_NIGHT);
    await restore(hilltop, `${FIXTURES}/backup-${version}.json`);
    await expect(page.getByRole('alert')).toContainText('1 log, 2 QSOs');
    await expectTheNight(hilltop);
  });
}

test('what is stored today has a fixture', async ({ hilltop, page }, info) => {
  await playTheNight(hilltop);
  const today = await dumpDatabase(page);
  // When the format changes, this file and the backup beside it are the new fixtures.
  writeFileSync(info.outputPath('database.json'), `${JSON.stringify(today, null, 2)}\n`);
  const backup = JSON.parse(readFileSync(await saveBackup(hilltop), 'utf8'));
  const schemaOf = ({ version, stores }: DatabaseDump) => [
    version,
    Object.entries(stores).map(([name, { indexes }]) => [name, indexes]),
  ];
  expect(backup.version).toBe(VERSIONS.at(-1));
  expect(schemaOf(today)).toEqual(schemaOf(databaseFixture(backup.version)));
});

test('a restore adds to the logs that are here, and can be undone and done again', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2027-02-02T18:05:00Z' });
  await hilltop.log('HB9NEW JN47GJ ZH');
  await hilltop.goOffline();
  const logs = hilltop.control(/SwAC 144 MHz.*\d QSO/);

  await restore(hilltop, `${FIXTURES}/backup-1.json`);
  await expect(hilltop.control('Undo the restore')).toBeVisible();
  await expectAccessible(page);
  await hilltop.control('Undo the restore').click();
  await expect(page.getByRole('alert')).toHaveText('The restore was undone.');
  await hilltop.open('/');
  await expect(logs).toHaveText([/Feb 2027 · 1 QSO/]);

  await restore(hilltop, `${FIXTURES}/backup-1.json`);
  await expect(page.getByRole('alert')).toContainText('1 log');
  await page.getByLabel('Restore a backup').setInputFiles(`${FIXTURES}/backup-1.json`);
  await expect(page.getByRole('alert')).toHaveText('backup-1.json contains nothing new.');
  await hilltop.open('/');
  await expect(logs).toHaveText([/Feb 2027 · 1 QSO/, /Jan 2027 · 2 QSOs/]);
});

test('a damaged, newer or foreign file is refused by name, and nothing is restored', async ({
  hilltop,
  page,
}, info) => {
  const good = readFileSync(`${FIXTURES}/backup-1.json`, 'utf8');
  const files = [
    ['flipped.json', good.replace('HB9DEF', 'HB9DEG'), 'is damaged'],
    ['future.json', good.replace('"version":1', '"version":99'), 'is from a newer version of Hilltop'],
    ['log.edi', '[REG1TEST;1]', 'is not a Hilltop backup'],
  ] as const;
  for (const [name, text, cause] of files) {
    writeFileSync(info.outputPath(name), text);
    await restore(hilltop, info.outputPath(name));
    await expect(page.getByRole('alert')).toContainText(`${name} ${cause}`);
  }
  expect((await dumpDatabase(page)).stores.logs?.records).toEqual([]);
});

test('a deleted log comes back whole after a restart, and its edits can still be undone', async ({ hilltop, page }) => {
  await playTheNight(hilltop);
  await hilltop.open(`${hilltop.logPath()}/history`);
  await expect(page.getByText('HB9ABD → HB9ABC')).toBeVisible();
  await expectAccessible(page);
  await hilltop.open(`${hilltop.logPath()}/setup`);
  await hilltop.control('Delete this log').click();
  await expect(hilltop.control('Start logging')).toBeVisible();
  await hilltop.open('/backup');
  await page.reload();
  await hilltop.control('Recover').click();
  await expect(hilltop.control('Recover')).toBeHidden();
  await expectTheNight(hilltop);
});

test('a backup is offered once the night is over, until one is saved', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9ABC JN45LW TI');
  await hilltop.open('/');
  await expect(hilltop.control(/SwAC 144 MHz.*1 QSO/)).toBeVisible();
  await expect(hilltop.control('Back up')).toBeHidden();

  await hilltop.setTime('2027-01-05T22:30:00Z');
  await page.reload();
  await hilltop.control('Back up').click();
  await hilltop.download(hilltop.control('Save backup'));
  await expect(page.getByText('Last backup: Tue 5 Jan 2027, 23:30')).toBeVisible();
  await hilltop.open('/');
  await expect(hilltop.control(/SwAC 144 MHz.*1 QSO/)).toBeVisible();
  await expect(hilltop.control('Back up')).toBeHidden();
});

test('a clock that was a year ahead does not silence the offer of a backup', async ({ hilltop }) => {
  await hilltop.setTime('2028-01-01T12:00Z');
  await saveBackup(hilltop);
  await hilltop.page.goto('about:blank');
  await hilltop.startLog();
  await hilltop.log('HB9ABC JN45LW TI');
  await hilltop.open('/', '2027-01-05T22:30:00Z');
  await expect(hilltop.control('Back up')).toBeVisible();
});

test('a field that two devices changed is listed as a conflict until the list is cleared', async ({
  hilltop,
  page,
  browser,
  site,
}) => {
  const laptop = new Hilltop(await (await browser.newContext()).newPage(), site);
  const setLocator = async (device: Hilltop, locator: string, time: string) => {
    await device.open(`${log}/setup`, time);
    await device.page.getByLabel('My locator').fill(locator);
    await device.page.getByLabel('It was wrong').check();
    await device.control('Save').click();
    await expect(device.line).toBeVisible();
  };
  await hilltop.startLog();
  await hilltop.log('HB9ABC JN45LW TI');
  const log = hilltop.logPath();
  await restore(laptop, await saveBackup(hilltop));
  await expect(laptop.control('Undo the restore')).toBeVisible();
  await setLocator(hilltop, 'JN47FC', '2027-01-05T19:00Z');
  await setLocator(laptop, 'JN47FA', '2027-01-05T20:00Z');
  await restore(hilltop, await saveBackup(laptop));
  await expect(page.getByRole('alert')).toContainText(/Added or changed: 1 log\b.*1 conflict/);
  await expect(page.getByText('Log details changed')).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Conflicts' })).toBeInViewport();
  await page.reload();
  const conflicts = page.getByRole('list', { name: 'Conflicts' });
  await expect(conflicts).toContainText(/My locator.*is used: JN47FA\. Not used: JN47FC/);
  await hilltop.control('Clear this list').click();
  await expect(conflicts).toBeHidden();
  await laptop.page.context().close();
});

for (const [answer, text] of [
  [true, 'will not delete'],
  [false, 'may delete'],
] as const) {
  test(`the browser's answer to the request for lasting storage is shown: ${answer}`, async ({ hilltop, page }) => {
    await page.addInitScript((isKept) => {
      navigator.storage.persist = async () => isKept;
    }, answer);
    await hilltop.open('/backup');
    await expect(page.getByText(text)).toBeVisible();
  });
}

test.describe('on an iPhone', () => {
  test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_4 like Mac OS X) Version/18.4 Mobile Safari/604.1' });

  test('installing is explained before the first field, until the app is installed', async ({ hilltop, page }) => {
    const advice = page.getByText('Install Hilltop before you enter anything');
    await hilltop.open();
    await expect(advice).toBeInViewport();
    const [above, field] = [await advice.boundingBox(), await page.getByLabel('My call sign').boundingBox()];
    expect(above?.y).toBeLessThan(field?.y ?? 0);

    await page.addInitScript(() => Object.assign(navigator, { standalone: true }));
    await page.reload();
    await expect(hilltop.control('Start logging')).toBeVisible();
    await expect(advice).toBeHidden();
  });
});
