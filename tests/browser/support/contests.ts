import { expect, type Locator, type Page } from '@playwright/test';
import type { Hilltop } from './hilltop';

interface Start {
  contest: string;
  time: string;
  call: string;
  category?: string;
  /** Further station fields, by their labels. */
  fields?: Record<string, string>;
}

/** Installs the app, takes the network away, and only then starts a log of a contest other than the next SwAC night. */
export async function startContest(hilltop: Hilltop, { contest, time, call, category, fields }: Start): Promise<void> {
  const { page } = hilltop;
  await hilltop.open('', time);
  await hilltop.goOffline();
  await hilltop.control('Other contest or date').click();
  await page.getByLabel('Contest', { exact: true }).selectOption({ label: contest });
  await page.getByLabel('My call sign').fill(call);
  if (category) await page.getByLabel('Category').selectOption({ label: category });
  for (const [label, value] of Object.entries(fields ?? {})) await page.getByLabel(label).fill(value);
  await hilltop.control('Start logging').click();
  await expect(hilltop.line).toBeVisible();
}

export const printedSheet = (page: Page, title: string): Locator =>
  page.getByRole('region', { name: new RegExp(`^${title}:`) });
