// Installs the dependencies unless they already match the lock file, so that `npm start` and `npm test` work alone.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const stamp = 'node_modules/.hilltop-lock';
const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');

// `prepare` follows an install by npm, except in a fresh clone that is being packed.
const isInstalled =
  process.env.npm_lifecycle_event === 'prepare'
    ? existsSync('node_modules/vite')
    : existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted;

if (!isInstalled) {
  // The flags of the calling npm command are inherited, and its output may be read by a script.
  const flags = '--include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run --prefix .';
  execSync(`npm ci ${flags}`, { stdio: ['ignore', 2, 2] });
  writeFileSync(stamp, wanted);
}
