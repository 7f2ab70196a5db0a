import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';

const importing = (path) => `import '${path}';\n`;

const BAD_FILES = {
  'src/lib/up.ts': [importing('../radio/band'), 'noRestrictedImports'],
  'src/radio/up.ts': [importing('../cat/models'), 'noRestrictedImports'],
  'src/cat/up.ts': [importing('../device/cat/serial'), 'noRestrictedImports'],
  'src/formats/edi/up.ts': [importing('../../contests'), 'noRestrictedImports'],
  'src/results/publish/up.ts': [importing('../../store/logs'), 'noRestrictedImports'],
  'src/store/up.ts': [importing('../app/shell/language'), 'noRestrictedImports'],
  'src/cli/browser.ts': [importing('../store/logs'), 'noRestrictedImports'],
  'src/app/shell/up.ts': [importing('../components/Icon'), 'noRestrictedImports'],
  'src/app/components/map/up.ts': [importing('../../screens/home'), 'noRestrictedImports'],
  'src/app/screens/send/screen.ts': [importing('../home'), 'noRestrictedImports'],
  'src/app/screens/send/part.ts': [importing('../logger/Keypad'), 'noRestrictedImports'],
  'src/radio/a.ts': ["import type { B } from './b';\nexport type A = B[];\n", 'noImportCycles'],
  'src/radio/b.ts': ["import type { A } from './a';\nexport type B = A[];\n", 'noImportCycles'],
  'src/store/floating.ts': ['async function save(): Promise<void> {}\nsave();\n', 'noFloatingPromises'],
  'src/scoring/now.ts': ['export const now = Date.now();\n', 'plugin'],
  'src/checking/today.ts': ['export const today = new Date();\n', 'plugin'],
};

const GOOD_FILES = {
  'src/scoring/good.ts': `${importing('../radio/band')}export const start = new Date(0);\n`,
  'src/app/screens/send/good.ts': `${importing('../../components/Icon')}export const now = Date.now();\n`,
};

const folder = mkdtempSync(join(tmpdir(), 'hilltop-lint-'));
let reported = [];

beforeAll(() => {
  for (const path of ['biome.json', '.gitignore', 'scripts/no-clock.grit']) cpSync(path, join(folder, path));
  const texts = [...Object.entries(BAD_FILES).map(([path, [text]]) => [path, text]), ...Object.entries(GOOD_FILES)];
  for (const [path, text] of texts) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const command = [resolve('node_modules/@biomejs/biome/bin/biome'), 'lint', '--reporter=github', 'src'];
  reported = spawnSync(process.execPath, command, { cwd: folder, encoding: 'utf8' }).stdout.split('\n');
});

afterAll(() => rmSync(folder, { recursive: true }));

const reportedOn = (path) => reported.filter((line) => line.replaceAll('\\', '/').includes(`${path},`));

it.each(Object.entries(BAD_FILES))('the linter rejects %s', (path, [, rule]) => {
  expect(reportedOn(path)).toEqual([expect.stringContaining(rule)]);
});

it.each(Object.keys(GOOD_FILES))('the linter accepts %s', (path) => {
  expect(reportedOn(path)).toEqual([]);
});
