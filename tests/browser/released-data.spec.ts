// What release 0.1.0 stored, with something in every table. Its own interface made these records.
import { readFileSync } from 'node:fs';
import { expect, type Hilltop, SWAC_NIGHT, test } from './support';
import { type DatabaseDump, databaseFixture, FIXTURES, plantDatabase } from './support/database';

const BACKUP = `${FIXTURES}/backup-1-full.json`;

const recordsIn = (path: string): Record<string, Record<string, unknown>[]> =>
  JSON.parse(readFileSync(path, 'utf8')).records;

/** A backup holds the database's records as they are. */
function releasedDatabase(): DatabaseDump {
  const { version, stores } = databaseFixture(1);
  const records = recordsIn(BACKUP);
  const filled = Object.entries(stores).map(([name, { indexes }]) => [name, { indexes, records: records[name] }]);
  return { version, stores: Object.fromEntries(filled) };
}

async function expectEverything(hilltop: Hilltop): Promise<void> {
  const { page } = hilltop;
  await hilltop.open('/backup');
  const saved = recordsIn(await hilltop.download(hilltop.control('Save backup')));
  for (const [name, records] of Object.entries(recordsIn(BACKUP)))
    expect(saved[name], name).toEqual(expect.arrayContaining(records));

  await hilltop.open('/');
  await expect(hilltop.control('Rigi Kulm')).toBeVisible();
  await expect(hilltop.control(/\d QSO/)).toHaveText([
    /Jan 2027 · 1 QSO\s*328\s*Not sent/,
    /Dec 2026 · 2 QSOs\s*803\s*Sent/,
    /Sep 2026 · 2 QSOs\s*4\s*Not sent/,
  ]);
  await hilltop.control('Continue logging').click();
  await expect(hilltop.control('HB9QZ')).toBeVisible();
  await hilltop.line.fill('HB9QAB');
  await expect(hilltop.control(/JN37MD/)).toBeVisible();

  // The manager had overruled a verdict on this entry, and changed its power class.
  await hilltop.open('/desk?page=2021');
  await expect(
    page.getByRole('table', { name: 'Annual ranking 2021, 2HB LP' }).getByRole('row', { name: 'HB9QAA' }),
  ).toContainText('673');

  await hilltop.open('/');
  await hilltop.control(/Dec 2026/).click();
  await hilltop.qsos.first().click();
  await hilltop.control('Delete').click();
  await hilltop.open('/');
  await expect(hilltop.control(/Dec 2026/)).toContainText('Sent, changed');
}

test('a database of the first release opens whole', async ({ hilltop, page, site }) => {
  await hilltop.setTime(SWAC_NIGHT);
  await plantDatabase(page, site.url, releasedDatabase());
  await expectEverything(hilltop);
});

test('a backup of the first release restores whole', async ({ hilltop, page }) => {
  await hilltop.open('/backup', SWAC_NIGHT);
  await page.getByLabel('Restore a backup').setInputFiles(BACKUP);
  await expect(page.getByRole('alert')).toContainText('3 logs, 5 QSOs');
  await expectEverything(hilltop);
});
