// Installs the dependencies unless they already match the lock file, so that `npm start` and `npm test` work alone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/**
 * @param {string} lockFile
 * @returns {Record<string, { version?: string, optional?: boolean }>} The packages by their folder.
 */
const packagesIn = (lockFile) => (existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {});

function matchesLockFile() {
  // npm's own record of what it has installed, whichever command did it.
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json')).every(
    ([folder, { version, optional }]) =>
      folder === '' || (installed[folder] ? installed[folder].version === version : optional),
  );
}

// `prepare` follows an install by npm, except in a fresh clone that is being packed or installed globally.
const isInstalled = process.env.npm_lifecycle_event === 'prepare' ? existsSync('node_modules/vite') : matchesLockFile();

if (!isInstalled) {
  // The flags of the calling npm command are inherited, and its output may be read by a script.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-dry-run';
  execSync(`npm ci ${flags} --no-global --location=project --prefix .`, { stdio: ['ignore', 2, 2] });
}
