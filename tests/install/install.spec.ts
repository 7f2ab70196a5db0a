import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, type Page, test } from '@playwright/test';
import { Hilltop } from '../browser/support/hilltop';

const NOT_IN_A_CLONE = ['.git', 'node_modules', 'dist', 'build', 'test-results', join('src', 'derived')];
const INSTALL_FLAGS = ['--no-audit', '--no-fund', '--prefer-offline'];

/** What `npm test` has put there would point a nested npm back at this checkout. */
const env = {
  ...process.env,
  npm_config_local_prefix: undefined,
  PATH: process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, ''),
};

const run = (cwd: string, command: string, ...args: string[]): string =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

let outside: string;

test.beforeEach(() => {
  outside = mkdtempSync(join(tmpdir(), 'hilltop-install-'));
});

test.afterEach(() => rmSync(outside, { recursive: true, force: true }));

function install(source: string): string {
  const folder = join(outside, 'user');
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', ...INSTALL_FLAGS, source);
  return join(folder, 'node_modules/.bin/hilltop');
}

/** Gives the git URL of a new repository that holds the working tree. */
function commitWorkingTree(): string {
  const repository = join(outside, 'repository');
  cpSync('.', repository, { recursive: true, filter: (path) => !NOT_IN_A_CLONE.includes(relative('.', path)) });
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '.');
  run(repository, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-m', 'Working tree');
  return `git+${pathToFileURL(repository)}`;
}

async function expectToWork(command: string, page: Page): Promise<void> {
  const server = spawn(command, ['serve', '--port', '0'], { cwd: outside, env, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [url = ''] = /http:\/\/\S+\//.exec(String(await once(server.stdout, 'data'))) ?? [];
    const hilltop = new Hilltop(page, { url, isDown: false, allowOfflineUse() {} });
    // Headless Chromium has a save picker that nobody can answer.
    await page.addInitScript(() => Reflect.deleteProperty(window, 'showSaveFilePicker'));
    await hilltop.startLog();
    await hilltop.log('HB9ABC JN45LW TI', 'HB9DEF JN36RW BE');
    const score = await hilltop.shownScore();
    const { entries } = JSON.parse(run(outside, command, 'check', '--json', await hilltop.saveLog()));
    expect(score).toBeGreaterThan(0);
    expect(entries).toMatchObject([{ score, valid: true }]);
  } finally {
    server.kill();
  }
}

test('installed from npm pack, the command serves the app and scores its log', async ({ page }) => {
  run('.', 'npm', 'pack', '--pack-destination', outside);
  const [tarball = ''] = readdirSync(outside);
  await expectToWork(install(join(outside, tarball)), page);
});

test('installed from a git URL, the command serves the app and scores its log', async ({ page }) => {
  await expectToWork(install(commitWorkingTree()), page);
});

test('installed globally from a git URL, the command works after npm has deleted its clone', async ({ page }) => {
  const prefix = join(outside, 'global');
  run(outside, 'npm', 'install', '--global', '--prefix', prefix, ...INSTALL_FLAGS, commitWorkingTree());
  await expectToWork(join(prefix, 'bin/hilltop'), page);
});
