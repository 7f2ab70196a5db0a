// Each device is its own copy of the store's modules. Node has no IndexedDB, so each keeps its records in memory.
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { isSame } from '../../../src/lib/values';
import { readBackup, writeBackup } from '../../../src/store/backup/file';
import { mergeBackup } from '../../../src/store/backup/merge';
import { changesByLog, countMerged, isBehind } from '../../../src/store/backup/outcome';
import { valueAt } from '../../../src/store/edits';
import type { OpenLog } from '../../../src/store/open-log';
import {
  type Batch,
  isLive,
  newId,
  RESULTS_DECISIONS,
  RESULTS_FILES,
  TABLE_NAMES,
  type Undo,
} from '../../../src/store/records';
import { aLog, aQso } from './records';

vi.hoisted(() => {
  const ignore = () => undefined;
  vi.stubGlobal('navigator', {});
  vi.stubGlobal('document', { addEventListener: ignore });
  vi.stubGlobal('addEventListener', ignore);
  vi.stubGlobal('removeEventListener', ignore);
  vi.stubGlobal('BroadcastChannel', class {});
});

vi.mock('../../../src/store/database', async (original) => {
  const unavailable = () => Promise.reject(new Error('no database'));
  return { ...(await original<object>()), withDatabase: unavailable, commit: () => new Promise(() => undefined) };
});

afterEach(() => vi.useRealTimers());

async function newDevice() {
  vi.resetModules();
  const { read, save, showStorageProblem } = await import('../../../src/store/storage');
  const { reloadChanges } = await import('../../../src/store/tabs');
  const { openLog } = await import('../../../src/store/open-log');
  const logs = await import('../../../src/store/logs');
  const { collection } = await import('../../../src/store/collections');
  showStorageProblem(new Error('no database'));
  /** With a log's id, only what belongs to that log. */
  async function records(logId?: string): Promise<Batch> {
    const tables = TABLE_NAMES.map(async (name) => [
      name,
      (await read(name)).filter((record) => !logId || record.id === logId || Object(record).logId === logId),
    ]);
    return Object.fromEntries(await Promise.all(tables));
  }
  return {
    ...logs,
    collection,
    records,
    open: async (id: string) => (await openLog(id)) as OpenLog,
    backup: async (logId?: string) => writeBackup(await records(logId), Date.now()),
    async restore(text: string, logId?: string) {
      const here = await records(logId);
      const written = mergeBackup(here, readBackup('backup.json', text));
      await save(written);
      await reloadChanges(logId ? [logId] : null);
      return countMerged(here, written);
    },
  };
}

type Device = Awaited<ReturnType<typeof newDevice>>;

const setClock = (minute: number) => vi.setSystemTime(Date.parse('2027-01-05T18:00Z') + minute * 60_000);

const add = (open: OpenLog, call: string) => open.add(newId(), aQso({ call }), { keepInMemory: true });

async function exchange(one: Device, other: Device, logId?: string): Promise<void> {
  await other.restore(await one.backup(logId), logId);
  await one.restore(await other.backup(logId), logId);
}

/** A log of one QSO that both devices hold. */
async function sharedLog(phone: Device, laptop: Device) {
  setClock(0);
  const id = await phone.createLog(aLog(), [aQso()]);
  await exchange(phone, laptop, id);
  return { id, onPhone: await phone.open(id), onLaptop: await laptop.open(id) };
}

async function twoDevices() {
  const [phone, laptop] = [await newDevice(), await newDevice()];
  return { phone, laptop, ...(await sharedLog(phone, laptop)) };
}

const setLocator = (open: OpenLog, locator: string) => open.change({ station: { ...open.log.value.station, locator } });

const first = (open: OpenLog) => aQso(open.qsos()[0]);

describe('two devices', () => {
  it('keep a corrected locator although the other has logged since', async () => {
    const { phone, laptop, onPhone, onLaptop } = await twoDevices();
    setClock(1);
    await setLocator(onLaptop, 'JN47QF');
    setClock(2);
    await add(onPhone, 'HB9NEW');
    expect(await phone.restore(await laptop.backup())).toEqual({ logs: 1, qsos: 0, others: 0, conflicts: 0 });
    await exchange(phone, laptop);
    for (const open of [onPhone, onLaptop])
      expect([open.log.value.station.locator, open.qsos().length]).toEqual(['JN47QF', 2]);
  });

  it('take the later of two changes to a field, list the other on both, and show only the later in the history', async () => {
    const { phone, laptop, onPhone, onLaptop } = await twoDevices();
    setClock(1);
    await setLocator(onLaptop, 'JN47AA');
    setClock(2);
    await setLocator(onPhone, 'JN47BB');
    await exchange(laptop, phone);
    for (const device of [phone, laptop]) {
      expect((await device.records()).conflicts).toMatchObject([
        { path: 'station/locator', kept: 'JN47BB', lost: 'JN47AA' },
      ]);
    }
    expect(JSON.stringify(await onPhone.history())).not.toContain('JN47AA');
  });

  it('see no conflict in a change that was made after the other had arrived, even with the clock put back', async () => {
    const { phone, laptop, onPhone, onLaptop } = await twoDevices();
    setClock(500_000);
    await setLocator(onLaptop, 'JN47AA');
    await exchange(laptop, phone);
    setClock(2);
    await setLocator(onPhone, 'JN47BB');
    expect(await laptop.restore(await phone.backup())).toMatchObject({ conflicts: 0 });
    expect(onLaptop.log.value.station.locator).toBe('JN47BB');
  });

  it('pass on a deletion, and list an edit that it hides', async () => {
    const { phone, laptop, onPhone, onLaptop } = await twoDevices();
    await onPhone.edit({ ...first(onPhone), note: 'weak' });
    await onLaptop.remove(first(onLaptop).id);
    expect(await phone.restore(await laptop.backup())).toMatchObject({ qsos: 1, conflicts: 1 });
    expect(onPhone.qsos()).toEqual([]);
  });

  it('are told which QSOs a backup changes, and whether it lacks something', async () => {
    const { phone, laptop, onPhone, onLaptop } = await twoDevices();
    await add(onPhone, 'HB9OLD');
    await exchange(phone, laptop);
    expect(isBehind(await laptop.records(), await phone.records())).toBe(false);
    setClock(1);
    await onLaptop.edit({ ...first(onLaptop), call: 'HB9FIX' });
    await onLaptop.remove(onLaptop.qsos()[1]?.id ?? '');
    await add(onLaptop, 'HB9NEW');
    const [here, backup] = [await phone.records(), await laptop.records()];
    expect(changesByLog(here, mergeBackup(here, backup))).toMatchObject([
      { added: ['HB9NEW'], edited: ['HB9FIX'], deleted: ['HB9OLD'], hasNewDetails: false },
    ]);
    expect([isBehind(backup, here), isBehind(here, backup)]).toEqual([false, true]);
  });

  it('pass on the deletion of a log, unless the other has logged on', async () => {
    const { phone, laptop, id } = await twoDevices();
    const second = await sharedLog(phone, laptop);
    await add(second.onPhone, 'HB9NEW');
    await Promise.all([laptop.deleteLog(id), laptop.deleteLog(second.id)]);
    expect(await phone.restore(await laptop.backup())).toMatchObject({ conflicts: 1 });
    expect(await phone.listLogs()).toMatchObject([{ id: second.id }]);
  });

  it('do not call a log sent that has a QSO which was not sent', async () => {
    const { phone, laptop, onPhone, onLaptop } = await twoDevices();
    await add(onPhone, 'HB9NEW');
    setClock(9);
    await onLaptop.change({ sent: 'yes' });
    await exchange(laptop, phone);
    expect([onPhone.log.value.sent, onLaptop.log.value.sent]).toEqual(['outdated', 'outdated']);
  });

  it('merge the manager’s decisions field by field, and bring back a removed file', async () => {
    const { phone, laptop } = await twoDevices();
    const decide = (device: Device, decisions: object) =>
      device.collection(RESULTS_DECISIONS).put([{ id: 'HB9QAA', decisions } as { id: string }]);
    await laptop.collection(RESULTS_FILES).put([{ id: 'january.edi' }]);
    await decide(laptop, { power: 'HP', verdicts: { '2m SSB 1 HB9A/P': 'ok' } });
    await exchange(laptop, phone);
    setClock(1);
    await decide(laptop, { verdicts: { '2m SSB 1 HB9A/P': 'ok', two: 'nil' } });
    await decide(phone, { power: 'HP', acceptsLate: true, verdicts: { '2m SSB 1 HB9A/P': 'busted' } });
    await laptop.collection(RESULTS_FILES).remove(['january.edi']);
    await exchange(laptop, phone);
    for (const device of [phone, laptop]) {
      const [stored] = await device.collection<{ decisions: object }>(RESULTS_DECISIONS).all();
      expect(stored?.decisions).toEqual({ acceptsLate: true, verdicts: { '2m SSB 1 HB9A/P': 'busted', two: 'nil' } });
      expect(await device.collection(RESULTS_FILES).all()).toHaveLength(1);
    }
  });
});

const steps = fc.array(
  fc.record({
    on: fc.constantFrom(0, 1),
    action: fc.constantFrom(
      'log',
      'call',
      'received',
      'sent',
      'site',
      'delete',
      'mark',
      'undo',
      'backup',
      'restore',
      'restore',
    ),
    pick: fc.nat(5),
    // The two clocks neither agree nor always advance.
    minute: fc.nat(30),
  }),
  { maxLength: 25, size: 'max' },
);

interface Write {
  id: string;
  path: string;
  value: string;
}

const contentOf = (open: OpenLog) => [
  open.log.value.station,
  open.qsos().map(({ id, call, sent, received }) => ({ id, call, sent, received })),
];

it('two devices end with the same log in any order of work, with every change kept or listed as a conflict', async () => {
  const devices = [await newDevice(), await newDevice()] as const;
  await fc.assert(
    fc.asyncProperty(steps, async (plan) => {
      const { id, onPhone, onLaptop } = await sharedLog(...devices);
      const [logged, deleted, marked] = [[first(onPhone).id], new Set<string>(), [] as unknown[]];
      const backups: [string[], string[]] = [[], []];
      /** How to take back each device's last deletion. */
      const undos: ({ qsoId: string; undo: Undo } | undefined)[] = [];
      const broughtBack = new Set<string>();
      /** The values that nobody has replaced knowingly. */
      let writes: Write[] = [];
      for (const [count, { on, action, pick, minute }] of plan.entries()) {
        setClock(minute);
        const open = on === 0 ? onPhone : onLaptop;
        const qso = aQso(open.qsos()[pick % open.qsos().length]);
        const value = `V${count}`;
        const write = (record: { id: string }, path: string) => {
          writes = writes.filter((earlier) => earlier.id !== record.id || earlier.value !== valueAt(record, path));
          writes.push({ id: record.id, path, value });
        };
        const others = backups[on === 0 ? 1 : 0];
        if (action === 'log') {
          await add(open, 'HB9NEW');
          logged.push(open.qsos().at(-1)?.id ?? '');
        } else if (action === 'site') {
          write(open.log.value, 'station/site');
          await open.change({ station: { ...open.log.value.station, site: value } });
        } else if (action === 'mark') {
          marked.push(contentOf(open));
          await open.change({ sent: 'yes' });
        } else if (action === 'backup') backups[on].push(await devices[on].backup(id));
        else if (action === 'restore') {
          // An old backup, or a new one.
          await devices[on].restore(others[pick] ?? (await devices[on === 0 ? 1 : 0].backup(id)), id);
        } else if (action === 'undo') {
          broughtBack.add(undos[on]?.qsoId ?? '');
          await undos[on]?.undo();
        } else if (open.qsos().length === 0) continue;
        else if (action === 'delete') {
          deleted.add(qso.id);
          undos[on] = { qsoId: qso.id, undo: await open.remove(qso.id) };
        } else {
          write(qso, action === 'call' ? action : `${action}/other`);
          await open.edit({ ...qso, [action]: action === 'call' ? value : { ...qso[action], other: value } });
        }
      }
      await exchange(...devices, id);

      expect(contentOf(onPhone)).toEqual(contentOf(onLaptop));
      expect(
        onPhone
          .qsos()
          .map((qso) => qso.id)
          .filter((qsoId) => !broughtBack.has(qsoId))
          .sort(),
      ).toEqual(logged.filter((qsoId) => !deleted.has(qsoId)).sort());
      expect(onPhone.log.value.sent).toBe(onLaptop.log.value.sent);
      expect(Boolean(onPhone.log.value.sent)).toBe(marked.length > 0);
      if (onPhone.log.value.sent === 'yes')
        expect(marked.some((content) => isSame(content, contentOf(onPhone)))).toBe(true);
      for (const device of devices) {
        const { logs = [], qsos = [], conflicts = [] } = await device.records(id);
        const lost = writes.filter(({ id: recordId, path, value }) => {
          const isKept = [...logs, ...qsos].some((record) => record.id === recordId && valueAt(record, path) === value);
          return !isKept && !conflicts.filter(isLive).some((conflict) => conflict.lost === value);
        });
        expect(lost).toEqual([]);
      }
      expect(await devices[0].restore(await devices[1].backup(id), id)).toEqual({
        logs: 0,
        qsos: 0,
        others: 0,
        conflicts: 0,
      });
    }),
    { seed: 12, numRuns: 150 },
  );
}, 120_000);
