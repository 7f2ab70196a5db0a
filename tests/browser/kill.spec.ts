import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, type Hilltop, SWAC_NIGHT, test } from './support';
import { nthCall } from './support/calls';
import { storedCalls } from './support/database';
import { launchProfile } from './support/profile';

test.use({ cachesAtOnce: true });

const KILLS = 20;
const CALLS_A_ROUND = 500;

/** Logs as fast as the app allows, and reports each call at the moment that the line clears. */
async function logWithoutPause({ line, page }: Hilltop, calls: string[], confirmed: string[]): Promise<void> {
  page.on('console', (message) => calls.includes(message.text()) && confirmed.push(message.text()));
  await line.evaluate((input: HTMLInputElement, calls) => {
    void (async () => {
      for (const call of calls) {
        input.value = `${call} JN36RW BE`;
        input.dispatchEvent(new Event('input', { bubbles: true }));
        input.form?.requestSubmit();
        while (input.value !== '') await new Promise((resume) => setTimeout(resume));
        console.log(call);
      }
    })();
  }, calls);
}

/** Gives a function that ends all processes of this browser at once, with no chance to flush anything. */
async function killerOf({ page }: Hilltop): Promise<() => Promise<unknown>> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  expect(processInfo.map(({ type }) => type)).toContain('browser');
  return () => {
    const closed = page.context().waitForEvent('close');
    for (const { id } of processInfo) {
      try {
        process.kill(id, 'SIGKILL');
      } catch {
        // That helper process had ended already.
      }
    }
    return closed;
  };
}

test(`no confirmed QSO is lost or doubled when the browser is killed ${KILLS} times`, async ({ site }, info) => {
  test.setTimeout(900_000);
  const pausesMs = fc.sample(fc.noBias(fc.nat(300)), { seed: info.repeatEachIndex, numRuns: KILLS });
  const confirmed: string[] = [];
  let hilltop = await launchProfile(site);
  await hilltop.startLog();

  for (const [round, pauseMs] of pausesMs.entries()) {
    const kill = await killerOf(hilltop);
    const firstConfirmation = hilltop.page.waitForEvent('console');
    const calls = Array.from({ length: CALLS_A_ROUND }, (_, n) => nthCall(round * CALLS_A_ROUND + n));
    await logWithoutPause(hilltop, calls, confirmed);
    await firstConfirmation;
    await sleep(pauseMs);
    await kill();

    hilltop = await launchProfile(site);
    await hilltop.open('', SWAC_NIGHT);
    await expect(hilltop.line).toBeVisible();
    const stored = await storedCalls(hilltop.page);
    expect(confirmed.filter((call) => !stored.includes(call))).toEqual([]);
    expect(new Set(stored).size).toBe(stored.length);
    await expect(hilltop.qsos.first()).toContainText(stored.at(-1) ?? '');
  }
  await hilltop.page.context().close();
  expect(confirmed.length).toBeGreaterThanOrEqual(KILLS);
  console.log(`${confirmed.length} QSOs confirmed across ${KILLS} kills`);
});
