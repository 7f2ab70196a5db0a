import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './support';
import { launchProfile } from './support/profile';

test.use({ cachesAtOnce: true });

test('after one visit the app says that it is ready, and all of it is there offline', async ({ hilltop, page }) => {
  await hilltop.open();
  await expect(page.getByText('Ready for offline use')).toBeVisible();
  await hilltop.goOffline();
  await page.goto('./?from=home-screen');
  await expect(hilltop.control('Start logging')).toBeVisible();
  const assets = readdirSync('dist/assets').map((name) => `assets/${name}`);
  const statuses = await page.evaluate(
    (paths) => Promise.all(paths.map(async (path) => (await fetch(path)).status)),
    assets,
  );
  expect(new Set(statuses)).toEqual(new Set([200]));
});

test('Chromium finds the app installable, and every image of the manifest is what it claims', async ({ site }) => {
  const hilltop = await launchProfile(site);
  await hilltop.open();
  const session = await hilltop.page.context().newCDPSession(hilltop.page);
  expect((await session.send('Page.getAppManifest')).errors).toEqual([]);
  expect((await session.send('Page.getInstallabilityErrors')).installabilityErrors).toEqual([]);
  await hilltop.page.context().close();

  const { icons, screenshots, shortcuts } = JSON.parse(readFileSync('dist/manifest.webmanifest', 'utf8'));
  expect(icons).toContainEqual(expect.objectContaining({ purpose: 'maskable', sizes: '512x512' }));
  expect([screenshots.length, shortcuts.length]).not.toContain(0);
  for (const { src, sizes } of [...icons, ...screenshots]) {
    const png = readFileSync(`dist/${src}`);
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
  }
});

test('the policy stops a script that gets into the page', async ({ hilltop, page, faults }) => {
  await hilltop.open();
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'document.title = "ran"' }));
  });
  await expect.poll(() => faults.length).toBe(1);
  expect(faults.pop()).toContain('script-src');
  await expect(page).not.toHaveTitle('ran');
  const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content');
  expect(policy).toMatch(/^default-src 'none'/);
  expect(policy).not.toMatch(/unsafe|\*|http/);
});

test('no screen asks for anything outside the app', async ({ hilltop, page, context, site }) => {
  const asked: string[] = [];
  context.on('request', (request) => asked.push(request.url()));
  await hilltop.startLog();
  await hilltop.log('HB9AAA JN45LW TI');
  const ofLog = ['send', 'setup', 'chase', 'merge', 'print', 'history'].map((name) => `${hilltop.logPath()}/${name}`);
  const others = ['new', 'station', 'settings', 'about', 'schedule', 'year', 'paper', 'check', 'desk', 'backup'];
  for (const path of [...ofLog, ...others.map((name) => `/${name}`)]) {
    await hilltop.open('/');
    await expect(page.getByLabel('My call sign')).toBeVisible();
    await hilltop.open(path);
    await expect(hilltop.control('Back')).toBeVisible();
  }
  expect(asked.length).toBeGreaterThan(others.length);
  expect(asked.filter((url) => !url.startsWith(site.url))).toEqual([]);
});

test('a link to a calendar gives the calendar, not the app', async ({ hilltop, page }) => {
  await hilltop.open();
  await expect(page.getByText('Ready for offline use')).toBeVisible();
  const [calendar] = readdirSync('dist', { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.ics'));
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate((path) => location.assign(path), `./${calendar}`),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toMatch(/^BEGIN:VCALENDAR/);
});

test('a file shared to the app offline arrives in the checker', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await hilltop.log('HB9AAA JN45LW TI');
  const text = readFileSync(await hilltop.saveLog(), 'utf8');
  await hilltop.goOffline();
  const { action, params } = JSON.parse(readFileSync('dist/manifest.webmanifest', 'utf8')).share_target;
  await page.evaluate(
    async ([action, field, text]) => {
      const body = new FormData();
      body.append(field, new File([text], 'Säntis.edi'));
      await fetch(action, { method: 'POST', body, redirect: 'manual' });
    },
    [action, params.files[0].name, text],
  );
  await hilltop.open('/check');
  await expect(page.getByText('Säntis.edi').first()).toBeVisible();
});
