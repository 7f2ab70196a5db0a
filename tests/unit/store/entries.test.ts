import './no-browser';
import { describe, expect, it } from 'vitest';
import { loadKmContests, newEntry } from '../../../src/contests';
import { annualTotals } from '../../../src/planning/year';
import type { Qso } from '../../../src/radio/qso';
import { mergeBackup } from '../../../src/store/backup/merge';
import { edited } from '../../../src/store/edits';
import { createLog, unsentLogs } from '../../../src/store/logs';
import { changeOtherEntry, nameSummit, openEntries, seriesToOffer } from '../../../src/store/open-entries';
import { type OpenLog, openLog } from '../../../src/store/open-log';
import { newId, type StoredLog } from '../../../src/store/records';
import { readScoredLogs } from '../../../src/store/scored-logs';
import { aLog, aQso } from './records';

await loadKmContests();

const { station } = aLog();
const entryIn = (series: string, day: string) => newEntry(series, day, station);

async function start(part: Partial<StoredLog> = {}, ...ticked: string[]): Promise<OpenLog> {
  const open = await openLog(await createLog(aLog(part)));
  if (!open) throw new Error('The new log did not open');
  for (const series of ticked) await changeOtherEntry(open, series, { isEntered: true });
  return open;
}

async function work(open: OpenLog, ...parts: Partial<Qso>[]): Promise<void> {
  for (const part of parts) await open.add(newId(), aQso(part), { keepInMemory: true });
}

const cards = async (open: OpenLog) => (await openEntries(open)).map(({ scored }) => scored.value.card);
const marks = async (open: OpenLog) => (await openEntries(open)).map(({ log }) => log.value.sent);

async function sentNight(): Promise<OpenLog> {
  const open = await start({}, 'nac-open-144', 'sota');
  await work(open, {});
  for (const entry of await openEntries(open)) await entry.change({ sent: 'yes' });
  return open;
}

describe('the contests on offer', () => {
  it.each([
    ['swac-2', '2027-01-05', ['nac-open-144', 'sota']],
    ['nac-open-144', '2027-01-05', ['swac-2', 'sota']],
    ['sota', '2027-01-05', ['swac-2', 'nac-open-144']],
    ['sota', '2027-01-06', []],
  ])('for %s on %s run at the same time on one of its bands', async (series, day, offered) => {
    expect(await seriesToOffer(await start(entryIn(series, day)))).toEqual(offered);
  });

  it('are none for a practice log', async () => {
    expect(await seriesToOffer(await start({ isPractice: true }))).toEqual([]);
  });
});

describe('each entry', () => {
  it('follows its own rules, so a QSO may count in one and be a duplicate in another', async () => {
    const open = await start({}, 'nac-open-144', 'sota');
    await work(open, {}, { mode: 'CW', sent: { report: '599' }, received: { ...aQso().received, report: '599' } });
    const statuses = (await cards(open)).map(({ scoredQsos }) => scoredQsos.map(({ status }) => status).join());
    expect(statuses).toEqual(['ok,ok', 'ok,dupe', 'ok,dupe']);
  });

  it('holds only the QSOs in its hours and on its bands', async () => {
    const open = await start(entryIn('sota', '2027-01-05'), 'nac-open-144');
    await work(open, { time: Date.parse('2027-01-05T15:00Z') }, { band: '40m' }, { call: 'OZ1QAA' });
    expect((await cards(open)).map(({ scoredQsos }) => scoredQsos.length)).toEqual([3, 1]);
  });

  it('starts in the section of the band that was worked', async () => {
    const open = await start(entryIn('sota', '2027-01-26'));
    await work(open, { time: Date.parse('2027-01-26T18:05Z'), band: '3cm' });
    await changeOtherEntry(open, 'nac-open-microwave', { isEntered: true });
    expect((await cards(open))[1]?.rules.bands[0]).toBe('3cm');
  });

  it('adds its exchange and serials to the logger, and keeps a deleted serial in its own file alone', async () => {
    const open = await start(entryIn('sota', '2027-09-04'));
    const [iaru = ''] = await seriesToOffer(open);
    await changeOtherEntry(open, iaru, { isEntered: true });
    expect(open.scored.value.card.rules.exchange).toEqual(['serial', 'locator']);
    const time = Date.parse('2027-09-04T15:00Z');
    await work(open, { time }, { time, call: 'HB9QAB' });
    await open.remove(open.qsos()[0]?.id ?? '');
    const serials = (await openEntries(open)).map((entry) => entry.qsosToSend().map(({ sent }) => sent.serial));
    expect(serials).toEqual([['002'], ['001', '002']]);
  });

  it('is due until it is marked as sent', async () => {
    const open = await start({}, 'nac-open-144', 'sota');
    await work(open, {});
    const due = async () =>
      (await unsentLogs([open.log.value], Date.parse('2027-01-06T08:00Z'))).map(({ log }) => log.series).sort();
    expect(await due()).toEqual(['nac-open-144', 'swac-2']);
    await open.change({ sent: 'yes' });
    expect(await due()).toEqual(['nac-open-144']);
  });

  it('counts for the year of its own contest', async () => {
    const open = await start(entryIn('swac-2', '2028-01-04'), 'nac-open-144', 'sota');
    await work(open, { call: 'OZ1QAA', time: Date.parse('2028-01-04T18:05Z') });
    const nights = (await readScoredLogs({ withOtherEntries: true })).filter(
      ({ logId }) => logId === open.log.value.id,
    );
    expect(annualTotals(nights)).toMatchObject([{ series: 'nac-open-144', sum: 631 }, { series: 'swac-2' }]);
  });

  it('is kept when two devices tick one each', () => {
    const ticked = (series: string, rules: string) => ({
      logs: [edited(aLog(), aLog({ otherEntries: { [series]: { rules, category: 'A', isEntered: true } } }))],
    });
    const { logs, conflicts } = mergeBackup(ticked('sota', 'sota'), ticked('nac-open-144', 'nac-open'));
    expect([Object.keys(logs?.[0]?.otherEntries ?? {}).sort(), conflicts]).toEqual([['nac-open-144', 'sota'], []]);
  });

  it('is kept and not shown if this release lacks its contest', async () => {
    const open = await start({ otherEntries: { later: { rules: 'later', category: 'A', isEntered: true } } }, 'sota');
    expect((await cards(open)).map(({ rules }) => rules.entry.series)).toEqual(['swac-2', 'sota']);
    expect(open.log.value.otherEntries).toHaveProperty('later');
  });
});

describe('the sent marks', () => {
  it('outlast unticking and ticking', async () => {
    const open = await sentNight();
    for (const isEntered of [false, true]) await changeOtherEntry(open, 'nac-open-144', { isEntered });
    expect(await marks(open)).toEqual(['yes', 'yes', 'yes']);
  });

  it('are outdated by a new QSO, in the entries that hold it', async () => {
    const open = await sentNight();
    await work(open, { time: Date.parse('2027-01-05T22:30Z') });
    expect(await marks(open)).toEqual(['outdated', 'yes', 'outdated']);
  });

  it('of the contests outlast naming the summit afterwards, and undoing that', async () => {
    const open = await sentNight();
    const undo = await nameSummit(open, { ...station, summit: 'HB/SZ-901' });
    expect(await marks(open)).toEqual(['yes', 'yes', 'outdated']);
    await undo();
    expect(await marks(open)).toEqual(['yes', 'yes', 'yes']);
  });
});
