import { expect, SWAC_NIGHT, test } from './support';

const FIRST_SCREENS = [
  { locale: 'de-CH', language: 'de', call: 'Mein Rufzeichen', start: 'Log starten', day: 'Di 5. Jan 2027' },
  { locale: 'fr-CH', language: 'fr', call: 'Mon indicatif', start: 'Commencer le log', day: 'ma 5 janv. 2027' },
  { locale: 'it-CH', language: 'it', call: 'Mio nominativo', start: 'Inizia il log', day: 'mar 5 gen 2027' },
  { locale: 'pt-PT', language: 'en', call: 'My call sign', start: 'Start logging', day: 'Tue 5 Jan 2027' },
];

for (const { locale, language, call, start, day } of FIRST_SCREENS) {
  test.describe(`a browser in ${locale}`, () => {
    test.use({ locale });

    test(`gets the app in ${language}`, async ({ hilltop, page }) => {
      await hilltop.open('', SWAC_NIGHT);
      await expect(page.getByLabel(call)).toBeVisible();
      await expect(hilltop.control(start)).toBeVisible();
      await expect(page.getByText(day).first()).toBeVisible();
      await expect(page.locator('html')).toHaveAttribute('lang', language);
    });
  });
}

test('a browser that prefers Romansh gets its next language', async ({ hilltop, page }) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'languages', { value: ['rm-CH', 'it-CH', 'de'] }));
  await hilltop.open('', SWAC_NIGHT);
  await expect(hilltop.control('Inizia il log')).toBeVisible();
});

test('every language can be chosen offline, and the choice survives a reload', async ({ hilltop, page }) => {
  await hilltop.open('/settings');
  await hilltop.goOffline();
  const title = page.getByRole('heading', { level: 1 });
  const choices = [
    { label: 'Language', option: 'Deutsch', heading: 'Einstellungen' },
    { label: 'Sprache', option: 'Français', heading: 'Réglages' },
    { label: 'Langue', option: 'Italiano', heading: 'Impostazioni' },
    { label: 'Lingua', option: 'Come il dispositivo', heading: 'Settings' },
  ];
  for (const { label, option, heading } of choices) {
    await page.getByLabel(label).selectOption({ label: option });
    await expect(title).toHaveText(heading);
    await page.reload();
    await expect(title).toHaveText(heading);
  }
});

test('an open log words its faults in the language chosen since, and keeps its score', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9AAA JN45LW TI', 'HB9EEE JN37SM');
  const [log, score] = [hilltop.logPath(), await hilltop.shownScore()];
  await hilltop.open('/settings');
  await page.getByLabel('Language').selectOption('de');
  await hilltop.open(log);
  await expect(page.getByRole('status', { name: 'Punktzahl', exact: true })).toHaveText(String(score));
  await hilltop.control('Log senden').click();
  await expect(page.getByText('Kein Kanton.')).toBeVisible();
  await expect(page.getByText('Den Kanton ergänzen, den die Station gegeben hat.')).toBeVisible();
});
