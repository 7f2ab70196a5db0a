import fc from 'fast-check';
import { expect, it } from 'vitest';
import { recordsToTake, reversalOf, withHistory } from '../../../src/store/backup/merge';
import { tablesIn } from '../../../src/store/database';
import { type Batch, isLive, type Stored, TABLE_NAMES } from '../../../src/store/records';
import { aLog, aQso } from './records';

function afterWriting(here: Batch, written: Batch): Batch {
  const latest = (records: Stored[]) => [...new Map(records.map((record) => [record.id, record])).values()];
  return Object.fromEntries(
    TABLE_NAMES.map((name) => [name, latest([...(here[name] ?? []), ...(written[name] ?? [])])]),
  );
}

const restoring = (here: Batch, backup: Batch): Batch => withHistory(here, recordsToTake(here, backup));

const liveQsos = ({ qsos = [] }: Batch) => qsos.filter(isLive);

it('keeps an edit made after the backup', () => {
  const here = { logs: [aLog()], qsos: [aQso({ call: 'HB9NEW', changedAt: 200 })] };
  expect(tablesIn(restoring(here, { logs: [aLog()], qsos: [aQso()] }))).toEqual([]);
});

it('takes a later edit from another device, and keeps the replaced call in the history', () => {
  const written = restoring({ logs: [aLog()], qsos: [aQso()] }, { qsos: [aQso({ call: 'HB9NEW', changedAt: 200 })] });
  expect(written.changes).toMatchObject([{ qsos: [{ before: { call: 'HB9ABC' }, after: { call: 'HB9NEW' } }] }]);
});

it('brings back a deleted log, but not a QSO that was struck from it', () => {
  const gone = { isDeleted: true, changedAt: 200 };
  const written = restoring({ logs: [aLog(gone)], qsos: [aQso(gone)] }, { logs: [aLog()], qsos: [aQso()] });
  expect(written).toMatchObject({ logs: [{ isDeleted: false }], qsos: [] });
});

it('asks for a sent log to be sent again when it gains a QSO', () => {
  expect(restoring({ logs: [aLog({ sent: 'yes' })] }, { qsos: [aQso()] }).logs).toMatchObject([{ sent: 'outdated' }]);
});

it('keeps this device’s settings and joins its lists', () => {
  const settings = (theme: string, call: string, changedAt: number) => ({
    settings: [
      { id: 'theme', value: theme, changedAt },
      { id: 'clubCalls', value: [call], changedAt },
    ],
  });
  expect(restoring(settings('night', 'DL0A', 1), settings('light', 'DL0B', 2)).settings).toMatchObject([
    { id: 'clubCalls', value: ['DL0A', 'DL0B'] },
  ]);
});

const devices = fc
  .uniqueArray(
    fc.record({
      id: fc.constantFrom('a', 'b', 'c', 'd'),
      call: fc.constantFrom('HB9AAA', 'HB9BBB'),
      changedAt: fc.nat(3),
      isDeleted: fc.boolean(),
    }),
    { selector: ({ id }) => id },
  )
  .map((qsos): Batch => ({ logs: [aLog()], qsos: qsos.map((qso) => aQso(qso)) }));

it('never loses a QSO, changes nothing the second time, and can be undone and done again', () => {
  fc.assert(
    fc.property(devices, devices, (here, backup) => {
      const written = restoring(here, backup);
      const restored = afterWriting(here, written);
      expect(liveQsos(restored).map(({ id }) => id)).toEqual(
        expect.arrayContaining(liveQsos(here).map(({ id }) => id)),
      );
      expect(tablesIn(restoring(restored, backup))).toEqual([]);
      const undone = afterWriting(restored, reversalOf(here, written));
      expect(liveQsos(undone)).toEqual(liveQsos(here));
      expect(liveQsos(afterWriting(undone, restoring(undone, backup)))).toEqual(liveQsos(restored));
    }),
    { seed: 2, numRuns: 500 },
  );
});
