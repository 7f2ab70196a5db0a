import { cpus, loadavg } from 'node:os';
import { type Page, test } from '@playwright/test';
import { build } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { addDays, MINUTE, midnightOf } from '../src/radio/time';
import type { StoredLog, StoredQso } from '../src/store/records';
import { nthCall } from '../tests/browser/support/calls';
import { databaseFixture, plantDatabase } from '../tests/browser/support/database';
import { type Hilltop, SWAC_NIGHT } from '../tests/browser/support/hilltop';
import { launchProfile } from '../tests/browser/support/profile';
import { publish, type Site } from '../tests/browser/support/site';
import { aLog, aQso } from '../tests/unit/store/records';
import appConfig from '../vite.config';

const CPU_THROTTLE = 4;
const SITES = ['JN45LW TI', 'JN36RW BE', 'JN47GJ ZH', 'JN46PT GR', 'JN37TM BS', 'JN36DO VD', 'JN47QK SG'];

/** How many QSOs each stored log has: tonight's first, then one for every sixth day before it. */
export type LogSizes = number[];

function madeUpLogs(sizes: LogSizes): { logs: StoredLog[]; qsos: StoredQso[] } {
  const logs = sizes.map((_, n) => aLog({ id: `log-${n}`, day: addDays(SWAC_NIGHT.slice(0, 10), -6 * n) }));
  const qsos = logs.flatMap(({ id: logId, day }, night) =>
    Array.from({ length: sizes[night] ?? 0 }, (_, position) => {
      const station = (night * 37 + position) % 5000;
      const [locator, canton] = SITES[station % SITES.length]?.split(' ') ?? [];
      const time = midnightOf(day) + (18 * 60 + 1) * MINUTE;
      const received = { report: '59', locator, canton };
      return aQso({ id: `${logId}-${position}`, logId, position, time, call: nthCall(station), received });
    }),
  );
  return { logs, qsos };
}

/** Moves the date alone. Playwright's own clock would also replace the timers that are being measured. */
const goToTheNight = (page: Page) =>
  page.addInitScript((night) => {
    const [now, shift] = [Date.now, Date.parse(night) - Date.now()];
    Date.now = () => now() + shift;
  }, SWAC_NIGHT);

export async function publishBarePage(): Promise<Site> {
  const outDir = test.info().outputPath('bare');
  await build({
    configFile: false,
    root: 'bench/bare',
    base: './',
    logLevel: 'warn',
    build: { outDir, emptyOutDir: true },
    resolve: appConfig.resolve,
    plugins: [VitePWA({ manifest: false, mode: 'production' })],
  });
  return publish(outDir);
}

/** Leaves a profile on disk that has visited the site once and holds those logs, and a list of that many calls. */
export async function prepareProfile(site: Hilltop['site'], name: string, sizes?: LogSizes, calls = 0): Promise<void> {
  const { page } = await launchProfile(site, name);
  if (sizes) {
    const { logs, qsos } = madeUpLogs(sizes);
    const dump = databaseFixture(1);
    const records: Record<string, object[]> = { logs, qsos, settings: dump.stores.settings?.records ?? [] };
    const stations = Array.from({ length: calls }, (_, n) => ({ call: nthCall(n) }));
    if (calls > 0) records['call-lists'] = [{ id: 'list', changedAt: 1, name: 'MASTER.SCP', stations }];
    for (const [table, store] of Object.entries(dump.stores)) Object.assign(store, { records: records[table] ?? [] });
    await plantDatabase(page, site.url, dump);
  }
  await page.goto(site.url);
  await page.evaluate(async () => void (await navigator.serviceWorker.ready));
  await page.context().close();
}

/** A freshly started browser on that profile, offline, with nothing loaded yet. */
export async function offlinePhone(site: Hilltop['site'], name: string): Promise<Hilltop> {
  const hilltop = await launchProfile(site, name);
  const { page } = hilltop;
  site.isDown = true;
  await page.context().setOffline(true);
  await goToTheNight(page);
  return hilltop;
}

/** The throttle keeps a core busy, so only the page that is being timed has it. */
export async function slowedDown<Result>(page: Page, work: () => Promise<Result>): Promise<Result> {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_THROTTLE });
  const result = await work();
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await session.detach();
  return result;
}

export function percentile(samples: number[], share: number): number {
  return [...samples].sort((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? Number.NaN;
}

export function report(title: string, rows: Record<string, Record<string, number>>): void {
  const load = loadavg()[0]?.toFixed(1);
  console.log(`\n${title}\n${CPU_THROTTLE}× CPU throttle, ${cpus().length} × ${cpus()[0]?.model}, load ${load}`);
  const rounded = (row: Record<string, number>) =>
    Object.fromEntries(Object.entries(row).map(([name, value]) => [name, Number(value.toFixed(value < 10 ? 2 : 0))]));
  console.table(Object.fromEntries(Object.entries(rows).map(([name, row]) => [name, rounded(row)])));
}
