import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '@playwright/test';
import { build } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { publish, type Site } from '../tests/browser/support/site';
import appConfig from '../vite.config';
import { cheapPhone, type LogSizes, percentile, prepareProfile, report } from './app-setup';

const ROUNDS = Number(process.env.ROUNDS ?? 15);

/** 300 logs with 20,000 QSOs. */
const FIVE_YEARS: LogSizes = [50, ...Array.from({ length: 299 }, (_, n) => (n < 216 ? 67 : 66))];

/** From the start of the navigation to the end of the first frame that holds the entry line. */
async function coldStartMs(site: Site, profile: string): Promise<number> {
  const { page } = await cheapPhone(site, profile);
  await page.addInitScript(() => {
    const watcher = new MutationObserver(() => {
      if (!document.querySelector('input[aria-label=QSO]')) return;
      watcher.disconnect();
      requestAnimationFrame(() => setTimeout(() => console.log(performance.now())));
    });
    watcher.observe(document, { childList: true, subtree: true });
  });
  // The browser's own start-up is no part of the page's.
  await sleep(1500);
  const [message] = await Promise.all([
    page.waitForEvent('console', (logged) => logged.type() === 'log'),
    page.goto(site.url),
  ]);
  await page.context().close();
  return Number(message.text());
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
  ].map((each) => ({ ...each, samples: [] as number[] }));
  for (const { site, name, sizes } of cases) await prepareProfile(site, name, sizes);
  // The cases take turns, so that a busy moment falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { site, name, samples } of cases) samples.push(await coldStartMs(site, name));
  }
  for (const site of [bare, app]) site.close();

  const yardstick = percentile(cases[0]?.samples ?? [], 0.5);
  const rowOf = (samples: number[]) => ({
    'fastest ms': Math.min(...samples),
    'median ms': percentile(samples, 0.5),
    'slowest ms': Math.max(...samples),
    'ratio of medians': percentile(samples, 0.5) / yardstick,
  });
  report(
    `Offline cold start to the entry line, ${ROUNDS} browser starts each (target: ratio ≤ 1.5)`,
    Object.fromEntries(cases.map(({ name, samples }) => [name, rowOf(samples)])),
  );
});
