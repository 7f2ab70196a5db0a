// `npm run build`: the derived data, then the app in dist/ and the command in build/.
import './derive-data.js';
import { chmodSync } from 'node:fs';
import { build } from 'vite';

for (const configFile of ['vite.config.ts', 'vite.cli.config.ts']) {
  await build({ configFile, configLoader: 'bundle', logLevel: 'warn' });
}

// npm leaves the mode as it is when the command's link already exists, as in a global install from a git URL.
chmodSync('build/hilltop.js', 0o755);
