import { readFileSync, writeFileSync } from 'node:fs';
import { check, expect, expectAccessible, Hilltop, SWAC_NIGHT, test } from './support';
import { startContest } from './support/contests';
import { pick } from './support/pick';

const UKAC = 'docs/examples/ukac-1296.json';

test('a six-hour entry with a pause, offline, gives a file for each band that checks to the score', async ({
  hilltop,
  page,
}) => {
  const strip = page.locator('.status-strip');
  const logAt = async (time: string, ...lines: string[]) => {
    await hilltop.setTime(`2027-05-${time}:30Z`);
    await hilltop.log(...lines);
  };
  await startContest(hilltop, {
    contest: 'IARU R1 Subregional',
    time: '2027-05-01T15:00:00Z',
    call: 'HB9XYZ/P',
    category: '6H · 6 h',
    fields: { 'My locator': 'JN47FB' },
  });
  await expect(strip).toHaveText('6 h 0 min leftStarts with the first QSO');
  await hilltop.line.fill('HB9QAA 012 JN45LW');
  await expect(page.locator('#preview')).toContainText('131 km');
  await expect(page.locator('#preview')).not.toContainText('serial');
  await logAt('01T15:00', 'HB9QAA 012 JN45LW', 'HB9QAB 59 003 JN36RW');
  await hilltop.qsos.filter({ hasText: 'HB9QAB' }).click();
  await hilltop.control('Delete').click();
  await logAt('01T16:30', 'HB9QAC 57 044 JN45LW');
  await hilltop.setTime('2027-05-02T06:00:00Z');
  await page.reload();
  await expect(strip).toHaveText('4 h 30 min leftPause · the next QSO ends it');
  await logAt('02T06:00', 'HB9QAD 101 JN45LW');
  await logAt('02T10:29', 'HB9QAE 102 JN45LW');
  await logAt('02T10:30', 'HB9QAF 103 JN45LW');
  await expect(hilltop.qsos.first()).toContainText('After the 6 hours');
  await logAt('02T10:35', '70cm', 'HB9QAA 005 JN45LW');
  await expect(hilltop.score).toHaveText(String(5 * 131));

  await hilltop.control('Send log').click();
  await page.getByRole('listitem').filter({ hasText: 'e-mail address' }).getByRole('link', { name: 'Fix' }).click();
  await expect(page.getByLabel('E-mail').first()).toBeInViewport();
  await page.getByLabel('E-mail').first().fill('hb9xyz@example.org');
  await hilltop.control('Save').click();
  await hilltop.control('Send log').click();
  await expect(hilltop.control('Upload at iaru.oevsv.at')).toBeVisible();
  await expect(page.locator('.file-names li')).toHaveText([/144MHz.*524 points/, /432MHz.*131 points/]);
  const files = await hilltop.saveAll();
  expect(check(...files)).toMatchObject([
    { rules: 'iaru-r1', category: '6H 144 MHz', claimed: 4 * 131, score: 4 * 131 },
    { rules: 'iaru-r1', category: '6H 432 MHz', claimed: 131, score: 131 },
  ]);
  expect(readFileSync(files[0] ?? '', 'utf8')).toContain('RHBBS=hb9xyz@example.org');
  const serials = files.map((file) =>
    [...readFileSync(file, 'utf8').matchAll(/^\d{6};\d{4};(\w+);\d;\d+;(\d+)/gm)].map((record) =>
      record.slice(1).join(' '),
    ),
  );
  expect(serials).toEqual([
    ['HB9QAA 001', 'ERROR 002', 'HB9QAC 003', 'HB9QAD 004', 'HB9QAE 005', 'HB9QAF 006'],
    ['HB9QAA 001'],
  ]);
});

test('an imported contest is logged, sent and checked offline, and its log scores the same on another device', async ({
  hilltop,
  page,
  browser,
  site,
}, info) => {
  const time = '2027-01-19T20:05:00Z';
  await hilltop.open('', time);
  await hilltop.goOffline();
  await hilltop.control('Other contest or date').click();
  await hilltop.control('Add a contest').click();
  const picker = page.getByLabel('Import a contest file');
  writeFileSync(info.outputPath('bad.json'), readFileSync(UKAC, 'utf8').replace('https://', 'javascript://'));
  await picker.setInputFiles(info.outputPath('bad.json'));
  await expect(page.getByRole('listitem')).toContainText(['source: "javascript://']);
  await picker.setInputFiles(UKAC);
  await expect(page.getByText('Next: UKAC 1296 MHz, Tue 19 Jan 2027')).toBeVisible();
  await expectAccessible(page);
  writeFileSync(info.outputPath('club.json'), readFileSync(UKAC, 'utf8').replace('RSGB UKAC', 'Club Contest'));
  await picker.setInputFiles(info.outputPath('club.json'));
  await expect(page.getByRole('listitem')).toContainText(['“ukac-1296” clashes with RSGB UKAC']);
  await hilltop.control('Start logging').click();
  await page.getByLabel('My call sign').fill('HB9XYZ/P');
  await page.getByLabel('My locator').fill('JN47FB');
  await page.getByLabel('Category').selectOption('AR');
  await hilltop.control('Start logging').click();
  await hilltop.log('G4QAA 007 JO01AA', 'F4QAB 008 JN26AA');
  await expect(hilltop.qsos.first()).toContainText('One of the two stations has to be in G');
  const [score, log] = [await hilltop.shownScore(), hilltop.logPath()];
  expect(score).toBeGreaterThan(1000);
  const file = await hilltop.saveLog();
  expect(check('--rules', UKAC, file)).toMatchObject([{ rules: 'ukac-1296', category: 'AR', claimed: score, score }]);

  await hilltop.open('/check');
  await pick(page, 'sent.edi', readFileSync(file, 'utf8'));
  await expect(page.getByText('UKAC 1296 MHz · AR')).toBeVisible();

  await hilltop.open('/contests');
  await hilltop.control('Remove').click();
  await expect(page.getByRole('region', { name: 'RSGB UKAC' })).toBeHidden();
  await hilltop.open('/check');
  await expect(page.getByText('VHF km · 1296 MHz')).toBeVisible();
  await hilltop.open('/backup');
  const backup = await hilltop.download(hilltop.control('Save backup'));

  site.isDown = false;
  const other = new Hilltop(await (await browser.newContext()).newPage(), site);
  await other.open('/backup', time);
  await other.page.getByLabel('Restore a backup').setInputFiles(backup);
  await expect(other.control('Undo the restore')).toBeVisible();
  await other.open('/');
  await other.page.reload();
  await expect(other.control(/UKAC 1296 MHz.*2 QSOs/)).toBeVisible();
  await other.open(log);
  await expect(other.score).toHaveText(String(score));
  await other.page.context().close();
});

test('Home and the schedule show a contest scored by km only to a user who follows it', async ({ hilltop, page }) => {
  await hilltop.open('/schedule', SWAC_NIGHT);
  await expect(page.getByRole('list', { name: 'Next sessions' })).toContainText('SwAC');
  await expect(page.getByRole('list', { name: 'Next sessions' })).not.toContainText(/NAC|IARU/);
  await hilltop.control('Back').click();
  await expect(hilltop.control('Start logging')).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(/NAC|IARU/);

  await hilltop.control('Other contest or date').click();
  await hilltop.control('Running now: NAC 144 MHz').click();
  await expect(page.getByLabel('Contest', { exact: true })).toHaveValue('nac-open-144');

  await hilltop.open('/schedule');
  await page.getByText('Contests I follow').click();
  await page.getByText('Nordic Activity Contest').click();
  await page.getByLabel('NAC 144 MHz', { exact: true }).check();
  await expect(page.getByText('Contests I follow (5)')).toBeVisible();
  await hilltop.control('Back').click();
  await page.reload();
  await expect(hilltop.control(/NAC 144 MHz/)).toBeVisible();
});
