import { readdirSync, readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, expectAccessible, type Hilltop, SWAC_NIGHT, test } from './support';
import { logPastNights, startNight } from './support/past-nights';

/** Read from the routes, so that the tour leaves out no screen. */
function routesIn(table: string): string[] {
  const [, lines] = new RegExp(`const ${table}: .*?= {(.*?)\\n};`, 's').exec(
    readFileSync('src/app/shell/routes.ts', 'utf8'),
  );
  return [...lines.matchAll(/^ {2}'?([\w-]*)'?:/gm)].map(([, name]) => name);
}

const SCREENS = routesIn('SCREENS');
const LOG_SCREENS = routesIn('LOG_SCREENS');
const THEMES = ['light', 'dark', 'night'];
/** A theme changes nothing else. */
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
const CASES = 'tests/fixtures/cases';

const foldersWith = (parent: string, file: string): string[] =>
  readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && readdirSync(`${parent}/${entry.name}`).includes(file))
    .map(({ name }) => name);

/** Unfolds what is folded, and names whatever is then wider than its room. A wide table may scroll in its own frame. */
async function expectToFit(page: Page, name: string): Promise<void> {
  const tooWide = await page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
    return (
      [...document.querySelectorAll('html, dialog, .card:not(.print-sheet), .button, button, .preview p')]
        // These stretch their target beyond their box on purpose.
        .filter((element) => !element.matches('.arrow, .keypad button, .remark'))
        .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth + 1)
        .map(({ tagName, textContent }) => `${tagName} ${textContent?.slice(0, 40)}`)
    );
  });
  expect.soft(tooWide, `${name} fits`).toEqual([]);
}

async function inspect(page: Page, name: string): Promise<void> {
  await expectToFit(page, name);
  for (const theme of THEMES) {
    await page.evaluate((theme) => document.documentElement.setAttribute('data-theme', theme), theme);
    const rules = theme === THEMES[0] ? undefined : COLOUR_RULES;
    await expect.soft(expectAccessible(page, rules), `${name}, ${theme}`).resolves.toBeUndefined();
  }
}

/** Screens fill in as their data loads, so this waits for one that has stopped changing. */
async function visit({ page, site }: Hilltop, path: string): Promise<void> {
  await page.goto(`${site.url}#${path}`);
  await expect(page.getByRole('heading', { level: 1 })).toBeAttached();
  let before = '';
  const isSettled = async () => {
    const last = before;
    before = await page.locator('body').innerHTML();
    return before === last && before.includes('<h1');
  };
  await expect.poll(isSettled, { intervals: [300] }).toBe(true);
  await expect(page.getByText('This screen has crashed')).toBeHidden();
}

async function inspectSheet({ page }: Hilltop, name: string, opener: ReturnType<Page['locator']>): Promise<void> {
  await opener.click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await inspect(page, name);
  await page.keyboard.press('Escape');
}

/** Two past nights, and tonight with a duplicate and a QSO that lacks its canton. Gives the path of tonight's log. */
async function fillApp(hilltop: Hilltop): Promise<string> {
  await logPastNights(hilltop);
  await startNight(hilltop, SWAC_NIGHT);
  await hilltop.log('HB9AAA JN45LW TI', 'OK1DDD/P JO70FD', 'HB9AAA JN45LW TI', 'HB9EEE JN37SM');
  return hilltop.logPath();
}

test.slow();

test('the tour finds the routes', () => {
  expect(SCREENS).toEqual(expect.arrayContaining(['', 'new', 'about']));
  expect(LOG_SCREENS).toEqual(expect.arrayContaining(['', 'send', 'setup']));
});

test('the screens around the logs are accessible in every theme, and fit a small phone', async ({ hilltop, page }) => {
  await visit(hilltop, '/');
  await inspect(page, 'the first visit');
  await fillApp(hilltop);
  for (const name of SCREENS) {
    await visit(hilltop, `/${name}`);
    await inspect(page, `/${name}`);
  }
});

test('so are the screens and sheets of a log', async ({ hilltop, page }) => {
  const log = await fillApp(hilltop);
  await hilltop.line.fill('HB9VV');
  await inspect(page, 'suggestions');
  await hilltop.line.fill('HB9FFF JN56FP GR');
  await inspectSheet(hilltop, 'the menu', hilltop.control('Menu'));
  await inspectSheet(hilltop, 'the score', hilltop.control('Points and bonuses'));
  await inspectSheet(hilltop, 'the dial', hilltop.control(/144 MHz.*SSB/).first());
  await hilltop.qsos.first().click();
  await inspect(page, 'a QSO in the line');
  await inspectSheet(hilltop, 'a QSO', hilltop.control('All fields'));
  for (const name of LOG_SCREENS) {
    await visit(hilltop, `${log}/${name}`);
    await inspect(page, `/log/${name}`);
  }
});

test('so is a log with multipliers on each band', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.open('/new', '2027-09-18T12:30Z');
  await page.getByLabel('Contest').selectOption('sac-cw');
  await hilltop.control('Start logging').click();
  await hilltop.log('SM3ABC 12', 'OH2DEF 7');
  const log = hilltop.logPath();
  for (const name of ['', 'chase', 'print']) {
    await visit(hilltop, `${log}/${name}`);
    await inspect(page, `SAC /log/${name}`);
  }
});

for (const name of ['check', 'desk']) {
  test(`so is /${name} with logs in it`, async ({ hilltop, page }) => {
    await visit(hilltop, `/${name}`);
    await page.locator('input[type=file]').first().setInputFiles(`${CASES}/swac-winter-night.edi`);
    await expect(page.getByText(/HB9/).first()).toBeVisible();
    await inspect(page, `/${name} with a log`);
  });
}

for (const language of foldersWith('src/texts', 'index.ts')) {
  test(`every screen fits a small phone in ${language}, with gloves`, async ({ hilltop, page }) => {
    const log = await fillApp(hilltop);
    await visit(hilltop, '/settings');
    await page.getByLabel('Glove mode').check();
    await page.getByLabel('Language').selectOption(language);
    await expect(page.locator('html')).toHaveAttribute('lang', language);
    for (const path of [...SCREENS.map((name) => `/${name}`), ...LOG_SCREENS.map((name) => `${log}/${name}`)]) {
      await visit(hilltop, path);
      await expectToFit(page, path);
    }
  });
}
