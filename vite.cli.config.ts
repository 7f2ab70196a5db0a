import { defineConfig } from 'vite';
import { licenseNotices } from './scripts/licenses.ts';

const licenses = licenseNotices();

// The command is one file that needs nothing but Node.
export default defineConfig({
  publicDir: false,
  plugins: [licenses.collect(), licenses.emit()],
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/main.ts',
    target: 'node20',
    outDir: 'build',
    rolldownOptions: {
      output: { entryFileNames: 'hilltop.js', banner: '#!/usr/bin/env node', codeSplitting: false },
    },
  },
});
