import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
];

/** @param {string[]} names */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Playwright's launch options for HILLTOP_CHROMIUM, else a browser on the machine, else the one packed in npm. */
export async function chromiumOptions() {
  const executablePath =
    process.env.HILLTOP_CHROMIUM ||
    findOnPath(NAMES) ||
    INSTALLED.find((path) => existsSync(path)) ||
    (await (await import('@sparticuz/chromium')).default.executablePath());
  // Playwright's own arguments already switch off background networking, sync and component updates.
  return { executablePath, args: ['--disable-gpu', '--disable-quic'] };
}
