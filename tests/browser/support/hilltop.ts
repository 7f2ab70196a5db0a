import { spawnSync } from 'node:child_process';
import { type Download, expect, type Locator, type Page, test } from '@playwright/test';
import type { Site } from './site';

/** Five minutes into a SwAC night on 144 MHz. */
export const SWAC_NIGHT = '2027-01-05T18:05:00Z';

export interface MyStation {
  call?: string;
  locator?: string;
  canton?: string;
}

/** What `hilltop check --json` says of one entry. */
export interface CheckedEntry {
  files: string[];
  rules: string | null;
  call: string;
  category: string | null;
  power: string | null;
  valid: boolean;
  claimed: number | null;
  score: number | null;
  qsos: { call: string; time: string | null; band: string | null; points: number; status: string | null }[];
  findings: { severity: string; code: string; message: string }[];
}

/** Runs the built command on saved files. */
export function check(...args: string[]): CheckedEntry[] {
  const { stdout, stderr } = spawnSync(process.execPath, ['build/hilltop.js', 'check', '--json', ...args], {
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout).entries;
}

/** The app in one tab, driven as an operator would. */
export class Hilltop {
  readonly page: Page;
  readonly site: Pick<Site, 'url' | 'isDown' | 'allowOfflineUse'>;
  readonly line: Locator;
  readonly score: Locator;
  readonly qsos: Locator;

  constructor(page: Page, site: Hilltop['site']) {
    this.page = page;
    this.site = site;
    this.line = page.getByRole('textbox', { name: 'QSO', exact: true });
    this.score = page.getByRole('status', { name: 'Score', exact: true });
    this.qsos = page.getByRole('list', { name: 'QSOs', exact: true }).getByRole('listitem');
  }

  /** The clock of every tab stands still at that time. Timers keep running. */
  async setTime(time: string): Promise<void> {
    await this.page.clock.setFixedTime(time);
  }

  async open(path = '', time?: string): Promise<void> {
    if (time) await this.setTime(time);
    await this.page.goto(`${this.site.url}${path && `#${path}`}`);
  }

  /** A button or a link. */
  control(name: string | RegExp): Locator {
    const options = { name, exact: true };
    return this.page.getByRole('button', options).or(this.page.getByRole('link', options));
  }

  async fillStation({ call = 'HB9XYZ/P', locator = 'JN47FB', canton = 'SZ' }: MyStation = {}): Promise<void> {
    await this.page.getByLabel('My call sign').fill(call);
    await this.page.getByLabel('My locator').fill(locator);
    const cantonField = this.page.getByLabel('My canton');
    const isList = await cantonField.evaluate((field) => field instanceof HTMLSelectElement);
    await (isList ? cantonField.selectOption(canton) : cantonField.fill(canton));
  }

  /** From a new user's first screen to the entry line. */
  async startLog({ time = SWAC_NIGHT, ...station }: MyStation & { time?: string } = {}): Promise<void> {
    await this.open('', time);
    await this.fillStation(station);
    await this.control('Start logging').click();
    await expect(this.line).toBeVisible();
  }

  async sendSerials(): Promise<void> {
    await this.control('Menu').click();
    await this.control('Log details').click();
    await this.page.getByLabel('Send serial numbers').check();
    await this.control('Save').click();
    await expect(this.line).toBeVisible();
  }

  /** Enters each line and waits until the app has taken it. */
  async log(...lines: string[]): Promise<void> {
    for (const line of lines) {
      await this.line.fill(line);
      await this.line.press('Enter');
      await expect(this.line).toHaveValue('');
    }
  }

  async shownScore(): Promise<number> {
    return Number((await this.score.innerText()).replace(/\D/g, ''));
  }

  /** The path of the open log, such as `/log/abc`. */
  logPath(): string {
    return /#(\/log\/[^/?]+)/.exec(this.page.url())?.[1] ?? '';
  }

  /** Waits until the app is on the device, then takes the network away. */
  async goOffline(): Promise<void> {
    this.site.allowOfflineUse();
    const state = () =>
      this.page.evaluate(async () => (await navigator.serviceWorker.getRegistration())?.active?.state);
    await expect.poll(state, { timeout: 60_000 }).toBe('activated');
    // A page that was loading at the moment when the service worker took over is not under its control.
    if (await this.page.evaluate(() => !navigator.serviceWorker.controller)) await this.page.reload();
    await expect.poll(() => this.page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    this.site.isDown = true;
    await this.page.context().setOffline(true);
  }

  /** Presses a button that saves a file, and gives the path of that file under the name that the app chose. */
  async download(button: Locator): Promise<string> {
    const [download] = await Promise.all([this.page.waitForEvent('download'), button.click()]);
    const path = test.info().outputPath(download.suggestedFilename());
    await download.saveAs(path);
    return path;
  }

  /** Presses Save file on the Send screen, and gives the paths of all the files that it lists. */
  async saveAll(): Promise<string[]> {
    await expect(this.control('Save file')).toBeVisible();
    return this.downloadAll(this.control('Save file'), await this.page.locator('.file-names li').count());
  }

  async downloadAll(button: Locator, count: number): Promise<string[]> {
    const downloads: Download[] = [];
    const collect = (download: Download) => downloads.push(download);
    this.page.on('download', collect);
    await button.click();
    await expect.poll(() => downloads.length).toBe(count);
    this.page.off('download', collect);
    const paths = downloads.map((download) => test.info().outputPath(download.suggestedFilename()));
    await Promise.all(downloads.map((download, index) => download.saveAs(paths[index] ?? '')));
    return paths.sort();
  }

  /** From the logger, through Send log, to the saved file. */
  async saveLog(): Promise<string> {
    await this.control('Send log').click();
    return this.download(this.control('Save file').first());
  }

  async newTab(): Promise<Hilltop> {
    return new Hilltop(await this.page.context().newPage(), this.site);
  }
}
