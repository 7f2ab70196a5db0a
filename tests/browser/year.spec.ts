import { expect, test } from './support';
import { logPastNights, startNight } from './support/past-nights';

test('My year sums the real nights and lists the longest QSOs', async ({ hilltop, page }) => {
  const { october, december } = await logPastNights(hilltop);
  await startNight(hilltop, '2026-12-30T10:00Z');
  await hilltop.log('G4FAR IO91WM');
  await hilltop.open('/year');
  await expect
    .poll(async () => (await page.locator('.year-sum').innerText()).replace(/\D/g, ''))
    .toBe(`${october + december}`);
  await expect(page.getByRole('img', { name: 'Score per session' })).toHaveText(
    new RegExp(`Sep\\d\\.\\dkOctNov${december}Dec`),
  );
  await expect(page.getByRole('list', { name: 'Longest QSOs' }).getByRole('listitem')).toHaveText([
    /F1CCC/,
    /DL1BBB/,
    /HB9VVV/,
    /HB9AAA/,
  ]);
  await page.getByText('2 logs').click();
  await hilltop.control('Tue 6 Oct 2026').click();
  await expect(hilltop.qsos).toHaveCount(4);
});
