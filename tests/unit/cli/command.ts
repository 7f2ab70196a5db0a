import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll } from 'vitest';

/** Builds the command into an empty folder, and runs it there as a user would. */
export function commandInFolder(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'hilltop-command-'));
  const script = join(folder, 'build/hilltop.js');
  beforeAll(async () => {
    await build({ configFile: 'vite.cli.config.ts', logLevel: 'error', build: { outDir: join(folder, 'build') } });
    for (const [name, content] of Object.entries({ ...files, 'package.json': '{"type":"module"}' })) {
      writeFileSync(join(folder, name), content);
    }
  });
  afterAll(() => rmSync(folder, { recursive: true }));
  const piped = (input: string, ...args: string[]) => {
    const options = { cwd: folder, input, encoding: 'utf8', maxBuffer: Infinity } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], options);
    return { status, stdout, stderr };
  };
  return { folder, script, piped, hilltop: (...args: string[]) => piped('', ...args) };
}
