import { readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { sumOf } from '../../src/radio/lists';
import { expect, SWAC_NIGHT, test } from './support';

const gzippedKb = (paths: string[]): number =>
  sumOf(paths, (path) => gzipSync(readFileSync(`dist/${path}`)).length) / 1000;

test('the whole app is at most 500 kB gzipped', () => {
  const paths = readdirSync('dist', { recursive: true, encoding: 'utf8' });
  const size = gzippedKb(paths.filter((path) => statSync(`dist/${path}`).isFile() && !path.startsWith('screenshots')));
  console.log(`Whole app: ${size.toFixed(1)} kB`);
  expect(size).toBeLessThanOrEqual(500);
});

for (const locale of ['en-GB', 'de-CH', 'fr-CH', 'it-CH']) {
  test.describe(locale, () => {
    test.use({ locale });

    test('the first screen loads at most 100 kB gzipped', async ({ hilltop, page, site }) => {
      const paths = new Set<string>();
      page.on('request', (request) => paths.add(request.url().slice(site.url.length) || 'index.html'));
      await hilltop.open('', SWAC_NIGHT);
      await expect(page.getByRole('textbox').first()).toBeVisible();
      // What the page fetches by itself just after it has appeared counts too.
      await page.waitForLoadState('networkidle');
      const size = gzippedKb([...paths]);
      console.log(`First screen, ${locale}: ${size.toFixed(1)} kB`);
      expect(size).toBeLessThanOrEqual(100);
    });
  });
}
