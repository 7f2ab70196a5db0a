import { basename } from 'node:path';
import { expect, expectAccessible, type Hilltop, test } from './support';
import { nthCall } from './support/calls';
import {
  ANDROID,
  failNextShare,
  fakeSavePicker,
  fakeShareSheet,
  IPHONE,
  pickedFiles,
  sharedFiles,
} from './support/phone';

const nextStep = ({ page }: Hilltop) => page.getByRole('region', { name: 'Next step' });

async function logAndSend(hilltop: Hilltop, time?: string): Promise<void> {
  await hilltop.startLog({ time });
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.control('Send log').click();
}

/** A microwave night, which has a file for each band. */
async function logTwoBands(hilltop: Hilltop): Promise<void> {
  await hilltop.startLog({ time: '2027-01-26T18:05Z' });
  await hilltop.log('13cm HB9QAA 45LW TI', '3cm HB9QAB 36RW BE');
  await hilltop.control('Send log').click();
}

test('one step after the other leads to "marked as sent", in sight however many findings there are', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LW TI', ...Array.from({ length: 7 }, (_, n) => `HB9Q${nthCall(n).slice(-1)}Z`));
  await hilltop.control('Send log').click();
  await expect(hilltop.control('Save file')).toBeInViewport({ ratio: 1 });
  await hilltop.control(/^Show more/).click();
  await expect(
    page
      .getByRole('list', { name: 'Findings' })
      .getByRole('listitem')
      .filter({ hasText: /· HB9Q.Z/ }),
  ).toHaveCount(7);
  await expectAccessible(page);
  await hilltop.download(nextStep(hilltop).getByRole('button'));

  const mail = nextStep(hilltop).getByRole('link', { name: 'Write to swac@uska.ch' });
  expect(decodeURIComponent((await mail.getAttribute('href')) ?? '')).toContain(
    'Date: 2027-01-05\r\nBand: 144 MHz\r\nQSOs: 8\r\nScore: 631',
  );
  await page.evaluate(() => addEventListener('click', (event) => event.preventDefault()));
  await mail.click();
  await expect(nextStep(hilltop)).toContainText('Mark as sent');
  await page.reload();
  await nextStep(hilltop).getByRole('button', { name: 'Mark as sent' }).click();
  await expect(page.getByText('Marked as sent.')).toBeInViewport();

  await hilltop.control('Back').click();
  await hilltop.log('DL1QAC 48OM');
  await hilltop.control('Send log').click();
  await expect(nextStep(hilltop)).toContainText('The log has changed since you sent it.');
});

test('a log that changed after its file was saved must be saved again', async ({ hilltop }) => {
  await logAndSend(hilltop);
  await hilltop.download(hilltop.control('Save file'));
  await hilltop.control('Back').click();
  await hilltop.log('DL1QAC 48OM');
  await hilltop.control('Send log').click();
  await expect(nextStep(hilltop)).toContainText(/Do not send that file.*Save file/);
  await expect(hilltop.control('Mark as sent')).toBeHidden();
});

test('a passed deadline says so', async ({ hilltop, page }) => {
  await logAndSend(hilltop);
  await hilltop.setTime('2027-01-13T09:00Z');
  await page.reload();
  await expect(page.getByText('The deadline has passed: Tue 12 Jan 2027, 23:59')).toBeInViewport();
});

test('a log that is changed after the deadline is not simply to be sent again', async ({ hilltop }) => {
  await logAndSend(hilltop);
  await hilltop.control('Mark as sent').click();
  await hilltop.control('Back').click();
  await hilltop.log('DL1QAC 48OM');
  await hilltop.open(`${hilltop.logPath()}/send`, '2027-02-01T09:00Z');
  await expect(nextStep(hilltop)).toContainText('ask the organiser');
  await hilltop.open('/');
  await expect(hilltop.control(/Jan 2027/)).toContainText('Sent, changed');
});

test('a paper log in local time is shifted with one tap, and back with another', async ({ hilltop, page }) => {
  await hilltop.open('/new?series=swac-2&day=2026-12-01', '2026-12-02T09:00Z');
  await hilltop.fillStation();
  await hilltop.control('Start logging').click();
  await hilltop.log('1905 DL1QAA 48OM', '1930 DL1QAB 48OM', '2040 DL1QAC 48OM 5W3', '2215 DL1QAD 48OM');
  await hilltop.control('Send log').click();
  const findings = page
    .getByRole('list', { name: 'Findings' })
    .getByRole('listitem')
    .filter({ hasNotText: 'The newest rules' });
  const shift = hilltop.control('Move all times 1 h earlier, to UTC.');
  await expect(findings.first()).toContainText('may be in local time');
  await expect(findings.last()).toContainText(/20:40.*Not understood: 5W3\. Move it/);
  await shift.click();
  await expect(findings).toHaveText([/19:40 · DL1QAC/]);
  await expect(page.getByText('HB9XYZ/P: 688 points')).toBeVisible();
  await hilltop.control('Undo').click();
  await expect(shift).toBeEnabled();
  await expect(findings.last()).toContainText('20:40');
});

test('a live log that starts late and runs over is not taken for local time', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2027-01-05T19:05Z' });
  await hilltop.log('DL1QAA 48OM', 'DL1QAB 48OM');
  await hilltop.setTime('2027-01-05T22:03Z');
  await hilltop.log('DL1QAC 48OM');
  await hilltop.control('Send log').click();
  await expect(
    page.getByRole('list', { name: 'Findings' }).getByRole('listitem').filter({ hasNotText: 'The newest rules' }),
  ).toHaveText([/22:03 · DL1QAC/]);
});

test('one mistyped hour does not move a time that came from the clock', async ({ hilltop, page }) => {
  await hilltop.startLog({ time: '2027-01-05T18:40Z' });
  await hilltop.log('1710 DL1QAA 48OM', '1815 DL1QAB 48OM', 'DL1QAC 48OM');
  await hilltop.control('Send log').click();
  await expect(
    page.getByRole('list', { name: 'Findings' }).getByRole('listitem').filter({ hasNotText: 'The newest rules' }),
  ).toHaveText([/17:10 · DL1QAA/]);
});

test('the save picker is used where there is one, and the file that it wrote is named', async ({ hilltop, page }) => {
  await logAndSend(hilltop);
  await fakeSavePicker(page);
  await hilltop.control('Save file').click();
  await expect(nextStep(hilltop)).toContainText(
    'Attach 2HB HB9XYZ (3).EDI. The organiser asks for the name 2HB HB9XYZ.EDI',
  );
  expect(await pickedFiles(page)).toEqual({ '2HB HB9XYZ (3).EDI': expect.stringContaining('HB9QAA') });
});

test('an entry of several files is saved with one tap', async ({ hilltop }) => {
  await logTwoBands(hilltop);
  expect(await hilltop.saveAll()).toHaveLength(2);
});

test('a serial that was given twice is a finding', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LW TI', 'DL1QAC 48OM');
  await page.evaluate(async () => {
    const request = indexedDB.open('hilltop');
    await new Promise((resolve) => request.addEventListener('success', resolve));
    const store = request.result.transaction('qsos', 'readwrite').objectStore('qsos');
    const all = store.getAll();
    all.onsuccess = () => all.result.map((qso) => store.put({ ...qso, sent: { ...qso.sent, serial: '001' } }));
    await new Promise((resolve) => store.transaction.addEventListener('complete', resolve));
  });
  await page.reload();
  await hilltop.control('Send log').click();
  await expect(page.getByText('Serial 001 was also given to HB9QAA.')).toHaveCount(1);
});

test.describe('Safari', () => {
  test.use({ userAgent: IPHONE });

  test('shares the real file alone, which does not mark it as sent', async ({ hilltop, page }) => {
    await fakeShareSheet(page);
    await logAndSend(hilltop);
    await expect(nextStep(hilltop).getByRole('button', { name: 'Copy the address' })).toBeEnabled();
    await nextStep(hilltop).getByRole('button', { name: 'Share by e-mail' }).click();
    await expect(nextStep(hilltop).getByRole('button')).toHaveText('Mark as sent');
    expect(await sharedFiles(page)).toEqual([{ names: ['2HB HB9XYZ.EDI'], fields: ['files'] }]);
  });

  test('shares an entry of several files in one go', async ({ hilltop, page }) => {
    await fakeShareSheet(page);
    await logTwoBands(hilltop);
    await hilltop.control('Share by e-mail').click();
    await expect.poll(() => sharedFiles(page)).toMatchObject([{ names: { length: 2 } }]);
  });

  test('a refused share leads to saving and mailing', async ({ hilltop, page }) => {
    await fakeShareSheet(page, '\\.txt$');
    await logAndSend(hilltop);
    await hilltop.control('Share by e-mail').click();
    await expect(page.getByRole('alert')).toContainText('attach it');
    await expect(nextStep(hilltop).getByRole('button')).toHaveText('Save file');
    await expect(hilltop.control('Write to swac@uska.ch')).toHaveAttribute(
      'href',
      /^mailto:swac@uska\.ch\?subject=[^ +]*HB9XYZ[^ +]*$/,
    );
  });

  test('the installed app downloads nothing, and a backup counts only once it is shared', async ({ hilltop, page }) => {
    const downloads: unknown[] = [];
    page.on('download', (download) => downloads.push(download));
    await page.addInitScript(() => Object.assign(navigator, { standalone: true }));
    await fakeShareSheet(page);
    await logAndSend(hilltop);
    await hilltop.control('Save file').click();
    await hilltop.control('ADIF').click();
    await hilltop.open('/backup');
    await failNextShare(page, 'AbortError');
    await hilltop.control('Save backup').click();
    await expect(page.getByText('The backup was not saved.')).toBeVisible();
    await expect(page.getByText('Last backup')).toBeHidden();

    // The tap has expired by the time that the backup is made.
    await failNextShare(page, 'NotAllowedError');
    await hilltop.control('Save backup').click();
    await hilltop.control('Share or save').click();
    await expect(page.getByText('Last backup')).toBeVisible();
    expect((await sharedFiles(page)).map(({ names }) => names.join().split('.').at(-1))).toEqual([
      'EDI',
      'adi',
      'json',
    ]);
    expect(downloads).toEqual([]);
  });
});

test('Chrome on a laptop is not offered Share first', async ({ hilltop, page }) => {
  await fakeShareSheet(page, '\\.txt$');
  await logAndSend(hilltop);
  await expect(nextStep(hilltop).getByRole('button')).toHaveText('Save file');
});

test.describe('Chrome on Android', () => {
  test.use({ userAgent: ANDROID });

  test('is not asked to share an EDI file, and offers a .txt copy as the last resort', async ({ hilltop, page }) => {
    await fakeShareSheet(page, '\\.txt$');
    await logAndSend(hilltop);
    await page.getByText('If nothing else works').click();
    await expect(hilltop.control('Share by e-mail')).toBeHidden();
    await hilltop.control('Share a .txt copy').click();
    await expect.poll(() => sharedFiles(page)).toMatchObject([{ names: ['2HB HB9XYZ.EDI.txt'] }]);
  });

  test('in the second month, Send says which download is the new one', async ({ hilltop, page }) => {
    await logAndSend(hilltop);
    await hilltop.download(hilltop.control('Save file'));
    await expect(nextStep(hilltop)).toContainText('Attach 2HB HB9XYZ.EDI.');
    const january = hilltop.logPath();
    // Even a browser that does not remember the first download.
    await page.evaluate(() => localStorage.clear());
    await page.goto('about:blank');
    await logAndSend(hilltop, '2027-02-02T18:05Z');
    await expect(nextStep(hilltop)).toContainText('delete the older file in Downloads');
    expect(basename(await hilltop.download(hilltop.control('Save file')))).toBe('2HB HB9XYZ.EDI');
    await page.evaluate(() => addEventListener('click', (event) => event.preventDefault()));
    await hilltop.control('Write to swac@uska.ch').click();
    await expect(nextStep(hilltop)).toContainText(/newest file.*19:05.*\(1\), \(2\).*Mark as sent/);

    // Once January is saved again, February's file is no longer the newest.
    const february = hilltop.logPath();
    await hilltop.open(`${january}/send`);
    await expect(page.getByText('The deadline has passed')).toBeVisible();
    await hilltop.download(hilltop.control('Save file'));
    await expect(page.getByText('The organiser asks for this name, without a number.')).toBeVisible();
    await hilltop.open(`${february}/send`);
    await expect(page.getByText('Deadline: ')).toBeVisible();
    await expect(nextStep(hilltop).getByRole('button')).toHaveText('Save file');
  });
});
