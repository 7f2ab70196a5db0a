import { runnerImport } from 'vite';
import type { ManifestOptions } from 'vite-plugin-pwa';
import type * as Formats from '../src/formats/index.ts';

// Loaded through Vite, because a config file may not import the app's modules by their bare names.
const { LOG_EXTENSIONS } = (await runnerImport<typeof Formats>('./src/formats/index.ts')).module;

const NIGHT_BLUE = '#0f1b2d';

const icon = (name: string, size: number, purpose: 'any' | 'maskable') => ({
  src: `${name}-${size}.png`,
  sizes: `${size}x${size}`,
  type: 'image/png',
  purpose,
});

const shortcut = (name: string, path: string) => ({ name, url: `./#/${path}`, icons: [icon('icon', 192, 'any')] });

const screenshot = (name: string, label: string, formFactor: 'narrow' | 'wide' = 'narrow') => ({
  src: `screenshots/${name}.png`,
  sizes: formFactor === 'wide' ? '1280x720' : '720x1280',
  type: 'image/png',
  form_factor: formFactor,
  label,
});

export const manifest: Partial<ManifestOptions> = {
  name: 'Hilltop',
  short_name: 'Hilltop',
  description: 'Offline contest logger and score checker for radio amateurs',
  start_url: './',
  scope: './',
  display: 'standalone',
  theme_color: NIGHT_BLUE,
  background_color: NIGHT_BLUE,
  categories: ['utilities', 'sports'],
  icons: [192, 512].flatMap((size) => [icon('icon', size, 'any'), icon('icon-maskable', size, 'maskable')]),
  shortcuts: [shortcut('Check a log', 'check'), shortcut('Schedule', 'schedule'), shortcut('Backup', 'backup')],
  screenshots: [
    screenshot('logger', 'Each QSO shows its points before you log it'),
    screenshot('home', 'The next contest night'),
    screenshot('send', 'The log is checked, named and ready to send'),
    screenshot('laptop', 'The logger on a laptop', 'wide'),
  ],
  share_target: {
    action: './share',
    method: 'POST',
    enctype: 'multipart/form-data',
    params: { files: [{ name: 'files', accept: ['text/*', 'application/octet-stream', ...LOG_EXTENSIONS] }] },
  },
  file_handlers: [{ action: './#/check', accept: { 'text/plain': LOG_EXTENSIONS } }],
};
