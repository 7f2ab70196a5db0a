import { expect, test } from './support';

test('the paper sheet has my site and the bonuses, and one page for every contest', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.goOffline();
  await hilltop.open('/paper');
  const sheet = page.getByRole('article');
  await expect(sheet).toContainText('HB9XYZ/P JN47FB SZ');
  await expect(sheet).toContainText('Tue 5 Jan 2027, 18:00–22:00 UTC');
  await expect(sheet.getByRole('listitem')).toHaveCount(12);
  await expect(sheet).toContainText(/JN35 \+1250 2[01]\d°/);

  const night = page.getByLabel('Session');
  for (const label of await night.getByRole('option').allTextContents()) {
    await night.selectOption({ label });
    await expect(sheet.getByRole('heading')).toHaveText(label.slice(0, label.lastIndexOf(',')));
    const pdf = await page.pdf({ format: 'A4', margin: { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' } });
    expect(pdf.toString('latin1').match(/\/Type \/Page\b/g), label).toHaveLength(1);
  }
});
