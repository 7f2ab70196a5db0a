import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '@playwright/test';
import { nthCall } from '../tests/browser/support/calls';
import type { Hilltop } from '../tests/browser/support/hilltop';
import { publish, type Site } from '../tests/browser/support/site';
import { offlinePhone, percentile, prepareProfile, publishBarePage, report, slowedDown } from './app-setup';

const QSOS_TYPED = 60;
const IDLE_MS = 10_000;

/** After each key, prints the time from the press to the end of the frame that shows its outcome. */
function timeEveryKey(input: HTMLInputElement): void {
  const reportAfterPaint = (pressedAt: number) =>
    requestAnimationFrame(() => setTimeout(() => console.log(performance.now() - pressedAt)));
  input.addEventListener('keydown', ({ key, timeStamp }) => {
    if (key !== 'Enter') return input.addEventListener('input', () => reportAfterPaint(timeStamp), { once: true });
    // The QSO enters the list only after its transaction has committed.
    const watcher = new MutationObserver(() => {
      watcher.disconnect();
      reportAfterPaint(timeStamp);
    });
    watcher.observe(document.querySelector('[aria-label=QSOs]') ?? input, { childList: true });
  });
}

async function pressMs({ page }: Hilltop, key: string): Promise<number> {
  const [message] = await Promise.all([page.waitForEvent('console'), page.keyboard.press(key)]);
  return Number(message.text());
}

async function openLogger(site: Site, name: string, qsos?: number, calls?: number): Promise<Hilltop> {
  await prepareProfile(site, name, qsos ? [qsos] : undefined, calls);
  const hilltop = await offlinePhone(site, name);
  hilltop.page.context().on('close', site.close);
  await hilltop.open();
  await hilltop.line.waitFor();
  await sleep(3000);
  return hilltop;
}

test('key presses', async () => {
  const cases = [
    { name: 'bare page', hilltop: await openLogger(await publishBarePage(), 'bare') },
    { name: '50 QSOs', hilltop: await openLogger(await publish(), 'short', 50) },
    { name: '5,000 QSOs, 50,000 calls', hilltop: await openLogger(await publish(), 'long', 5000, 50_000) },
  ].map((each) => ({ ...each, key: [] as number[], enter: [] as number[] }));
  for (const { hilltop } of cases) await hilltop.line.evaluate(timeEveryKey);
  for (let n = 0; n < QSOS_TYPED; n++) {
    for (const { hilltop, key, enter } of cases) {
      await slowedDown(hilltop.page, async () => {
        for (const character of `${nthCall(6000 + n * 31)} 36RW BE`) key.push(await pressMs(hilltop, character));
        enter.push(await pressMs(hilltop, 'Enter'));
      });
    }
  }
  for (const { hilltop } of cases) await hilltop.page.context().close();

  const rowsOf = (what: 'key' | 'enter') =>
    Object.fromEntries(
      cases.map(({ name, [what]: times }) => {
        const median = percentile(times, 0.5);
        const ratio = median / percentile(cases[0]?.[what] ?? [], 0.5);
        return [name, { 'median ms': median, '95 % ms': percentile(times, 0.95), ratio }];
      }),
    );
  report(`Key to painted preview, ${QSOS_TYPED} QSOs typed (goal: ratio 1.3)`, rowsOf('key'));
  report('Enter to stored and painted QSO (goal: ratio 1.6)', rowsOf('enter'));
});

test('an idle logger', async () => {
  const { page } = await openLogger(await publish(), 'idle', 50);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const metrics = async () =>
    new Map((await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));
  const before = await metrics();
  await sleep(IDLE_MS);
  const after = await metrics();
  await page.context().close();
  const growthOf = (name: string) => (after.get(name) ?? Number.NaN) - (before.get(name) ?? Number.NaN);
  report(`${IDLE_MS / 1000} s between two clock ticks (goal: no work)`, {
    logger: {
      'script ms': growthOf('ScriptDuration') * 1000,
      layouts: growthOf('LayoutCount'),
      restyles: growthOf('RecalcStyleCount'),
    },
  });
});
