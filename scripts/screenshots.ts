// `npm run screenshots`: the pictures of the manifest and the README. None shows the map, whose data has a licence of its own.
import { expect, type Hilltop, test } from '../tests/browser/support';

test.use({ cachesAtOnce: true });

const NIGHT = {
  '18:02': 'HB9DEF JN36RW BE',
  '18:05': 'HB9GHI JN47GJ ZH',
  '18:09': 'DL1JKL JN48MB 57',
  '18:14': 'HB9MNO/P JN46PT GR',
  '18:21': 'HB9PQR JN37TM BS 55',
  '18:26': 'F4STU JN26WL',
  '18:33': 'HB9VWX JN36RH VS',
};

async function playTheNight(hilltop: Hilltop): Promise<void> {
  await hilltop.startLog({ time: '2027-01-05T18:00:00Z' });
  for (const [clock, line] of Object.entries(NIGHT)) {
    await hilltop.setTime(`2027-01-05T${clock}:00Z`);
    await hilltop.log(line);
  }
  await hilltop.page.reload();
  await hilltop.line.fill('HB9ABC 45LW TI');
}

const take = ({ page }: Hilltop, name: string) => page.screenshot({ path: `public/screenshots/${name}.png` });

test.describe('on a phone', () => {
  test.use({ deviceScaleFactor: 2, colorScheme: 'dark' });

  test('Home', async ({ hilltop, page }) => {
    await hilltop.open('', '2027-01-04T15:40:00Z');
    await hilltop.fillStation();
    await page.getByLabel('Power (W)').fill('10');
    await page.getByLabel('Power (W)').blur();
    await take(hilltop, 'home');
  });

  test('the logger and sending', async ({ hilltop }) => {
    await playTheNight(hilltop);
    await take(hilltop, 'logger');
    await hilltop.line.press('Enter');
    await hilltop.control('Send log').click();
    await expect(hilltop.control('Save file').first()).toBeVisible();
    await take(hilltop, 'send');
  });
});

test.describe('on a laptop', () => {
  test.use({ viewport: { width: 1280, height: 720 }, hasTouch: false });

  test('the logger', async ({ hilltop, page }) => {
    await playTheNight(hilltop);
    await expect(page.getByText('Total', { exact: true })).toBeVisible();
    await take(hilltop, 'laptop');
  });
});
