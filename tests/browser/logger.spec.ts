import { expect, expectAccessible, test } from './support';
import { startContest } from './support/contests';
import { countTouches, keypad, tap, tapLines } from './support/keypad';

const preview = (page) => page.locator('#preview');
const chip = (page, name) => preview(page).getByRole('button', { name, exact: true });

test('the preview says what Enter will do, and does not complain too early', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await tap(hilltop, 'HB9QAA');
  await expect(preview(page)).not.toContainText(/locator/i);
  await tapLines(hilltop, '');
  await hilltop.setTime('2027-01-05T18:07:00Z');
  await tap(hilltop, '57 45LV 45LW TI');
  await expect(preview(page)).toContainText('Completes 18:05 HB9QAA.');
  await expect(preview(page).locator('s')).toHaveText('JN45LV');
  await expectAccessible(page);
  await tapLines(hilltop, '');
  await expect(hilltop.qsos).toHaveText([/18:05.*HB9QAA 57 JN45LW TI.*TX 59/]);

  await hilltop.line.fill('DL3QAA JN62QM');
  await expect(preview(page)).toContainText('JN62QM is not in the country of DL3QAA.');
  await hilltop.line.fill('HB9XYZ 47FB SZ');
  await expect(preview(page)).toContainText(/own call/);
});

test('a second caller is parked, and leaves the row once worked', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await tap(hilltop, 'DL1QAC HB9QAA 45LW TI');
  await expect(preview(page)).toContainText('Logs HB9QAA, parks DL1QAC.');
  await tapLines(hilltop, '');
  await hilltop.control('DL1QAC').tap();
  await tapLines(hilltop, '48OM');
  await expect(hilltop.qsos).toHaveText([/DL1QAC 59 JN48OM/, /HB9QAA/]);
  await expect(hilltop.control('DL1QAC')).toBeHidden();
});

test('a tap on a chip selects its word, for retyping or for another meaning', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await tap(hilltop, 'DL1QAC 45 48OM');
  await chip(page, 'DL1QAC').tap();
  await tap(hilltop, 'DL1QAD');
  await expect(hilltop.line).toHaveValue('DL1QAD 45 48OM');
  await chip(page, 'RX 45').tap();
  await hilltop.control('45 serial').tap();
  await tapLines(hilltop, '');
  await expect(hilltop.qsos).toHaveText([/DL1QAD 59 #?045 JN48OM/]);
});

test('what I send, the call, the time left and the missing bonuses stay in sight on a long line', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.sendSerials();
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.line.fill('HB9QAJ/P 57 012 JN46HV JN46HU URI HB/UR-012 PETER');
  const parts = [page.getByText('59 002 JN47FB SZ'), chip(page, 'HB9QAJ/P'), page.getByText(/ left$/)];
  for (const part of [...parts, page.getByText(/^Needed: /)]) await expect(part).toBeInViewport({ ratio: 0.99 });
  await expect(page.getByText(/^Needed: /)).not.toContainText('TI');
});

test('a missing canton takes three taps, and its toast covers nothing', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LW', 'DL1QAC 48OM');
  await tap(hilltop, 'HB9QAB');
  const touches = await countTouches(hilltop);
  await hilltop.qsos.last().tap();
  await expect(hilltop.line).toHaveAttribute('inputmode', 'none');
  await hilltop.control(/^TI\b/).tap();
  await tap(hilltop, '\n');
  await expect(hilltop.qsos.last()).toContainText('JN45LW TI');
  expect(await touches()).toBe(3);
  await expect(hilltop.line).toHaveValue('HB9QAB');

  const toast = await page.locator('.toast').boundingBox();
  expect(toast.y + toast.height).toBeLessThanOrEqual((await preview(page).boundingBox()).y);
  await hilltop.control('Undo').tap();
  await expect(hilltop.qsos.last()).not.toContainText('TI');
});

test('a duplicate with another exchange offers to correct the earlier QSO', async ({ hilltop }) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LV TI', 'DL1QAC 48OM');
  await tap(hilltop, 'HB9QAA 45LW TI');
  await hilltop.control('HB9QAA correct QSO 18:05').tap();
  await tapLines(hilltop, '');
  await expect(hilltop.qsos).toHaveText([/DL1QAC/, /HB9QAA 59 JN45LW TI/]);
});

test('a QSO that was begun before the end offers its starting time', async ({ hilltop }) => {
  await hilltop.startLog({ time: '2027-01-05T21:59:30Z' });
  await tap(hilltop, 'HB9QAA');
  await hilltop.setTime('2027-01-05T22:00:20Z');
  await tapLines(hilltop, ' 45LW TI');
  await expect(hilltop.score).toHaveText('0');
  await hilltop.control('HB9QAA: use start time 21:59').tap();
  await expect(hilltop.score).toHaveText('631');
});

test('a microwave log has band buttons, and a station brings its exchange to the next band', async ({ hilltop }) => {
  await hilltop.startLog({ time: '2027-01-26T18:05:00Z' });
  await hilltop.log('HB9QAA 45LW TI');
  await hilltop.control('10 GHz').tap();
  await expect(hilltop.control('10 GHz')).toHaveAttribute('aria-pressed', 'true');
  await tapLines(hilltop, 'HB9QAA');
  await expect(hilltop.qsos.first()).toContainText(/HB9QAA 59 JN45LW TI.*10 GHz/);
});

test('the full list is searched, and leads to the QSO', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LW TI Peter', 'DL1QAC 48OM', 'HB9QAB 36RW');
  await hilltop.control('Full list').tap();
  const rows = page.getByRole('list', { name: 'Full list' }).getByRole('listitem');
  await page.getByLabel('Only faults').check();
  await expect(rows).toHaveText([/HB9QAB/]);
  await page.getByLabel('Only faults').uncheck();
  await page.getByLabel('Search').fill('peter');
  await expect(rows).toHaveText([/HB9QAA/]);
  await expectAccessible(page);
  await rows.tap();
  await expect(hilltop.line).toHaveValue(/^HB9QAA JN45LW TI/);
  await expect(keypad(hilltop)).toBeVisible();
});

test('the typing help is one tap away, and fits the contest', async ({ hilltop, page }) => {
  await startContest(hilltop, {
    contest: 'Schwabencontest',
    time: '2027-01-02T08:05:00Z',
    call: 'DL1XYZ',
    fields: { 'My DOK': 'T01', 'My locator': 'JN58KI' },
  });
  await hilltop.control('Typing help').tap();
  await expect(page.getByRole('dialog')).toContainText('Call and DOK.');
  await expect(page.getByRole('dialog')).not.toContainText('canton');
  await expectAccessible(page);
});

test('pasted lines are shown as QSOs, then logged together, with times from the paper', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.sendSerials();
  await hilltop.setTime('2027-01-07T09:00:00Z');
  await page.reload();
  await hilltop.line.evaluate((line) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '19:10 HB9QAA TX007 45LW TI\nDL1QAC 48OM\n\n19:30 HB9QAB 36RW BE');
    line.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await page.getByLabel('Typed times are local time').check();
  const rows = [/18:30.*HB9QAB.*#009/, /18:10.*DL1QAC.*#008/, /18:10.*HB9QAA.*#007/];
  await expect(page.getByRole('list', { name: 'QSOs to log' }).getByRole('listitem')).toHaveText(rows);
  await expectAccessible(page);
  await hilltop.control('Log 3 QSOs').tap();
  await expect(hilltop.qsos).toHaveText(rows);
  await hilltop.log('F1QAA 18EU');
  await expect(hilltop.qsos.first()).toContainText(/18:30.*F1QAA/);
});

test('on the full-screen map no two labels collide', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 47GJ ZH', 'HB9QAB 47GI ZH', 'HB9WMW/P 47GE ZG', 'HB9QAD 47DB LU', 'HB9QAE 47AJ AG');
  await hilltop.control('Map and targets').tap();
  await hilltop.control('Full screen').tap();
  const map = page.getByRole('dialog');
  expect((await map.getByRole('application').boundingBox()).height).toBeGreaterThan(400);
  for (const button of ['Switzerland', 'Zoom in', 'Zoom in']) {
    await map.getByRole('button', { name: button }).tap();
    const boxes = await map
      .locator('.map-label text')
      .evaluateAll((labels) =>
        labels.map((label) => ({ text: label.textContent, ...label.getBoundingClientRect().toJSON() })),
      );
    // The box of a text is higher than its capitals.
    const collide = (a, b) => a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < a.height * 0.8;
    expect(boxes.length).toBeGreaterThan(3);
    expect(
      boxes.flatMap((a, at) => boxes.slice(at + 1).flatMap((b) => (collide(a, b) ? [a.text, b.text] : []))),
    ).toEqual([]);
  }
});

test('a QSO that is being changed shows its own mode, and a tap on that opens its fields', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.log('CW HB9QAA 45LW TI', 'FM HB9QAB 36RW BE');
  await hilltop.qsos.filter({ hasText: 'HB9QAA' }).click();
  await hilltop.control('144 MHz CW').click();
  await expect(page.getByRole('dialog').getByLabel('Mode')).toHaveValue('CW');
});

test('on a laptop, a bonus is ticked as soon as its QSO is logged', async ({ hilltop, page }) => {
  await page.setViewportSize({ width: 1280, height: 760 });
  await hilltop.startLog();
  const worked = page.getByRole('list', { name: 'Bonuses' }).getByRole('listitem').filter({ hasText: '✓' });
  await hilltop.log('HB9QAA 45LW TI');
  await expect(worked).toHaveText([/JN45/, /TI/]);
  await hilltop.log('HB9QAB 36RW BE');
  await expect(worked).toHaveText([/JN36/, /JN45/, /TI/]);
});

test('a duplicate that is logged by its call alone is still named as one', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LW TI', 'HB9QAA');
  await expect(hilltop.qsos.first()).toContainText('Duplicate: worked at');
  await hilltop.control('Send log').click();
  await expect(page.getByRole('list', { name: 'Findings' })).toContainText('Duplicate: worked at');
});

test('a canton that comes one QSO late is offered to its station, which then comes into view', async ({
  hilltop,
  page,
}) => {
  await hilltop.startLog();
  await hilltop.log('HB9QAA 37TL', 'DL1QAB 48OM', 'DL1QAC 48OM', 'DL1QAD 48OM', 'HB9QAE 36HM VD');
  await hilltop.line.fill('BL');
  await page
    .locator('.suggestions')
    .getByRole('button', { name: /HB9QAA/ })
    .click();
  await expect(hilltop.qsos.last()).toBeInViewport();
  await hilltop.line.press('Enter');
  await expect(hilltop.qsos.last()).toContainText('JN37TL BL');
  await expect(hilltop.qsos).toHaveCount(5);
});
