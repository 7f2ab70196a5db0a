// Node has no IndexedDB, so these tests also show that a log works wholly in memory.

import './no-browser';
import { describe, expect, it } from 'vitest';
import { loadKmContests } from '../../../src/contests';
import type { Band } from '../../../src/radio/band';
import { createLog, deleteLog, listLogs, readQsos } from '../../../src/store/logs';
import { type OpenLog, openLog } from '../../../src/store/open-log';
import { newId, type StoredLog, type StoredQso } from '../../../src/store/records';
import { storageProblem, unsavedIds } from '../../../src/store/storage';
import { aLog, aQso } from './records';

async function start(part: Partial<StoredLog> = {}): Promise<OpenLog> {
  const open = await openLog(await createLog(aLog(part)));
  if (!open) throw new Error('The new log did not open');
  return open;
}

async function work(open: OpenLog, call: string, band: Band = '2m'): Promise<StoredQso> {
  const id = newId();
  await open.add(id, aQso({ call, band }), { keepInMemory: true });
  return aQso(open.qsos().find((qso) => qso.id === id));
}

const calls = (open: OpenLog) => open.qsos().map(({ call }) => call);

describe('without storage', () => {
  it('refuses a QSO at first, and says why', async () => {
    const open = await start();
    await expect(open.add('one', aQso())).rejects.toThrow();
    expect([calls(open), storageProblem.value]).toEqual([[], 'unavailable']);
  });

  it('keeps a QSO in memory when asked to, once however often it is added', async () => {
    const open = await start();
    await Promise.all([1, 2].map(() => open.add('two', aQso(), { keepInMemory: true })));
    expect(await readQsos(open.log.value.id)).toMatchObject([{ call: 'HB9ABC' }]);
    expect(unsavedIds.value.has('two')).toBe(true);
  });
});

describe('sent serials', () => {
  it('are off until switched on', async () => {
    const open = await start();
    expect((await work(open, 'HB9AAA')).sent.serial).toBeUndefined();
    await open.change({ sendsSerials: true });
    expect((await work(open, 'HB9BBB')).sent.serial).toBe('001');
  });

  it('are on in a new log under the distance rules, and can be switched off', async () => {
    await loadKmContests();
    const open = await start({ rules: 'distance', series: 'distance', category: '144 MHz' });
    expect((await work(open, 'HB9AAA')).sent.serial).toBe('001');
    await open.change({ sendsSerials: false });
    expect((await work(open, 'HB9BBB')).sent.serial).toBeUndefined();
  });

  it('run on each band under iaru-r1, where a deleted QSO keeps its serial in the file', async () => {
    const open = await start({ rules: 'iaru-r1', series: 'iaru-r1-subregional', category: 'SO 144 MHz' });
    await open.remove((await work(open, 'HB9AAA')).id, (await work(open, 'HB9AAA', '23cm')).id);
    await work(open, 'HB9BBB');
    await work(open, 'HB9BBB', '70cm');
    expect(
      open.qsosToSend().map(({ band, sent, call, isVoid }) => `${band} ${sent.serial} ${isVoid ? 'void' : call}`),
    ).toEqual(['2m 001 void', '2m 002 HB9BBB', '70cm 001 HB9BBB']);
  });

  it('are never given again after a deletion', async () => {
    const open = await start({ sendsSerials: true });
    await open.remove((await work(open, 'HB9AAA')).id);
    expect((await work(open, 'HB9BBB')).sent.serial).toBe('002');
  });

  it('go on after those of merged QSOs', async () => {
    const open = await start({ sendsSerials: true });
    await open.addAll([aQso({ sent: { serial: '041' } })]);
    expect(open.nextSerial('2m')).toBe(42);
  });

  it('follow a corrected serial, but not a slip that was undone', async () => {
    const open = await start({ sendsSerials: true });
    const undo = await open.edit({ ...(await work(open, 'HB9AAA')), sent: { serial: '500' } });
    expect(open.nextSerial('2m')).toBe(501);
    await undo();
    expect(open.nextSerial('2m')).toBe(2);
  });
});

describe('the history', () => {
  it('undoes an old edit and leaves a later one to another field alone', async () => {
    const open = await start();
    const qso = await work(open, 'HB9AAA');
    const undo = await open.edit({ ...qso, call: 'HB9AAB', note: 'weak' });
    await open.edit({ ...qso, call: 'HB9AAB', note: 'weak', mode: 'CW' });
    await undo();
    expect(open.qsos()).toEqual([{ ...qso, mode: 'CW', changedAt: expect.any(Number), edits: expect.any(Object) }]);
  });

  it('undoes an edit of one part of the exchange and leaves a later one to another part alone', async () => {
    const open = await start();
    const qso = await work(open, 'HB9AAA');
    const undo = await open.edit({ ...qso, received: { ...qso.received, locator: 'JN46LA' } });
    await open.edit({ ...qso, received: { ...qso.received, locator: 'JN46LA', canton: 'GR' } });
    await undo();
    expect(open.qsos()[0]?.received).toEqual({ ...qso.received, canton: 'GR' });
  });

  it('brings a deleted QSO back to its place, with its points', async () => {
    const open = await start();
    const first = await work(open, 'HB9AAA');
    await work(open, 'HB9BBB');
    const { score } = open.scored.value.card;
    const undo = await open.remove(first.id);
    expect(open.scored.value.card.score).toBeLessThan(score);
    await undo();
    expect([calls(open), open.scored.value.card.score]).toEqual([['HB9AAA', 'HB9BBB'], score]);
  });

  it('takes a merge back in one step', async () => {
    const open = await start();
    const undo = await open.addAll([aQso({ call: 'HB9AAA' }), aQso({ call: 'HB9BBB' })]);
    expect(calls(open)).toEqual(['HB9AAA', 'HB9BBB']);
    await undo();
    expect(calls(open)).toEqual([]);
  });

  it('brings back a deleted log', async () => {
    const open = await start();
    const { id } = open.log.value;
    const undo = await deleteLog(id);
    expect([await openLog(id), (await listLogs()).some((log) => log.id === id)]).toEqual([null, false]);
    await undo();
    expect(await openLog(id)).toBe(open);
  });
});

describe('a sent log', () => {
  it('stays sent when only the radio or the address changes', async () => {
    const open = await start({ sent: 'yes' });
    await open.change({ dial: { band: '2m', mode: 'CW' }, mailTo: 'manager@example.org' });
    expect([open.log.value.sent, await open.history()]).toEqual(['yes', []]);
  });

  it('must be sent again after a new QSO or another site', async () => {
    const open = await start({ sent: 'yes' });
    await work(open, 'HB9AAA');
    expect(open.log.value.sent).toBe('outdated');
    await open.change({ sent: 'yes' });
    await open.change({ station: { ...aLog().station, locator: 'JN37MD' } });
    expect(open.log.value.sent).toBe('outdated');
  });
});
