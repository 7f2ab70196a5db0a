import { expect, it, vi } from 'vitest';
import { isInNoBackup } from '../../../src/store/backup-reminder';
import { DEFAULT_SETTINGS } from '../../../src/store/records';
import { aLog } from './records';

vi.mock('../../../src/store/settings', () => ({}));

it('asks for a backup of every version that none holds, whatever the clock said', () => {
  const settings = { ...DEFAULT_SETTINGS, backedUpAt: 9000, settledLogs: { night: 9000 } };
  expect(isInNoBackup(aLog({ changedAt: 9000 }), settings, 200)).toBe(false);
  expect(isInNoBackup(aLog({ id: 'next', changedAt: 100 }), settings, 200)).toBe(true);
});

it('follows the time that format 1 stored, unless that is in the future', () => {
  expect(isInNoBackup(aLog(), { ...DEFAULT_SETTINGS, backedUpAt: 150 }, 200)).toBe(false);
  expect(isInNoBackup(aLog(), { ...DEFAULT_SETTINGS, backedUpAt: 9000 }, 200)).toBe(true);
});
