// Finds the browser for the tests, and installs one if the machine has none.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const PROGRAM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const DEFAULT_PATHS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  join(process.env.PROGRAMFILES ?? '', 'Google/Chrome/Application/chrome.exe'),
];

/**
 * @typedef {object} Machine
 * @property {boolean} isRoot
 * @property {string | undefined} distribution The ID in /etc/os-release.
 * @property {() => string | undefined} findBrowser
 * @property {(name: string, command: string) => void} install
 */

/** @param {string[]} names */
export function findOnPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** @returns {Machine} */
function thisMachine() {
  const release = existsSync('/etc/os-release') ? readFileSync('/etc/os-release', 'utf8') : '';
  return {
    isRoot: process.getuid?.() === 0,
    distribution: /^ID="?(\w+)/m.exec(release)?.[1],
    findBrowser: () =>
      process.env.HILLTOP_CHROMIUM ||
      findOnPath(PROGRAM_NAMES) ||
      [...DEFAULT_PATHS, chromium.executablePath()].find((path) => existsSync(path)),
    install(name, command) {
      console.error(`No Chromium or Chrome found. Installing ${name}: ${command}`);
      const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
      spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env });
    },
  };
}

/** @param {Machine} machine */
export function findOrInstallChromium({ isRoot, distribution, findBrowser, install }) {
  // Not on Ubuntu, whose package is a snap and does not run in a container.
  if (!findBrowser() && isRoot && distribution === 'debian') {
    install("Debian's Chromium", 'apt-get update -qq && apt-get install -y -qq chromium');
  }
  if (!findBrowser()) {
    const systemLibraries = isRoot && distribution === 'ubuntu' ? ' --with-deps' : '';
    install("Playwright's Chromium", `npx playwright install chromium --no-shell${systemLibraries}`);
  }
  const path = findBrowser();
  if (!path) throw new Error('Chromium could not be installed. Install it or Chrome, or set HILLTOP_CHROMIUM to one.');
  return path;
}

/** Chromium draws parts of its own window as web pages, for each test anew. That takes a third of the tests' time. */
const OWN_WINDOW =
  'InitialWebUI PreloadTopChromeWebUI WebUIOmniboxPopup WebUIOmniboxAimPopup WebUIOmniboxFullPopup WebUIReloadButton';

/** A second `--disable-features` replaces Playwright's, so its features are named again. */
const AS_IN_PLAYWRIGHT = [
  'AimEnabled AvoidUnnecessaryBeforeUnloadCheckSync DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades LensOverlay MediaRouter NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch',
  'ThirdPartyStoragePartitioning',
];

export function chromiumOptions() {
  // Playwright's own arguments already switch off background networking, sync and component updates.
  const features = [OWN_WINDOW, ...AS_IN_PLAYWRIGHT].join(' ').replaceAll(' ', ',');
  const args = ['--disable-gpu', '--disable-quic', `--disable-features=${features}`];
  return { executablePath: findOrInstallChromium(thisMachine()), args };
}
