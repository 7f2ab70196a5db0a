import { setTimeout as sleep } from 'node:timers/promises';
import { test } from '@playwright/test';
import { publish, type Site } from '../tests/browser/support/site';
import {
  type LogSizes,
  offlinePhone,
  percentile,
  prepareProfile,
  publishBarePage,
  report,
  slowedDown,
} from './app-setup';

const ROUNDS = Number(process.env.ROUNDS ?? 21);

/** 300 logs with 20,000 QSOs. */
const FIVE_YEARS: LogSizes = [50, ...Array.from({ length: 299 }, (_, n) => (n < 216 ? 67 : 66))];

/** Waits until the line, the score and the QSOs are painted, types a key, and prints when its preview is painted. */
async function timeStart(): Promise<void> {
  const painted = (isReady: () => unknown) =>
    new Promise((resolve) => {
      const look = () => (isReady() ? setTimeout(resolve) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    });
  await painted(() => ['QSO', 'Score', 'QSOs'].every((name) => document.querySelector(`[aria-label=${name}]`)));
  document.execCommand('insertText', false, 'Q');
  await painted(() => document.querySelector('#preview')?.textContent?.includes('Q'));
  console.log(performance.now());
}

/** In ms from the start of the navigation. */
async function coldStart(site: Site, profile: string): Promise<number> {
  const { page } = await offlinePhone(site, profile);
  await page.addInitScript(timeStart);
  // The browser's own start-up is no part of the page's.
  await sleep(1500);
  const [message] = await slowedDown(page, () =>
    Promise.all([page.waitForEvent('console', (logged) => Number(logged.text()) > 0), page.goto(site.url)]),
  );
  // A browser that is closed at once has its last writes to recover at the next start.
  await sleep(800);
  await page.context().close();
  return Number(message.text());
}

test('offline cold start', async () => {
  const [bare, app] = [await publishBarePage(), await publish()];
  const cases = [
    { name: 'bare page', site: bare, sizes: undefined },
    { name: '8 QSOs', site: app, sizes: [8] },
    { name: 'five years', site: app, sizes: FIVE_YEARS },
  ].map((each) => ({ ...each, samples: [] as number[] }));
  for (const { site, name, sizes } of cases) await prepareProfile(site, name, sizes);
  // The cases take turns, so that a busy moment falls on all alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const { site, name, samples } of cases) samples.push(await coldStart(site, name));
  }
  for (const site of [bare, app]) site.close();

  const rowOf = (samples: number[]) => ({
    'fastest ms': Math.min(...samples),
    'median ms': percentile(samples, 0.5),
    ratio: percentile(samples, 0.5) / percentile(cases[0]?.samples ?? [], 0.5),
  });
  report(
    `Offline cold start of the whole logger, with the first key, ${ROUNDS} browser starts each (goal: ratio 1.5)`,
    Object.fromEntries(cases.map(({ name, samples }) => [name, rowOf(samples)])),
  );
});
