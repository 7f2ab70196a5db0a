import { defineConfig } from 'vite';

// The command is one file that needs nothing but Node.
export default defineConfig({
  publicDir: false,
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
