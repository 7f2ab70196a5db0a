// Renders the PNG icons in public/ from public/icon.svg. Run it after changing that file.
import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { chromiumOptions } from './chromium.js';

const NIGHT_BLUE = '#0f1b2d';
const ICONS = [
  { name: 'icon-192', size: 192, padding: 0, background: 'none' },
  { name: 'icon-512', size: 512, padding: 0, background: 'none' },
  // A launcher may cut a maskable icon down to the circle of its middle 80 %.
  { name: 'icon-maskable-192', size: 192, padding: 24, background: NIGHT_BLUE },
  { name: 'icon-maskable-512', size: 512, padding: 64, background: NIGHT_BLUE },
  { name: 'apple-touch-icon', size: 180, padding: 8, background: NIGHT_BLUE },
];

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage();
for (const { name, size, padding, background } of ICONS) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(
    `<body style="margin:${padding}px;background:${background}">${readFileSync('public/icon.svg')}`,
  );
  await page.screenshot({ path: `public/${name}.png`, omitBackground: true });
}
await browser.close();
