import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '@playwright/test';
import { build } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { publish, type Site } from '../tests/browser/support/site';
import appConfig from '../vite.config';
import { cheapPhone, type LogSizes, percentile, prepareProfile, report } from './app-setup';

const ROUNDS = Number(process.env.ROUNDS ?? 31);

/** 300 logs with 20,000 QSOs. */
const FIVE_YEARS: LogSizes = [50, ...Array.from({ length: 299 }, (_, n) => (n < 216 ? 67 : 66))];

interface Start {
  lineMs: number;
  wholeMs: number;
}

/** Notes the end of the first frame that holds the entry line, and of the first that holds the QSOs too. */
function timeFirstFrames(): void {
  const painted = (selector: string) =>
    new Promise((resolve) => {
      const watcher = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        watcher.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
      });
      watcher.observe(document, { childList: true, subtree: true });
    });
  void Promise.all([painted('input[aria-label=QSO]'), painted('[aria-label=QSOs]')]).then(([lineMs, wholeMs]) =>
    console.log(JSON.stringify({ lineMs, wholeMs })),
  );
}

/** From the start of the navigation. */
async function coldStart(site: Site, profile: string): Promise<Start> {
  const { page } = await cheapPhone(site, profile);
  await page.addInitScript(timeFirstFrames);
  // The browser's own start-up is no part of the page's.
  await sleep(1500);
  const [message] = await Promise.all([
    page.waitForEvent('console', (logged) => logged.type() === 'log'),
    page.goto(site.url),
  ]);
  // A browser that is closed at once has its last writes to recover at the next start.
  await sleep(800);
  await page.context().close();
  return JSON.parse(message.text());
}

test('offline cold start', async () => {
  const outDir = test.info().outputPath('bare');
  await build({
    configFile: false,
    root: 'bench/bare',
    base: './',
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true },
    resolve: appConfig.resolve,
    plugins: [VitePWA({ manifest: false })],
  });
  const [bare, app] = [await publish(outDir), await publish()];
  const cases = [
    { name: 'bare page', site: bare, sizes: undefined },
    { name: 'one log', site: app, sizes: [50] },
    { name: 'five years', site: app, sizes: FIVE_YEARS },
  ].map((each) => ({ ...each, samples: [] as Start[] }));
  for (const { site, name, sizes } of cases) await prepareProfile(site, name, sizes);
  // The cases take turns, so that a busy moment falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { site, name, samples } of cases) samples.push(await coldStart(site, name));
  }
  for (const site of [bare, app]) site.close();

  const median = (samples: Start[], what: keyof Start) =>
    percentile(
      samples.map((start) => start[what]),
      0.5,
    );
  const yardstick = median(cases[0]?.samples ?? [], 'lineMs');
  const rowOf = (samples: Start[]) => ({
    'line, fastest ms': Math.min(...samples.map(({ lineMs }) => lineMs)),
    'line, median ms': median(samples, 'lineMs'),
    'line, ratio': median(samples, 'lineMs') / yardstick,
    'whole logger, median ms': median(samples, 'wholeMs'),
    'whole logger, ratio': median(samples, 'wholeMs') / yardstick,
  });
  report(
    `Offline cold start to the entry line, ${ROUNDS} browser starts each (target: ratio ≤ 1.5)`,
    Object.fromEntries(cases.map(({ name, samples }) => [name, rowOf(samples)])),
  );
});
