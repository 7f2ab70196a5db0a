import { expect } from '@playwright/test';
import type { Hilltop } from './hilltop';

/** Starts the log of the night that runs at that time, for an operator whom the app already knows. */
export async function startNight(hilltop: Hilltop, time: string): Promise<void> {
  await hilltop.open('/', time);
  await hilltop.control('Start logging').click();
  await expect(hilltop.line).toBeVisible();
}

/** Goes offline and logs two nights on 144 MHz in 2026, the better one in summer time. Gives their scores. */
export async function logPastNights(hilltop: Hilltop): Promise<{ early: number; october: number; december: number }> {
  await hilltop.startLog({ time: '2026-10-06T17:05Z' });
  await hilltop.goOffline();
  await hilltop.log('HB9AAA JN45LW TI', 'DL1BBB JN58TD');
  const early = await hilltop.shownScore();
  await hilltop.setTime('2026-10-06T19:00Z');
  await hilltop.log('HB9VVV/P JN35QX VS', 'F1CCC JN18EU');
  const october = await hilltop.shownScore();
  await startNight(hilltop, '2026-12-01T18:05Z');
  await hilltop.log('HB9AAA JN45LW TI', 'DL1BBB JN58TD');
  return { early, october, december: await hilltop.shownScore() };
}
