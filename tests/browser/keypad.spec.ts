import { expect, test } from './support';
import { countTouches, keypad, tap } from './support/keypad';

test.use({ hasTouch: true });

test('a new Swiss station takes at most 15 key presses, and a month later at most 5', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.goOffline();
  const first = await countTouches(hilltop);
  await tap(hilltop, 'HB9ABC 45LW TI\n');
  await expect(hilltop.score).toHaveText('631');
  expect(await first()).toBeLessThanOrEqual(15);

  await hilltop.open('/', '2027-02-02T18:05:00Z');
  await hilltop.control('Start logging').tap();
  const second = await countTouches(hilltop);
  await tap(hilltop, 'BC');
  await page.getByRole('button', { name: 'HB9ABC +500 JN45LW TI' }).tap();
  await tap(hilltop, '\n');
  await expect(hilltop.score).toHaveText('631');
  expect(await second()).toBeLessThanOrEqual(5);
});

for (const gloves of [false, true]) {
  test(`everything fits above the keypad and nothing moves while typing${gloves ? ', with gloves' : ''}`, async ({
    hilltop,
    page,
  }) => {
    await hilltop.startLog();
    await hilltop.control('Menu').tap();
    await page.getByLabel('Glove mode').setChecked(gloves);
    await hilltop.control('Close').tap();
    await hilltop.log('HB9QAA 45LW TI', 'DL1QAC 48OM');
    const before = [await hilltop.line.boundingBox(), await keypad(hilltop).boundingBox()];
    await tap(hilltop, 'HB9QAX\bG 56EO GR');
    await expect(hilltop.line).toHaveValue('HB9QAG 56EO GR');
    expect([await hilltop.line.boundingBox(), await keypad(hilltop).boundingBox()]).toEqual(before);
    for (const part of [hilltop.score, hilltop.qsos.first(), hilltop.line, keypad(hilltop)])
      await expect(part).toBeInViewport({ ratio: 0.99 });

    const key = await keypad(hilltop).getByRole('button', { name: 'Q' }).boundingBox();
    expect(key?.height).toBeGreaterThanOrEqual(44);
    expect(key?.width).toBeCloseTo(360 / (gloves ? 7 : 10), 0);
    const deadSpots = await keypad(hilltop).evaluate((pad) => {
      const { top, bottom, right } = pad.getBoundingClientRect();
      let count = 0;
      for (let y = top + 1; y < bottom - 1; y += 3)
        for (let x = 0; x < right - 1; x += 3) if (!document.elementFromPoint(x, y)?.closest('[data-key]')) count++;
      return count;
    });
    expect(deadSpots).toBe(0);
  });
}

test('the layout and the system keyboard are settings', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await expect(keypad(hilltop)).toContainText('QWERTZ');
  await expect(hilltop.line).toHaveAttribute('inputmode', 'none');
  const choose = async (setting: string, value: string) => {
    await hilltop.control('Menu').tap();
    await hilltop.control('Settings').tap();
    await page.getByLabel(setting, { exact: true }).selectOption(value);
    await hilltop.control('Back').tap();
  };
  await choose('Keypad layout', 'qwerty');
  await expect(keypad(hilltop)).toContainText('QWERTY');
  await choose('Keyboard', 'system');
  await expect(hilltop.line).toHaveAttribute('inputmode', 'text');
  await expect(keypad(hilltop)).toBeHidden();
});

test('an imported call list suggests stations and doubts a near miss, and fills in nothing unasked', async ({
  hilltop,
  page,
}) => {
  await hilltop.open('/settings');
  const list = {
    name: 'history.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('!!Order!!,Call,Loc1\nHB9QAB,JN37MD\n'),
  };
  await page.getByLabel('Import a call list').setInputFiles(list);
  await expect(page.getByText('history.txt: 1 call')).toBeVisible();
  await hilltop.startLog();
  await hilltop.line.fill('HB9QAD');
  await expect(page.locator('#preview')).toContainText('Did you mean HB9QAB?');
  await hilltop.log('HB9QAB');
  await expect(hilltop.qsos.first()).not.toContainText('JN37MD');
  await hilltop.line.fill('QA');
  await page.getByRole('button', { name: /^HB9QAB.*JN37MD/ }).tap();
  await hilltop.control('BE').tap();
  await expect(hilltop.line).toHaveValue('HB9QAB JN37MD BE ');
});

test('a parked line outlives other QSOs and a reload', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await tap(hilltop, 'HB9Q 45');
  await hilltop.control('Park this line').tap();
  await hilltop.log('DL1QAC 48OM');
  await page.reload();
  await hilltop.control('HB9Q 45').tap();
  await expect(hilltop.line).toHaveValue('HB9Q 45 ');
});

test('Back asks before it leaves a running log', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await tap(hilltop, 'HB');
  await page.goBack();
  await hilltop.control('Continue logging').tap();
  await expect(hilltop.line).toHaveValue('HB');
  await page.goBack();
  await hilltop.control('Home').tap();
  await expect(page.getByLabel('My call sign')).toBeVisible();
});

test('the screen stays awake while logging, and only then', async ({ hilltop, page }) => {
  await page.addInitScript(() => {
    navigator.wakeLock.request = async () => {
      document.title = 'awake';
      return { release: async () => void Object.assign(document, { title: 'asleep' }) } as WakeLockSentinel;
    };
  });
  await hilltop.startLog();
  await expect(page).toHaveTitle('awake');
  await hilltop.control('Send log').tap();
  await expect(page).toHaveTitle('asleep');
});

for (const gloves of [false, true]) {
  test(`on its side, a phone shows every key and the preview${gloves ? ', with gloves' : ''}`, async ({
    hilltop,
    page,
  }) => {
    await hilltop.open('/settings');
    await page.getByLabel('Glove mode').setChecked(gloves);
    await hilltop.startLog();
    await page.setViewportSize({ width: 640, height: 360 });
    for (const part of [hilltop.line, page.locator('#preview'), page.locator('.keypad')]) {
      await expect(part).toBeInViewport({ ratio: 1 });
    }
    expect((await hilltop.control('Enter').boundingBox())?.height).toBeGreaterThanOrEqual(40);
  });
}

test('one key clears the line, and one brings it back', async ({ hilltop }) => {
  await hilltop.startLog();
  await tap(hilltop, 'HB9QAA 45');
  await hilltop.control('Clear the line').tap();
  await expect(hilltop.line).toHaveValue('');
  await hilltop.control('Undo: HB9QAA 45').tap();
  await tap(hilltop, 'LW');
  await expect(hilltop.line).toHaveValue('HB9QAA 45LW');
});

test('holding Backspace repeats', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await tap(hilltop, 'HB9QAA');
  await hilltop.control('Backspace').hover();
  await page.mouse.down();
  await expect(hilltop.line).toHaveValue('');
  await page.mouse.up();
});

test('glove mode has every key of the normal keypad', async ({ hilltop, page }) => {
  const keys = () => keypad(hilltop).evaluate((pad) => [...pad.children].map(({ dataset }) => dataset.key));
  await hilltop.startLog();
  const normal = await keys();
  await hilltop.control('Menu').tap();
  await page.getByLabel('Glove mode').check();
  await hilltop.control('Close').tap();
  const large = await keys();
  await tap(hilltop, '59…');
  expect([...large, ...(await keys())]).toEqual(expect.arrayContaining(normal));
  await tap(hilltop, '+');
  await tap(hilltop, '10 HB/UR…');
  await tap(hilltop, '-');
  await tap(hilltop, '012');
  await expect(hilltop.line).toHaveValue('59+10 HB/UR-012');
});
