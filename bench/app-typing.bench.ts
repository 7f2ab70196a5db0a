import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '@playwright/test';
import { nthCall } from '../tests/browser/support/calls';
import type { Hilltop } from '../tests/browser/support/hilltop';
import { publish } from '../tests/browser/support/site';
import { cheapPhone, percentile, prepareProfile, report } from './app-setup';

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

async function loggerWith(size: number): Promise<Hilltop> {
  const site = await publish();
  await prepareProfile(site, `log of ${size}`, [size]);
  const hilltop = await cheapPhone(site, `log of ${size}`);
  hilltop.page.context().on('close', site.close);
  await hilltop.open();
  await hilltop.line.waitFor();
  await sleep(3000);
  return hilltop;
}

test('key presses', async () => {
  const timesIn = (hilltop: Hilltop) => ({ hilltop, key: [] as number[], enter: [] as number[] });
  const [short, long] = [timesIn(await loggerWith(50)), timesIn(await loggerWith(5000))];
  for (const { hilltop } of [short, long]) await hilltop.line.evaluate(timeEveryKey);
  for (let n = 0; n < QSOS_TYPED; n++) {
    for (const { hilltop, key, enter } of [short, long]) {
      for (const character of `${nthCall(6000 + n * 31)} 36RW BE`) key.push(await pressMs(hilltop, character));
      enter.push(await pressMs(hilltop, 'Enter'));
    }
  }
  for (const { hilltop } of [short, long]) await hilltop.page.context().close();

  const rowOf = (what: 'key' | 'enter', share: number) => {
    const [few, many] = [percentile(short[what], share), percentile(long[what], share)];
    return { '50 QSOs, ms': few, '5,000 QSOs, ms': many, ratio: many / few };
  };
  report(`Typing ${QSOS_TYPED} QSOs (target: ratio ≤ 1.5 at the 95th percentile)`, {
    'key to preview, median': rowOf('key', 0.5),
    'key to preview, 95 %': rowOf('key', 0.95),
    'Enter to stored QSO, median': rowOf('enter', 0.5),
    'Enter to stored QSO, 95 %': rowOf('enter', 0.95),
  });
});

test('an idle logger', async () => {
  const { page } = await loggerWith(50);
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const metrics = async () =>
    new Map((await session.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]));
  const before = await metrics();
  await sleep(IDLE_MS);
  const after = await metrics();
  await page.context().close();
  const growthOf = (name: string) => (after.get(name) ?? Number.NaN) - (before.get(name) ?? Number.NaN);
  report(`${IDLE_MS / 1000} s between two clock ticks (target: no work)`, {
    logger: {
      'script ms': growthOf('ScriptDuration') * 1000,
      layouts: growthOf('LayoutCount'),
      restyles: growthOf('RecalcStyleCount'),
    },
  });
});
