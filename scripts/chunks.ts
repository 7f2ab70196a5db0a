// How the app's code is split into files. The page and the worker are built together, so that they share their code.
import type { BuildEnvironmentOptions, Plugin } from 'vite';

const WORKER_URL = '?worker&url';

/** Vite would build the worker on its own, with a second copy of every reader and contest. */
const sharedWorker: Plugin = {
  name: 'hilltop:shared-worker',
  apply: 'build',
  enforce: 'pre',
  load(id) {
    if (!id.endsWith(WORKER_URL)) return null;
    const chunk = this.emitFile({ type: 'chunk', id: id.slice(0, -WORKER_URL.length) });
    return `export default import.meta.ROLLUP_FILE_URL_${chunk};`;
  },
  generateBundle(_, bundle) {
    const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
    const loaded = new Set(chunks.filter(({ name }) => name === 'worker'));
    for (const { name, imports, dynamicImports } of loaded) {
      if (name === 'index') this.error('The worker imports code of the page. See PAGE_ONLY in scripts/chunks.ts.');
      for (const chunk of chunks) if ([...imports, ...dynamicImports].includes(chunk.fileName)) loaded.add(chunk);
    }
  },
  // Vite reports a part that did not load to `window`, which a worker does not have.
  transform: (code, id) =>
    id.includes('vite/preload-helper') ? code.replace('window.dispatch', 'self.dispatch') : null,
};

/** The modules that the page imports without `import()`. */
const firstScreen = new Set<string>();

const findFirstScreen: Plugin = {
  name: 'hilltop:find-first-screen',
  buildEnd() {
    for (const id of this.getModuleIds()) if (id.endsWith('/index.html')) firstScreen.add(id);
    for (const id of firstScreen)
      for (const imported of this.getModuleInfo(id)?.importedIds ?? []) firstScreen.add(imported);
  },
};

/** Chromium then compiles the first screen's code beside the download, instead of function by function when it is called. */
const compileHint: Plugin = {
  name: 'hilltop:compile-hint',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle)) {
        if (file.type === 'chunk' && ['index', 'core'].includes(file.name))
          file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
      }
    },
  },
};

export const chunkPlugins = [sharedWorker, findFirstScreen, compileHint];

/** What needs a page, and so must not be loaded by the worker. */
const PAGE_ONLY = /[\\/](src[\\/](app|store|device)|node_modules[\\/](@?preact|dexie))[\\/]|\.html$/;

/** Two files load faster and compress better than the many parts that the first screen shares with other screens. */
const groups = [
  { name: 'core', test: (id: string) => firstScreen.has(id) && !PAGE_ONLY.test(id) },
  { name: 'page', test: (id: string) => firstScreen.has(id) },
];

export const chunkOptions: BuildEnvironmentOptions = {
  // Only the page itself preloads, because a worker has no document to do it with.
  modulePreload: {
    polyfill: false,
    resolveDependencies: (_, files, { hostType }) => (hostType === 'html' ? files : []),
  },
  rolldownOptions: { checks: { bundlerTimings: false }, output: { codeSplitting: { groups } } },
};
