import { createHash } from 'node:crypto';
import preact from '@preact/preset-vite';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { calendars } from './scripts/calendars.ts';
import { chunkOptions, chunkPlugins } from './scripts/chunks.ts';
import { licenseNotices } from './scripts/licenses.ts';
import { manifest } from './scripts/manifest.ts';
import { markdown } from './scripts/markdown.ts';
import { BROWSER_CHECK, dvhFallback, TARGET } from './scripts/old-browsers.ts';

/** Wakes the browser's storage while the app's script is still on its way. */
const WAKE_STORAGE = 'try{indexedDB.databases().catch(function(){});localStorage.length}catch(e){}';

const INLINE_SCRIPT = `${WAKE_STORAGE}\n${BROWSER_CHECK}`;

const POLICY = [
  "default-src 'none'",
  `script-src 'self' 'sha256-${createHash('sha256').update(INLINE_SCRIPT).digest('base64')}'`,
  ...['style', 'connect', 'worker', 'manifest'].map((kind) => `${kind}-src 'self'`),
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A static host sends no headers of ours, so the policy is in the page. Vite's dev server would not run under it. */
const headTags: Plugin = {
  name: 'hilltop:head-tags',
  apply: 'build',
  transformIndexHtml: {
    order: 'post',
    handler: (html) => ({
      html: html
        .replace(/<meta charset.*?>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`)
        // Last, so that all files are requested before it waits for the storage.
        .replace(/<link rel="stylesheet".*?>/, `$&\n    <script>${INLINE_SCRIPT}</script>`),
      tags: [{ tag: 'link', attrs: { rel: 'apple-touch-icon', href: './apple-touch-icon.png' }, injectTo: 'head' }],
    }),
  },
};

const licenses = licenseNotices();

export default defineConfig({
  base: './',
  build: { target: TARGET, ...chunkOptions },
  // The default build is for browsers that could not run Hilltop, and is larger.
  resolve: { alias: { dexie: 'dexie/dist/modern/dexie.mjs' } },
  plugins: [
    preact(),
    headTags,
    chunkPlugins,
    dvhFallback,
    calendars(),
    markdown,
    licenses.collect(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/service-worker',
      filename: 'sw.ts',
      registerType: 'prompt',
      injectRegister: false,
      manifest,
      includeManifestIcons: false,
      injectManifest: {
        // Lazy chunks are cached too, because there may be no network when they are first needed.
        globPatterns: ['index.html', 'icon.svg', 'icon-192.png', 'licenses.txt', 'assets/**'],
        target: TARGET,
        rollupFormat: 'iife',
        // The service worker is bundled last, and the files to cache are listed after that.
        buildPlugins: { vite: [licenses.collect(), licenses.emit()] },
      },
    }),
  ],
});
