// Writes licenses.txt from what is really bundled. Vite's `build.license` leaves out workers, NOTICE files and data.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Plugin } from 'vite';

/** Licences that ask for no more than their notice. Read any other before adding it. */
const KNOWN_LICENSES = ['0BSD', 'Apache-2.0', 'BSD-2-Clause', 'BSD-3-Clause', 'ISC', 'MIT', 'MIT-0'];
const MIT_TEXT = /Permission is hereby granted, free of charge.*this permission notice.*shall be included/s;

/** The packages that each file of src/derived/ is made from. */
const DATA_PACKAGES: Record<string, string[]> = {
  'canton-borders.json': ['swiss-maps'],
  'canton-locators.json': ['swiss-maps'],
  'countries.json': ['@ham2k/lib-country-files', 'world-atlas'],
  'europe.json': ['swiss-maps', 'world-atlas'],
};

/** The licence files of these packages say nothing about their data. */
const DATA_CREDITS: Record<string, string> = {
  'swiss-maps':
    'Canton borders, their locators, and lakes: Bundesamt für Statistik (BFS), GEOSTAT.\n' +
    'This geodata is for non-commercial use only, and must be attributed with that source.\n' +
    "The licence below covers only the package's code.",
  'world-atlas': 'Country borders: Natural Earth, https://www.naturalearthdata.com/ (public domain).',
  '@ham2k/lib-country-files':
    'Prefixes: the Amateur Radio Country Files by Jim Reisert, AD1C, https://www.country-files.com/',
};

/** Helper code that the build tools add to a bundle, by the start of its module's ID. */
const HELPER_PACKAGES = { '\0vite/': 'vite', '\0rolldown': 'rolldown', '\0@oxc-project+runtime': 'rolldown' };

const SEPARATOR = `\n\n${'='.repeat(80)}\n\n`;
/** Makes a browser read the file as UTF-8 when a static host names no charset. */
const BYTE_ORDER_MARK = '\uFEFF';

/** The folders of the packages that a bundled module comes from. None for Hilltop's own code. */
function packageFoldersOf(moduleId: string, root: string): string[] {
  const folderOf = (name: string) => `${root}/node_modules/${name}`;
  const helper = Object.entries(HELPER_PACKAGES).find(([start]) => moduleId.startsWith(start));
  if (helper) return [folderOf(helper[1])];
  if (moduleId.startsWith(`${root}/src/derived/`)) {
    const names = DATA_PACKAGES[basename(moduleId)];
    if (!names) throw new Error(`${moduleId} has no known licence. Name its sources in scripts/licenses.ts.`);
    return names.map(folderOf);
  }
  // The project itself may lie in a node_modules folder.
  if (moduleId.startsWith(`${root}/`) && !moduleId.includes('/node_modules/', root.length)) return [];
  const folder = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(moduleId)?.[1];
  return folder ? [folder] : [];
}

function readFiles(folder: string, pattern: RegExp): string[] {
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  return names.sort().map((name) => readFileSync(join(folder, name), 'utf8').replaceAll('\r', '').trim());
}

function noticeOf(folder: string): string {
  const { name, version, license }: { name: string; version: string; license?: unknown } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  );
  let text = readFiles(folder, /^(licen[cs]e|copying)/i).join('\n\n');
  // Vite goes on to list its own dependencies, which do not reach a bundle.
  if (name === 'vite') text = text.replace(/\s*# Licenses of bundled dependencies.*/s, '');
  if (!text) throw new Error(`${name} is bundled, but has no licence file.`);
  // The Ham2K packages have the text of the licence, but not its name.
  const declared = String(license ?? (MIT_TEXT.test(text) ? 'MIT' : 'none'));
  const known = KNOWN_LICENSES.find((each) => each.toLowerCase() === declared.toLowerCase());
  if (!known) throw new Error(`${name} is bundled, but has no known licence (${declared}). See scripts/licenses.ts.`);
  const notices = readFiles(folder, /^notice/i).map((notice) => `NOTICE\n\n${notice}`);
  return [`${name} ${version} (${known})`, DATA_CREDITS[name], text, ...notices].filter(Boolean).join('\n\n');
}

/** Every bundle that the file is to cover gets `collect()`. The one built last also gets `emit()`. */
export function licenseNotices(): { collect(): Plugin; emit(): Plugin } {
  const folders = new Set<string>();
  let root = '';
  return {
    collect: () => ({
      name: 'hilltop:collect-licenses',
      configResolved(config) {
        root = config.root;
      },
      renderChunk(_, { moduleIds }) {
        for (const folder of moduleIds.flatMap((id) => packageFoldersOf(id, root))) folders.add(folder);
      },
    }),
    emit: () => ({
      name: 'hilltop:emit-licenses',
      generateBundle() {
        const own = `Hilltop\n\n${readFileSync(join(root, 'LICENSE'), 'utf8').trim()}`;
        const notices = [own, ...[...folders].sort().map(noticeOf)].join(SEPARATOR);
        this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: `${BYTE_ORDER_MARK}${notices}\n` });
      },
    }),
  };
}
