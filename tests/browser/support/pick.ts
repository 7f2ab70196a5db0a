import type { Page } from '@playwright/test';

/** Hands a text to the file picker of the checker or of merging. */
export const pick = (page: Page, name: string, text: string): Promise<void> =>
  page
    .getByLabel(/^Choose (a file|files)$/)
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(text) });
