import { baseCall } from '../../radio/call-sign';
import { error } from '../../radio/finding';
import type { SequenceRule } from '../rule-set';

const LIMIT = 5;

/**
 * Listeners: after five entries with the same counter-station, five with others must follow before it counts again.
 * Reading: the first five are in a row, and only entries that score are counted.
 */
export function fiveInARow(): SequenceRule {
  let entries = 0;
  let row = { call: '', length: 0 };
  const restsUntilEntry = new Map<string, number>();
  return {
    check({ counterStation = '' }) {
      const count = (restsUntilEntry.get(baseCall(counterStation)) ?? 0) - entries;
      return count > 0 ? [error('counter-station-resting', { call: counterStation, count })] : [];
    },
    record({ status, qso: { counterStation = '' } }) {
      if (status !== 'ok') return;
      const call = baseCall(counterStation);
      entries++;
      row = { call, length: call === row.call ? row.length + 1 : 1 };
      if (row.length === LIMIT) restsUntilEntry.set(call, entries + LIMIT);
    },
  };
}
