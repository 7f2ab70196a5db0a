import { readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sumOf } from '../../src/lib/lists';
import { en } from '../../src/texts/en';
import firstScreen from '../../src/texts/en/first-screen';
import { expect, SWAC_NIGHT, test } from './support';

test.use({ cachesAtOnce: true });

const gzippedKb = (paths: string[]): number =>
  sumOf(paths, (path) => gzipSync(readFileSync(`dist/${path}`)).length) / 1000;

test('the whole app is at most 650 kB gzipped', () => {
  const paths = readdirSync('dist', { recursive: true, encoding: 'utf8' });
  const size = gzippedKb(paths.filter((path) => statSync(`dist/${path}`).isFile() && !path.startsWith('screenshots')));
  console.log(`Whole app: ${size.toFixed(1)} kB`);
  expect(size).toBeLessThanOrEqual(650);
});

test('the first screen names no text that is loaded later', () => {
  const scripts = readdirSync('dist/assets').filter((name) => /^(index|core|reminders|GpsSearch)-.*js$/.test(name));
  const code = scripts.map((name) => readFileSync(`dist/assets/${name}`, 'utf8')).join();
  const named = Object.keys(en).filter((key) => code.includes(`\`${key.replace(/^finding\./, '')}\``));
  expect(named).toEqual(expect.arrayContaining(['home.start', 'finding.canton-missing']));
  expect(named.filter((key) => !(key in firstScreen))).toEqual([]);
});

for (const locale of ['en-GB', 'de-CH', 'fr-CH', 'it-CH']) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the first screen loads at most 110 kB gzipped', async ({ hilltop, page, site }) => {
      const paths = new Set<string>();
      page.on('request', (request) => paths.add(request.url().slice(site.url.length) || 'index.html'));
      await hilltop.open('', SWAC_NIGHT);
      await expect(page.getByRole('textbox').first()).toBeVisible();
      // What the page fetches by itself just after it has appeared counts too.
      await page.evaluate(async () => void (await navigator.serviceWorker.ready));
      const size = gzippedKb([...paths]);
      console.log(`First screen, ${locale}: ${size.toFixed(1)} kB`);
      expect(size).toBeLessThanOrEqual(110);
    });
  });
}
