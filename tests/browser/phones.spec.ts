import { readdirSync, readFileSync } from 'node:fs';
import { check, expect, SWAC_NIGHT, test } from './support';

const builtFiles = (extension: string): [name: string, text: string][] =>
  readdirSync('dist/assets')
    .filter((name) => name.endsWith(extension))
    .map((name) => [name, readFileSync(`dist/assets/${name}`, 'utf8')]);

test('the wake lock is asked for again at the next tap', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await page.addInitScript(() => {
    let hasTapped = false;
    addEventListener('pointerdown', () => (hasTapped = true), true);
    navigator.wakeLock.request = async () => {
      document.title = hasTapped ? 'awake' : 'refused';
      if (!hasTapped) throw new DOMException('No tap yet', 'NotAllowedError');
      return { released: false, release: async () => undefined } as WakeLockSentinel;
    };
  });
  await page.reload();
  await expect(page).toHaveTitle('refused');
  await hilltop.line.click();
  await expect(page).toHaveTitle('awake');
});

test('in landscape, no control lies under the notch', async ({ hilltop, page, context }) => {
  await page.setViewportSize({ width: 740, height: 360 });
  const session = await context.newCDPSession(page);
  await session.send('Emulation.setSafeAreaInsetsOverride', { insets: { left: 59, right: 59 } });
  await hilltop.startLog();
  const log = hilltop.logPath();
  for (const [path, name] of [
    [log, 'Send log'],
    [`${log}/send`, 'Save file'],
    ['/', 'Continue logging'],
    [`${log}/setup`, 'Save'],
  ] as const) {
    await hilltop.open(path);
    await expect(hilltop.control(name)).toBeVisible();
    const covered = await page
      .locator('a:visible, button:visible, input:visible')
      .evaluateAll((controls) =>
        controls
          .filter(
            (control) => control.getBoundingClientRect().left < 59 || control.getBoundingClientRect().right > 740 - 59,
          )
          .map(({ outerHTML }) => outerHTML),
      );
    expect(covered).toEqual([]);
  }
});

test('the build has no lookbehind, which iOS 15 cannot parse, and nothing else that is too new', () => {
  const tooNew = /\(\?<[=!]|\b(Object|Map)\.groupBy|Promise\.withResolvers|Array\.fromAsync/;
  expect(builtFiles('.js').flatMap(([name, text]) => (tooNew.test(text) ? name : []))).toEqual([]);
  const styles = builtFiles('.css')
    .map(([, text]) => text)
    .join();
  expect(styles).toMatch(/94vh;max-height:94dvh/);
});

test('a session works without the array methods that iOS 15 and Chrome 100 lack', async ({ hilltop, page }) => {
  await page.addInitScript(() => {
    for (const name of ['toSorted', 'toReversed', 'toSpliced', 'with']) Reflect.deleteProperty(Array.prototype, name);
  });
  await hilltop.startLog();
  await hilltop.log('HB9QAA 45LW TI');
  expect(check(await hilltop.saveLog())).toMatchObject([{ score: 631 }]);
});

test('an older browser gets a plain message', async ({ hilltop, page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, 'HTMLDialogElement'));
  await hilltop.open('', SWAC_NIGHT);
  await expect(page.locator('body')).toHaveText(/^\s*This browser is too old for Hilltop.*iOS 15\.4, Chrome 100/);
});

test.describe('without a cache', () => {
  test.use({ serviceWorkers: 'block' });

  test('a screen that does not load offers a reload, which brings it', async ({ hilltop, page }) => {
    await hilltop.startLog();
    await page.route('**/assets/history-*.js', (route) => route.fulfill({ status: 404 }));
    await hilltop.open(`${hilltop.logPath()}/history`);
    await expect(hilltop.control('Reload')).toBeVisible();
    await page.unrouteAll();
    await hilltop.control('Reload').click();
    await expect(page.getByRole('heading', { name: 'Changes and undo' })).toBeVisible();
  });
});
