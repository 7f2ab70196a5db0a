import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { FakeFt817, FakeIcom, FakeTextRadio } from '../support/fake-radios';
import { expect, expectAccessible, type Hilltop, test } from './support';
import { startContest } from './support/contests';
import { dumpDatabase } from './support/database';
import { attachRadio } from './support/radio';

async function storedQsos(page: Page): Promise<string[]> {
  const qsos = (await dumpDatabase(page)).stores.qsos?.records ?? [];
  return qsos
    .sort((a, b) => Number(a.position) - Number(b.position))
    .map(({ call, band, mode, frequencyKhz = '-' }) => `${call} ${band} ${mode} ${frequencyKhz}`);
}

async function connect(hilltop: Hilltop, model: string, button = 'Connect'): Promise<void> {
  await hilltop.control('Menu').click();
  await hilltop.control('Radio').click();
  await hilltop.page.getByLabel('Radio', { exact: true }).selectOption({ label: model });
  await hilltop.control(button).click();
}

/** Green, and so confirmed. */
const expectLinked = (page: Page, text: string) =>
  expect(page.locator('.radio-badge.good')).toHaveText(`Radio: ${text}`);

const portCalls = (page: Page) => page.evaluate(() => standIn.calls);

const setReachable = (page: Page, isReachable: boolean) => page.evaluate((is) => standIn.setReachable(is), isReachable);

const setHidden = (page: Page, value: boolean) =>
  page.evaluate((value) => {
    Object.defineProperty(document, 'hidden', { value, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  }, value);

const OPENED = ['open 19200 1', 'DTR false RTS false', 'write'];

test('a night through a serial port, with a pulled cable and a restart', async ({ hilltop, page }) => {
  const radio = new FakeIcom();
  await attachRadio(page, radio, ['serial']);
  await hilltop.startLog();
  await connect(hilltop, 'Icom IC-705');
  await expect(page.getByRole('status')).toContainText('144.300 MHz SSB');
  await expectAccessible(page);
  await hilltop.control('Back to the log').click();
  await expectLinked(page, '144.300 SSB');
  // A radio that stands still draws nothing.
  const changes = await page.evaluateHandle(() => {
    const records: MutationRecord[] = [];
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    new MutationObserver((more) => records.push(...more)).observe(document.body, everything);
    return records;
  });
  const asked = radio.commands.length;
  await expect.poll(() => radio.commands.length).toBeGreaterThan(asked + 4);
  expect(await changes.evaluate((records) => records.length)).toBe(0);
  await hilltop.log('HB9AAA JN45LW TI');

  Object.assign(radio, { hz: 144_050_500, mode: 'CW' });
  await page.evaluate(() => standIn.failFraming());
  await expectLinked(page, '144.05050 CW');
  await hilltop.log('HB9AAA JN45LW TI', 'HB9BBB JN46AA VS fm 145.525', 'HB9CCC JN47AA BE');
  await hilltop.control('SSB').click();
  await hilltop.log('HB9DDD JN47BB BE', 'HB9EEE JN47CC BE');

  Object.assign(radio, { hz: 433_500_000, mode: 'FM' });
  await expect(page.getByText('433.500: other band')).toBeVisible();
  await hilltop.log('HB9FFF JN47DD LU');

  await setReachable(page, false);
  await expect(page.getByRole('alert')).toContainText('cable is not plugged in');
  await expectAccessible(page);
  await hilltop.log('HB9GGG JN47EE LU');
  Object.assign(radio, { hz: 144_320_000, mode: 'USB' });
  await setReachable(page, true);
  await expectLinked(page, '144.320 SSB');
  await expect(page.getByRole('alert')).toBeHidden();
  await hilltop.log('HB9HHH JN47FF ZH');
  expect(await portCalls(page)).toEqual([...OPENED, 'close', ...OPENED]);

  radio.hz = 144_330_000;
  await page.reload();
  await expectLinked(page, '144.330 SSB');
  await hilltop.log('HB9III JN47GG ZH');
  expect(await storedQsos(page)).toEqual([
    'HB9AAA 2m SSB 144300',
    'HB9AAA 2m CW 144050.5',
    'HB9BBB 2m FM 145525',
    'HB9CCC 2m CW 144050.5',
    'HB9DDD 2m SSB 144050.5',
    'HB9EEE 2m CW 144050.5',
    'HB9FFF 2m CW -',
    'HB9GGG 2m CW -',
    'HB9HHH 2m SSB 144320',
    'HB9III 2m SSB 144330',
  ]);
  expect(new Set(radio.commands)).toEqual(new Set(['fefea4e003fd', 'fefea4e004fd']));
});

test('SAC offline over Bluetooth, with a lost link and a restart', async ({ hilltop, page }) => {
  const radio = Object.assign(new FakeIcom(), { hz: 14_025_000, mode: 'CW' });
  await attachRadio(page, radio, ['serial', 'bluetooth']);
  await startContest(hilltop, { contest: 'SAC CW', time: '2027-09-18T12:30Z', call: 'HB9XYZ' });
  await connect(hilltop, 'Icom IC-705', 'Use Bluetooth');
  await hilltop.control('Back to the log').click();
  await expectLinked(page, '14.025 CW');
  await hilltop.log('SM3ABC 12');

  await setReachable(page, false);
  await expect(page.getByRole('alert')).toContainText('off or out of range');
  await hilltop.log('OH2DEF 7');
  radio.hz = 7_012_340;
  await setReachable(page, true);
  await expectLinked(page, '7.01234 CW');
  await hilltop.log('SM3ABC 30');
  expect(await storedQsos(page)).toEqual(['SM3ABC 20m CW 14025', 'OH2DEF 20m CW -', 'SM3ABC 40m CW 7012.34']);

  await page.reload();
  await hilltop.control('Connect').click();
  await expectLinked(page, '7.01234 CW');
  expect(readFileSync(await hilltop.saveLog(), 'utf8')).toMatch(/^QSO: +7012 CW .* SM3ABC /m);
  // Three connections, and always the same id.
  expect([...new Set(radio.commands)]).toEqual([
    expect.stringMatching(/^fef10061(..){36}fd$/),
    expect.stringMatching(/^fef10062(..){16}fd$/),
    'fef10063ee390910fd',
    'fefea4e003fd',
    'fefea4e004fd',
  ]);
});

test('an FT-817 with a transverter, which sleeps, and is not asked while the page is hidden', async ({
  hilltop,
  page,
}) => {
  const radio = Object.assign(new FakeFt817(), { hz: 144_200_000, mode: 'CW' });
  await attachRadio(page, radio, ['serial']);
  await hilltop.startLog({ time: '2027-01-26T18:05Z' });
  await connect(hilltop, 'Yaesu FT-817');
  await expect(page.getByRole('status')).toContainText('outside this log’s bands');
  await page.getByLabel('Add a transverter').selectOption('3cm');
  await page.getByLabel('Offset for 10 GHz').fill('144');
  await expect(page.getByText('288.200 MHz now, which is outside this band')).toBeVisible();
  await page.getByLabel('Offset for 10 GHz').fill('');
  await hilltop.control('Use 10224 MHz').click();
  await hilltop.control('Back to the log').click();
  await expect(page.getByText('144.200: other band')).toBeVisible();
  await hilltop.log('HB9AAA JN45LW TI 10g');
  await expectLinked(page, '10368.200 CW');

  await page.clock.pauseAt('2027-01-26T18:06Z');
  await setHidden(page, true);
  await page.evaluate(() => standIn.calls.splice(0));
  await page.clock.runFor(5000);
  expect(await portCalls(page)).toEqual([]);
  await page.clock.resume();
  radio.isOn = false;
  await setHidden(page, false);
  await hilltop.log('HB9BBB JN46AA VS');
  await page.getByRole('alert').getByText('The radio does not answer.').click();
  await expect(page.getByRole('status')).toContainText('choose the speed');
  await page.getByLabel('Speed').selectOption('38400');
  radio.isOn = true;
  await expect(page.getByRole('status')).toContainText('10368.200 MHz CW');
  expect(await storedQsos(page)).toEqual(['HB9AAA 3cm CW 10368200', 'HB9BBB 3cm CW -']);

  // The commands of another model must not reach this radio.
  await page.getByLabel('Radio', { exact: true }).selectOption({ label: 'Kenwood' });
  await expect
    .poll(() => portCalls(page))
    .toEqual(['write', 'close', 'open 38400 2', 'DTR false RTS false', 'write', 'close']);
  expect(new Set(radio.commands)).toEqual(new Set(['0000000003']));
});

test('a QSO keeps what it was made on when the radio moves before Enter', async ({ hilltop, page }) => {
  const radio = new FakeIcom();
  await attachRadio(page, radio, ['serial']);
  await hilltop.startLog();
  await connect(hilltop, 'Icom IC-705');
  await hilltop.control('Back to the log').click();
  await expectLinked(page, '144.300 SSB');
  await hilltop.line.fill('HB9AAA JN36RW');
  await hilltop.line.press('Escape');
  Object.assign(radio, { hz: 144_090_000, mode: 'CW' });
  await expectLinked(page, '144.090 CW');
  await hilltop
    .control(/HB9AAA/)
    .first()
    .click();
  await hilltop.line.pressSequentially(' BE');
  await hilltop.control('Use 144.300 SSB').click();
  await hilltop.line.press('Enter');
  await expect(hilltop.line).toHaveValue('');

  await hilltop.line.fill('HB9BBB JN45LW TI');
  Object.assign(radio, { hz: 144_250_000, mode: 'USB' });
  await expectLinked(page, '144.250 SSB');
  await hilltop.line.press('Enter');
  await expect(hilltop.line).toHaveValue('');
  await hilltop.control('Use 144.090 CW').click();
  await expect(page.getByText('HB9BBB changed')).toBeVisible();

  await setReachable(page, false);
  await expect(page.getByRole('alert')).toContainText('cable');
  await hilltop.log('FM');
  await hilltop.line.fill('HB9CCC JN47AJ AG');
  await setReachable(page, true);
  await expectLinked(page, '144.250 SSB');
  await hilltop.line.press('Enter');
  await expect(hilltop.qsos).toHaveCount(3);
  expect(await storedQsos(page)).toEqual(['HB9AAA 2m SSB 144300', 'HB9BBB 2m CW 144090', 'HB9CCC 2m FM 144250']);

  radio.hz = 432_200_000;
  await hilltop.line.fill('HB9DDD');
  await expect(page.getByRole('alert')).toContainText('432.200 MHz SSB, outside this log’s bands');
});

test('a SOTA log follows the radio across bands and past midnight', async ({ hilltop, page }) => {
  const radio = Object.assign(new FakeTextRadio('kenwood'), { hz: 7_032_000, mode: 'CW' });
  await attachRadio(page, radio, ['serial']);
  await hilltop.open('', '2027-06-12T23:40Z');
  await page.getByLabel('My call sign').fill('HB9XYZ/P');
  await hilltop.control('SOTA or plain log').click();
  await connect(hilltop, 'Elecraft');
  await hilltop.control('Back to the log').click();
  await expectLinked(page, '7.032 CW');
  await hilltop.log('DL1AAA');

  await hilltop.setTime('2027-06-13T00:45Z');
  await page.reload();
  Object.assign(radio, { hz: 14_285_000, mode: 'USB' });
  await expectLinked(page, '14.285 SSB');
  await hilltop.log('DL1BBB');
  expect(await storedQsos(page)).toEqual(['DL1AAA 40m CW 7032', 'DL1BBB 20m SSB 14285']);
});

test('a port whose DTR and RTS cannot be lowered is closed, and not opened again', async ({ hilltop, page }) => {
  await attachRadio(page, new FakeIcom(), ['serial']);
  await hilltop.startLog();
  await page.evaluate(() => Object.assign(standIn, { canLowerSignals: false }));
  await connect(hilltop, 'Icom IC-705');
  await expect(page.getByRole('status')).toContainText('DTR and RTS could not be lowered');
  await hilltop.control('Back').click();
  await expect(page.getByRole('alert')).toContainText('DTR and RTS');
  await page.clock.runFor(5000);
  expect(await portCalls(page)).toEqual(['open 19200 1', 'close']);
});

test('without a radio none of its code runs, and a browser without both interfaces says so', async ({
  hilltop,
  page,
}) => {
  const scripts: Promise<string>[] = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text()));
  const loadedCode = async () => (await Promise.all(scripts)).join();
  await attachRadio(page, new FakeIcom(), []);
  await hilltop.startLog();
  await hilltop.log('HB9AAA JN45LW TI');
  await hilltop.control('Menu').click();
  await expect(hilltop.control('Radio')).toBeVisible();
  expect(await loadedCode()).not.toContain('CI-V');
  await hilltop.control('Radio').click();
  await expect(page.getByRole('main')).toHaveText(/^This browser cannot connect to a radio[^.]*\.$/);
  expect(await loadedCode()).toContain('CI-V');
});
