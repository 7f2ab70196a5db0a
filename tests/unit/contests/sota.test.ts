import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { newEntry } from '../../../src/contests';
import type { EntryOverrides } from '../../../src/contests/contest';
import { convertLog, exportFiles } from '../../../src/export';
import { readLog } from '../../../src/formats/read';
import { readLine } from '../../../src/qso-input/line';
import type { Station } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import { contests, rulesFor } from '../../support/contests';
import { findings, scoreLog, statuses, utc } from './support';

const ON_SUMMIT: Station = { call: 'HB9XYZ/P', summit: 'HB/SZ-999' };
const entryOf = (station = ON_SUMMIT) => newEntry('sota', '2027-06-12', station);

const qso = (call: string, part: Partial<Qso> = {}): Qso => ({
  ...{ time: utc('2027-06-12T10:00'), call, band: '40m', mode: 'CW', sent: {}, received: {} },
  ...part,
});

const score = (...qsos: Qso[]) => scoreLog(entryOf(), qsos);
const FOUR = ['HB9QAA', 'HB9QAB', 'DL1QAC', 'F5QAD'].map((call) => qso(call));
const from = (summit: string) => ({ mySite: { site: '', heightM: '', summit } });
const NEXT_DAY = { time: utc('2027-06-13T00:00') };

describe('it is not a contest', () => {
  it('takes any day, band and mode', () => {
    const card = score(
      qso('HB9QAA', { band: '630m', time: utc('2019-02-03T04:05') }),
      qso('HB9QAB', { band: '1.25cm', mode: 'FT8' }),
      qso('HB9QAC', { band: '2m', mode: 'SSTV' }),
    );
    expect(statuses(card)).toBe('ok ok ok');
  });

  it.each([
    [{ time: null }, 'error time-missing'],
    [{ call: '' }, 'error call-missing'],
    [{ band: null }, 'error band-missing'],
    [{ mode: null }, 'error mode-needed'],
  ])('needs a time, a call, a band and a mode: %o', (gap, finding) => {
    const card = score(...FOUR, qso('HB9QAE', gap));
    expect([card.score, findings(card)]).toEqual([4, [finding]]);
  });

  it.each([
    ['SSB', 7032, '40m', true],
    ['FM', 7118, '40m', true],
    ['FM', undefined, '20m', true],
    ['SSB', 145_500, '2m', true],
    ['CW', 145_500, '2m', true],
    ['SSB', 7000, '40m', false],
    ['CW', 7118, '40m', false],
    ['FM', 29_600, '10m', false],
    ['SSB', 144_300, '2m', false],
  ] as const)('counts %s on %s kHz (%s), and asks if that is unlikely', (mode, frequencyKhz, band, asks) => {
    const card = score(...FOUR, qso('HB9QAE', { frequencyKhz, band, mode }));
    expect([card.score, findings(card)]).toEqual([5, asks ? ['warning mode-unlikely'] : []]);
  });

  it('says what a reference without its association lacks', () => {
    expect(findings(score(...FOUR, qso('HB9QAE', { leftover: 'TI-903' })))).toEqual(['warning summit-short']);
  });

  it('welcomes a locator and never requires one', () => {
    const card = scoreLog(entryOf({ ...ON_SUMMIT, locator: 'JN47FB' }), [
      ...FOUR,
      qso('HB9QAE', { received: { locator: 'JN45LW' } }),
      qso('HB9QAF', { received: { locator: 'JN45' } }),
    ]);
    expect([card.score, findings(card), card.scoredQsos[4]?.km]).toEqual([6, [], 131]);
  });
});

describe('an activation', () => {
  it('earns the summit’s points with four different stations', () => {
    expect(findings(score(...FOUR))).toEqual([]);
    expect(findings(score(...FOUR.slice(1), qso('HB9QAB/P', { band: '20m' })))).toEqual(['warning too-few-stations']);
  });

  it('is one summit on one UTC day', () => {
    const card = score(...FOUR, qso('HB9QAA', { ...from('HB/SZ-998') }), qso('HB9QAA', NEXT_DAY));
    expect(card.review.activations).toMatchObject([
      { summit: 'HB/SZ-999', day: '2027-06-12', stations: 4 },
      { summit: 'HB/SZ-998', day: '2027-06-12', stations: 1 },
      { summit: 'HB/SZ-999', day: '2027-06-13', stations: 1 },
    ]);
  });

  it('does not count repeater QSOs, but counts satellites', () => {
    const via = ['RPT', 'ECH', 'SAT', 'EME'].map((propagation, at) => qso(`HB9QA${'ABCD'[at]}`, { propagation }));
    expect(statuses(score(...via))).toBe('invalid invalid ok ok');
  });

  it('asks about a remark that names a repeater, until the QSO says which way it went', () => {
    expect(findings(score(...FOUR, qso('HB9QAE', { note: 'via Relais Rigi' })))).toEqual([
      'warning repeater-in-remark',
    ]);
    expect(findings(score(...FOUR, qso('HB9QAE', { note: 'repeater', propagation: 'SAT' })))).toEqual([]);
  });

  it('does not count a station on the same summit', () => {
    expect(findings(score(...FOUR, qso('HB9QAE/P', { theirSummit: 'HB/SZ-999' })))).toEqual(['error same-summit']);
  });

  it('scores the number of different stations that count', () => {
    const card = score(...FOUR, qso('HB9QAA'), qso('DL/HB9QAA/P', { band: '2m', mode: 'FM' }));
    expect([card.score, statuses(card)]).toEqual([4, 'ok ok ok ok dupe dupe']);
    expect(card.scoredQsos.slice(4).map(({ isWelcome }) => isWelcome)).toEqual([false, true]);
  });

  it('has a summit-to-summit QSO where the other summit is named', () => {
    const card = score(...FOUR, qso('HB9QAA/P', { theirSummit: 'HB/TI-999' }), qso('HB9QAE', { theirSummit: 'RIGI' }));
    expect(card.review.activations?.[0]?.summitQsos).toBe(2);
    expect(findings(card)).toEqual(['warning summit-malformed']);
  });
});

it('is a plain or a chaser’s log without an own summit', () => {
  const card = scoreLog(entryOf({ call: 'HB9XYZ' }), [qso('HB9QAA/P', { theirSummit: 'HB/TI-999' }), qso('HB9QAB')]);
  expect([card.score, card.review.isValid, findings(card)]).toEqual([2, true, ['note no-own-summit']]);
});

describe('the files', () => {
  const rules = rulesFor(entryOf());
  const qsos = [
    ...FOUR,
    qso('HB9QAE', { band: '2m', mode: 'SSTV', received: { locator: 'JN45LW' }, note: 'Peter' }),
    qso('HB9QAF', { propagation: 'RPT' }),
    qso('HB9QAG/P', { theirSummit: 'HB/SZ-999' }),
    qso('HB9QAA', { ...from('HB/SZ-998') }),
    qso('HB9QAA', { ...from(''), theirSummit: 'HB/TI-999' }),
    qso('HB9QAA', { time: utc('2027-06-20T08:00') }),
  ];
  const log = { station: ON_SUMMIT, qsos };
  const checked = (files: { name: string; text: string }[], overrides: EntryOverrides = {}) =>
    checkFiles(
      contests,
      files.map(({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) })),
      overrides,
    ).checked.map(({ entry, card }) => [entry?.rules, card?.score]);

  it('are one CSV for each summit and day, each checking to its score', () => {
    const files = exportFiles(log, rules, 'sota');
    expect(files.map(({ name, score }) => [name, score])).toEqual([
      ['HB9XYZ HB-SZ-999 2027-06-12.csv', 5],
      ['HB9XYZ HB-SZ-998 2027-06-12.csv', 1],
      ['HB9XYZ 2027-06-12.csv', 1],
      ['HB9XYZ HB-SZ-999 2027-06-20.csv', 1],
    ]);
    expect(checked(files)).toEqual(files.map(({ score }) => ['sota', score]));
    expect(files[2]?.text).toBe('V2,HB9XYZ/P,,12/06/27,1000,7MHz,CW,HB9QAA,HB/TI-999,\r\n');
  });

  it('get a warning where one CSV holds a summit on two days', () => {
    const texts = exportFiles(log, rules, 'sota').map(({ text }) => text);
    const warned = (text: string) =>
      readLog({ name: 'a.csv', bytes: new TextEncoder().encode(text) }).findings.filter(
        ({ code }) => code === 'sota-several-days',
      );
    expect(warned(texts.slice(0, 3).join(''))).toEqual([]);
    expect(warned(texts.join(''))).toMatchObject([{ severity: 'warning', values: { summit: 'HB/SZ-999' } }]);
  });

  it('are cut in the same way for a contest log', () => {
    const names = exportFiles(log, null, 'sota').map(({ name }) => name);
    expect(names).toEqual([
      'HB9XYZ HB-SZ-999 2027-06-12.csv',
      'HB9XYZ HB-SZ-998 2027-06-12.csv',
      'HB9XYZ.csv',
      'HB9XYZ HB-SZ-999 2027-06-20.csv',
    ]);
  });

  it('leave out of the CSV what SOTA would count by mistake, and say so', () => {
    const { files, losses } = convertLog(log, rules, 'sota');
    expect(files[0]?.text).not.toMatch(/HB9QA[FG]/);
    expect(losses.map(({ code }) => code)).toEqual(expect.arrayContaining(['sota-relayed', 'sota-same-summit']));
  });

  it('are one ADIF with every QSO and its own summit, which checks to the whole score', () => {
    const files = exportFiles(log, rules, 'adif');
    expect(files[0]?.name).toBe('HB9XYZ HB-SZ-999 HB-SZ-998 2027-06-12.adi');
    expect(files[0]?.text.match(/<EOR>/g)).toHaveLength(qsos.length);
    expect(checked(files)).toEqual([['sota', 8]]);
  });

  it('of another program are taken for SOTA only when the user says so', () => {
    const record = (call: string, grid: string) =>
      `<CALL:6>${call}<QSO_DATE:8>20270612<TIME_ON:4>1000<BAND:3>40m<MODE:2>CW<STATION_CALLSIGN:6>HB9XYZ<MY_GRIDSQUARE:6>${grid}<MY_SOTA_REF:9>HB/SZ-999<EOR>`;
    const file = { name: 'a.adi', text: record('HB9QAA', 'JN47FB') + record('HB9QAA', 'JN47FC') };
    expect(checked([file])).toEqual([[undefined, undefined]]);
    expect(checked([file], { rules: 'sota' })).toEqual([['sota', 1]]);
  });
});

describe('the QSO line', () => {
  const read = (text: string, now = '2027-06-12T13:00', qsos: Qso[] = []) =>
    readLine(text, { rules: rulesFor(entryOf()), dial: undefined, now: utc(now), qsos }).qso;

  it('takes a frequency, a summit, a name and a remark', () => {
    expect(read('7.032 cw hb9qaa/p 559 229 hb/ti-12 Peter windig')).toMatchObject({
      ...{ band: '40m', frequencyKhz: 7032, mode: 'CW', call: 'HB9QAA/P', theirSummit: 'HB/TI-012' },
      ...{ sent: { report: '559' }, received: { report: '229', serial: undefined }, note: 'Peter windig' },
    });
  });

  it.each([
    ['s2s', { note: 'S2S' }],
    ['c4fm', { mode: 'DIGITALVOICE' }],
    ['dmr', { mode: 'DIGITALVOICE' }],
  ])('does not take %s for the call or a name', (word, meaning) => {
    expect(read(`hb9qaa/p ${word}`)).toMatchObject({ call: 'HB9QAA/P', ...meaning });
  });

  it.each(['1245', '0915', '1850'])('takes %s for a time, although a band has that frequency', (clock) => {
    const time = utc(`2027-06-12T${clock.slice(0, 2)}:${clock.slice(2)}`);
    for (const line of [`${clock} HB9QAA`, `HB9QAA ${clock}`]) expect(read(line)).toMatchObject({ time, band: '2m' });
  });

  it('goes on past midnight, and takes paper the day after', () => {
    const late = [qso('HB9QAB', { time: utc('2027-06-12T23:50') })];
    expect(read('HB9QAA', '2027-06-13T01:00', late)?.time).toBe(utc('2027-06-13T01:00'));
    expect(read('0055 HB9QAA', '2027-06-13T01:00', late)?.time).toBe(utc('2027-06-13T00:55'));
    expect(read('2355 HB9QAA', '2027-06-13T01:00', late)?.time).toBe(utc('2027-06-12T23:55'));
    expect(read('0855 HB9QAA', '2027-06-13T09:00', late)?.time).toBe(utc('2027-06-12T08:55'));
  });
});
