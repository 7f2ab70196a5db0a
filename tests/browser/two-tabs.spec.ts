import { expect, type Hilltop, test } from './support';
import { nthCall } from './support/calls';
import { dumpDatabase } from './support/database';

async function secondTabOn(hilltop: Hilltop): Promise<Hilltop> {
  const other = await hilltop.newTab();
  await other.open(hilltop.logPath());
  await expect(other.line).toBeVisible();
  return other;
}

async function logInBothAtOnce(one: Hilltop): Promise<Hilltop> {
  await one.startLog();
  await one.open(`${one.logPath()}/setup`);
  await one.page.getByLabel('Send serial numbers').check();
  await one.control('Save').click();
  await expect(one.line).toBeVisible();
  const other = await secondTabOn(one);
  const lines = (from: number) => Array.from({ length: 8 }, (_, n) => `${nthCall(from + n)} JN36RW BE`);
  await Promise.all([one.log(...lines(0)), other.log(...lines(100))]);
  const qsos = (await dumpDatabase(one.page)).stores.qsos?.records ?? [];
  const serials = qsos.map(({ sent }) => Number(Object(sent).serial)).sort((a, b) => a - b);
  expect(serials).toEqual(Array.from({ length: 16 }, (_, n) => n + 1));
  return other;
}

test('two tabs logging at once give no serial twice, and show the same log', async ({ hilltop }) => {
  const other = await logInBothAtOnce(hilltop);
  for (const tab of [hilltop, other]) await expect(tab.qsos).toHaveCount(16);
  await expect(async () => {
    expect(await other.qsos.allTextContents()).toEqual(await hilltop.qsos.allTextContents());
    expect(await other.shownScore()).toBe(await hilltop.shownScore());
  }).toPass({ timeout: 20_000 });
});

test('no serial is given twice even when the tabs hear nothing of each other', async ({ hilltop, context }) => {
  await context.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => undefined;
  });
  await logInBothAtOnce(hilltop);
});

test('a deletion in one tab shows in the other, and so does its undoing', async ({ hilltop }) => {
  await hilltop.startLog();
  await hilltop.log('HB9AAA JN45LW TI');
  const other = await secondTabOn(hilltop);
  await other.qsos.first().click();
  await other.control('Delete').click();
  await expect(hilltop.qsos).toHaveCount(0);
  await other.open(`${other.logPath()}/history`);
  await other.page.getByRole('list', { name: 'Changes and undo' }).getByRole('button', { name: 'Undo' }).click();
  await expect(hilltop.qsos).toHaveCount(1);
});

test('the log details save only the fields that were changed in that tab', async ({ hilltop, page }) => {
  await hilltop.startLog();
  const setup = `${hilltop.logPath()}/setup`;
  const other = await hilltop.newTab();
  await Promise.all([hilltop.open(setup), other.open(setup)]);
  await page.getByLabel('Antenna', { exact: true }).fill('Yagi');
  await other.page.getByLabel('My locator').fill('JN47FC');
  await other.control('Save').click();
  await expect(other.line).toBeVisible();
  await hilltop.control('Save').click();
  await expect
    .poll(async () => (await dumpDatabase(page)).stores.logs?.records)
    .toMatchObject([{ station: { locator: 'JN47FC', antenna: 'Yagi' } }]);
});

for (const way of ['the line', 'the form']) {
  test(`a QSO that is edited in ${way} keeps what another tab has changed meanwhile`, async ({ hilltop }) => {
    await hilltop.startLog();
    await hilltop.log('HB9AAA JN45LW TI');
    const other = await secondTabOn(hilltop);
    const retype = async ({ line }: Hilltop, old: string, next: string) =>
      line.fill((await line.inputValue()).replace(old, next));
    for (const tab of [hilltop, other]) await tab.qsos.first().click();
    await retype(other, '45LW', '45LX');
    await other.line.press('Enter');
    await expect(hilltop.qsos).toHaveText([/45LX/]);
    await retype(hilltop, 'HB9AAA', 'HB9AAB');
    if (way === 'the line') await hilltop.line.press('Enter');
    else for (const name of ['All fields', 'Save']) await hilltop.control(name).click();
    await expect(other.qsos).toHaveText([/HB9AAB.*45LX/]);
  });
}
