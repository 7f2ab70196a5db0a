import { spawn } from 'node:child_process';
import { expect, test } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findOnPath } from '../../scripts/chromium.js';
import { freePort } from '../support/free-port';

/** What the two engines' protocols have in common. */
export interface Driver {
  visit(url: string): Promise<unknown>;
  /** Runs an expression in the page and gives its awaited value. */
  evaluate(expression: string): Promise<unknown>;
  /** Presses real keys. A line feed is Enter. */
  type(text: string): Promise<unknown>;
  close(): Promise<unknown>;
}

function program(debianPackage: string, ...names: string[]): string {
  const path = findOnPath(names);
  if (!path) throw new Error(`${names[0]} is not on the PATH. Debian has it in the package ${debianPackage}.`);
  return path;
}

export async function startFirefox(): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: program('firefox-esr', 'firefox-esr', 'firefox'),
    extraPrefsFirefox: {
      'intl.accept_languages': 'en',
      'browser.download.folderList': 2,
      'browser.download.dir': test.info().outputDir,
    },
  });
  const page = await browser.newPage();
  return {
    visit: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    type: (text) => page.keyboard.type(text),
    close: () => browser.close(),
  };
}

export async function startWebKit(): Promise<Driver> {
  const port = await freePort();
  const home = test.info().outputPath('home');
  const driver = spawn(
    program('xvfb', 'xvfb-run'),
    ['-a', program('webkit2gtk-driver', 'WebKitWebDriver'), `--port=${port}`],
    {
      // A group of its own, so that the display and the browser end with it.
      detached: true,
      stdio: 'ignore',
      env: { ...process.env, HOME: home, LANG: 'en_GB.UTF-8' },
    },
  );
  const stop = () => driver.pid && process.kill(-driver.pid);
  const post = async (path: string, body: object) => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => fetch(`http://127.0.0.1:${port}/status`)).toPass({ timeout: 30_000 });
    const session = `session/${(await post('session', { capabilities: {} })).sessionId}`;
    const keysOf = (text: string) =>
      [...text.replaceAll('\n', '\uE006')].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return {
      visit: (url) => post(`${session}/url`, { url }),
      evaluate: (expression) => post(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
      type: (text) => post(`${session}/actions`, { actions: [{ type: 'key', id: 'keys', actions: keysOf(text) }] }),
      close: async () => stop(),
    };
  } catch (cause) {
    stop();
    throw cause;
  }
}
