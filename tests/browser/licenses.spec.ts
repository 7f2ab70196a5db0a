import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'vite';
import { licenseNotices } from '../../scripts/licenses';
import { expect, test } from './support';

test.use({ cachesAtOnce: true });

const read = (path: string): string => readFileSync(path, 'utf8').replaceAll('\r', '').trim();

for (const [file, packages] of Object.entries({
  'dist/licenses.txt': ['preact', 'dexie', 'postal-mime', 'workbox-core', 'workbox-window', 'vite'],
  'build/licenses.txt': ['fflate', 'postal-mime'],
})) {
  test(`${file} has Hilltop's licence first, then those of the bundled code and data`, () => {
    const text = read(file);
    expect(text.split('=====')[0]).toContain(read('LICENSE'));
    for (const name of [...packages, 'swiss-maps', 'world-atlas', '@ham2k/lib-country-files']) {
      expect(text).toContain(`\n${name} ${JSON.parse(read(`node_modules/${name}/package.json`)).version} (`);
    }
    for (const credit of ['GEOSTAT.\nThis geodata is for non-commercial use only', 'Natural Earth', 'AD1C']) {
      expect(text).toContain(credit);
    }
    expect(text).not.toContain('\nvitest ');
  });
}

test("the app's notices have Dexie's full licence and its NOTICE", () => {
  for (const name of ['LICENSE', 'NOTICE'])
    expect(read('dist/licenses.txt')).toContain(read(`node_modules/dexie/${name}`));
});

test('the notices can be read offline after one visit', async ({ page, site }) => {
  await page.goto(site.url);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.isDown = true;
  const text = await page.evaluate(async () => (await fetch('./licenses.txt')).text());
  expect(text.trim()).toBe(read('dist/licenses.txt'));
});

/** Builds a project whose worker alone imports a package, and gives its notices. */
async function noticesOfProject(license: string | undefined, files: Record<string, string>): Promise<string> {
  const root = test.info().outputPath('project');
  const project = {
    LICENSE: 'Own licence',
    'main.js': "new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });",
    'worker.js': "import 'sample';",
    'node_modules/sample/index.js': 'console.log(1);',
    'node_modules/sample/package.json': JSON.stringify({ name: 'sample', version: '1.0.0', license }),
    ...files,
  };
  for (const [path, text] of Object.entries(project)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  const { collect, emit } = licenseNotices();
  await build({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [collect(), emit()],
    worker: { plugins: () => [collect()] },
    build: { rolldownOptions: { input: join(root, 'main.js') } },
  });
  return read(join(root, 'dist/licenses.txt'));
}

const LICENSE_FILE = { 'node_modules/sample/LICENSE': 'Sample terms' };

test('a package that only a worker uses is listed', async () => {
  expect(await noticesOfProject('ISC', LICENSE_FILE)).toContain('sample 1.0.0 (ISC)\n\nSample terms');
});

for (const [title, license, files, message] of [
  ['a package that names no licence', undefined, LICENSE_FILE, 'sample is bundled, but has no known licence (none)'],
  ['a package with another licence', 'GPL-3.0', LICENSE_FILE, 'sample is bundled, but has no known licence (GPL-3.0)'],
  ['a package without a licence file', 'MIT', {}, 'sample is bundled, but has no licence file'],
  [
    'derived data of unknown origin',
    'MIT',
    { 'main.js': "import data from './src/derived/new.json'; console.log(data);", 'src/derived/new.json': '[1]' },
    'new.json has no known licence',
  ],
] as const) {
  test(`the build fails for ${title}`, async () => {
    await expect(noticesOfProject(license, files)).rejects.toThrow(message);
  });
}
