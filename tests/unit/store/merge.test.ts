import fc from 'fast-check';
import { expect, it } from 'vitest';
import { mergeBackup, reversalOf } from '../../../src/store/backup/merge';
import { tablesIn } from '../../../src/store/database';
import { edited } from '../../../src/store/edits';
import { type Batch, isLive, type Stored, TABLE_NAMES } from '../../../src/store/records';
import { aLog, aQso } from './records';

function afterWriting(here: Batch, written: Batch): Batch {
  const latest = (records: Stored[]) => [...new Map(records.map((record) => [record.id, record])).values()];
  return Object.fromEntries(
    TABLE_NAMES.map((name) => [name, latest([...(here[name] ?? []), ...(written[name] ?? [])])]),
  );
}

const restoring = (here: Batch, backup: Batch): Batch =>
  mergeBackup(here, { logs: here.logs?.map(() => aLog()), ...backup });

const liveQsos = ({ qsos = [] }: Batch) => qsos.filter(isLive);

it('keeps an edit made after the backup', () => {
  const here = { logs: [aLog()], qsos: [edited(aQso(), aQso({ call: 'HB9NEW' }))] };
  expect(tablesIn(restoring(here, { logs: [aLog()], qsos: [aQso()] }))).toEqual([]);
});

it('takes a later edit from another device, and keeps the replaced call in the history', () => {
  const written = restoring({ logs: [aLog()], qsos: [aQso()] }, { qsos: [aQso({ call: 'HB9NEW', changedAt: 200 })] });
  expect(written.changes).toMatchObject([{ qsos: [{ before: { call: 'HB9ABC' }, after: { call: 'HB9NEW' } }] }]);
});

it('brings back a deleted log, but not a QSO that was struck from it', () => {
  const gone = { isDeleted: true, changedAt: 200 };
  const written = restoring({ logs: [aLog(gone)], qsos: [aQso(gone)] }, { logs: [aLog()], qsos: [aQso()] });
  expect(written).toMatchObject({ logs: [{ isDeleted: undefined }], qsos: [] });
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

it('takes a locator that was corrected in format 1, although this device has logged since', () => {
  const [old, corrected] = [aLog().station, { ...aLog().station, locator: 'JN47QF' }];
  const log = { id: 'night', before: { station: old }, after: { station: corrected } };
  const change = { id: 'step', logId: 'night', kind: 'set-up' as const, madeAt: 150, changedAt: 150, qsos: [], log };
  const backup = { logs: [aLog({ station: corrected, changedAt: 150 })], changes: [change] };
  const here = { logs: [aLog({ changedAt: 200 })], qsos: [aQso()] };
  expect(restoring(here, backup)).toMatchObject({ logs: [{ station: corrected }], conflicts: [] });
  // A restore of format 1 took the step over without applying it.
  expect(restoring({ ...here, changes: [change] }, backup).logs).toMatchObject([{ station: corrected }]);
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

it('never loses a QSO that was not deleted later, changes nothing the second time, and can be undone and done again', () => {
  fc.assert(
    fc.property(devices, devices, (here, backup) => {
      const isDeletedLater = ({ id, changedAt }: Stored) =>
        backup.qsos?.some((qso) => qso.id === id && qso.isDeleted && qso.changedAt > changedAt);
      const written = restoring(here, backup);
      const restored = afterWriting(here, written);
      expect(liveQsos(restored).map(({ id }) => id)).toEqual(
        expect.arrayContaining(
          liveQsos(here)
            .filter((qso) => !isDeletedLater(qso))
            .map(({ id }) => id),
        ),
      );
      expect(tablesIn(restoring(restored, backup))).toEqual([]);
      const undone = afterWriting(restored, reversalOf(here, written));
      expect(liveQsos(undone)).toEqual(liveQsos(here));
      expect(liveQsos(afterWriting(undone, restoring(undone, backup)))).toEqual(liveQsos(restored));
    }),
    { seed: 2, numRuns: 500 },
  );
});

it.each(['contest-files', 'summits'] as const)('brings the imported %s to another device', (table) => {
  const records = [{ id: 'one', changedAt: 100 }];
  expect(mergeBackup({}, { [table]: records })[table]).toMatchObject([{ id: 'one' }]);
});
