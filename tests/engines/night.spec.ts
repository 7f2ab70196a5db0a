import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { check, SWAC_NIGHT } from '../browser/support/hilltop';
import { publish } from '../browser/support/site';
import { type Driver, startFirefox, startWebKit } from './drivers';

/** These run in the page, so they use nothing from outside themselves. */
const inPage = {
  goToTheNight: (night: string) => {
    Date.now = () => Date.parse(night);
    document.dispatchEvent(new Event('visibilitychange'));
  },
  focus: (label: string) => {
    const field = [...document.querySelectorAll('label')].find(({ textContent }) => textContent === label)?.control;
    field?.focus();
    return Boolean(field);
  },
  press: (name: string) => {
    const isNamed = (button: HTMLElement) => (button.getAttribute('aria-label') ?? button.textContent).trim() === name;
    const button = [...document.querySelectorAll<HTMLElement>('button, a')].find(isNamed);
    button?.click();
    return Boolean(button);
  },
  shows: (text: string) => document.body.textContent.includes(text),
  hasEmptyLine: () => document.activeElement?.matches('input[aria-label=QSO]:placeholder-shown'),
  qsoCount: () => document.querySelectorAll('[aria-label=QSOs] > li').length,
  score: () => Number(document.querySelector('[aria-label=Score]')?.textContent),
  /** Neither protocol hands over a download, so the file is taken on its way there. */
  catchSavedFile: () => {
    const addressOf = URL.createObjectURL;
    URL.createObjectURL = (file) => {
      void (file as Blob).text().then((text) => sessionStorage.setItem('saved', text));
      return addressOf(file);
    };
  },
  savedFile: () => sessionStorage.getItem('saved'),
};

async function playANight(driver: Driver): Promise<void> {
  const run = (name: keyof typeof inPage, value?: string) =>
    driver.evaluate(`(${inPage[name]})(${JSON.stringify(value)})`);
  const until = (name: keyof typeof inPage, value?: string) => expect.poll(() => run(name, value)).toBeTruthy();
  const site = await publish();
  try {
    await driver.visit(site.url);
    await until('shows', 'Ready for offline use');
    site.isDown = true;
    await driver.visit(`${site.url}?offline`);
    await until('shows', 'Start logging');
    await run('goToTheNight', SWAC_NIGHT);
    await until('shows', 'Running,');
    for (const [label, text] of Object.entries({
      'My call sign': 'hb9xyz/p',
      'My locator': 'jn47fb',
      'My canton': 'sz',
    })) {
      await until('focus', label);
      await driver.type(text);
    }
    await until('press', 'Start logging');
    for (const line of ['hb9abc 45lw ti', 'be jn36rw 57 hb9def', 'hb9abc 45lw ti']) {
      await until('hasEmptyLine');
      await driver.type(`${line}\n`);
    }
    await expect.poll(() => run('qsoCount')).toBe(3);
    const score = await run('score');

    await driver.visit(`${site.url}?again${await driver.evaluate('location.hash')}`);
    await expect.poll(() => run('qsoCount')).toBe(3);
    await run('catchSavedFile');
    await until('press', 'Send log');
    await until('press', 'Save file');
    await until('savedFile');
    const path = test.info().outputPath('saved.edi');
    writeFileSync(path, String(await run('savedFile')));
    expect(score).toBeGreaterThan(0);
    expect(check(path)).toMatchObject([{ score, qsos: [{ status: 'ok' }, { status: 'ok' }, { status: 'dupe' }] }]);

    // The checker runs in a worker, which loads its parts from the offline cache too.
    await driver.visit(`${site.url}?check#/check`);
    await until('press', 'Try an example');
    await until('shows', 'Calculated score');
  } finally {
    site.close();
    await driver.close();
  }
}

for (const [engine, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`a night logged offline in ${engine} survives a reload and checks to the score on screen`, async () => {
    await playANight(await start());
  });
}
