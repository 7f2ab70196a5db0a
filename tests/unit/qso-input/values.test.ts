import { describe, expect, it } from 'vitest';
import { exportFiles } from '../../../src/export';
import { clockOf } from '../../../src/radio/time';
import { Scorecard } from '../../../src/scoring/scorecard';
import { night } from './night';

const [swac, microwave, eighty, topBand, sac, schwaben] = await Promise.all(
  ['swac-2', 'swac-5', 'swac-6', 'swac-7', 'sac-cw', 'schwaben'].map((series) => night(series)),
);

const TICINO = { locator: 'JN45LW', canton: 'TI' };

describe('values as people type them', () => {
  it.each([
    'HB9QAA 45LW Tessin',
    'hb9qaa jn45lw ticino',
    'HB9QAA 45LW CH-TI',
    'HB9QAA JN45LWTI',
    'HB9QAA 45LWTI',
    'HB9QAA TI45LW',
    'HB9QAA JN45LW/TI',
    'HB9QAA, 45LW, TI',
    'HB9QAA45LWTI',
    'HB9QAAJN45LW TI',
    'HB9QAA JN45 LW TI',
    'HB9QAA JN 45LW TI',
    'HB9QAA 59+10 45LW TI',
    'HB9QAA 59 +20 45LW TI',
    'HB9QAA 5/9 45LW TI',
    'HB9QAA 59JN45LWTI',
    'HB9QAA 45LW 59TI',
    'HB9QAA 45LW TI X',
  ])('%s is one clean QSO', (text) => {
    expect(swac.qso(text)).toMatchObject({
      call: 'HB9QAA',
      received: { ...TICINO, report: '59', serial: undefined },
      leftover: undefined,
      note: undefined,
    });
  });

  it.each([
    ['Graubünden', 'GR'],
    ['GRISONS', 'GR'],
    ['Genève', 'GE'],
    ['Zuerich', 'ZH'],
    ['St. Gallen', 'SG'],
    ['Basel Stadt', 'BS'],
    ['Bâle-Campagne', 'BL'],
    ['Appenzell Rhodes Intérieures', 'AI'],
    ['Lucerne', 'LU'],
    ['Svitto', 'SZ'],
  ])('%s is canton %s', (name, canton) =>
    expect(swac.qso(`HB9QAA ${name}`)).toMatchObject({ received: { canton }, note: undefined }),
  );

  it.each([
    ['57012', '57', '012'],
    ['57/012', '57', '012'],
    ['57012JN45LWTI', '57', '012'],
    ['57012TI', '57', '012'],
    ['cw 5NN TT7', '599', '007'],
    ['cw 5NNTT7', '599', '007'],
    ['cw 579 1TN', '579', '109'],
    ['57 Ø12', '57', '012'],
    ['55 57 58', '58', undefined],
  ])('%s is report %s and serial %s', (text, report, serial) => {
    expect(swac.qso(`HB9QAA ${text}`)).toMatchObject({ received: { report, serial }, leftover: undefined });
  });

  it('reads cut numbers and Ø in SAC', () => {
    expect(sac.qso('SMØABC 5NN 1TN')).toMatchObject({ call: 'SM0ABC', received: { report: '599', serial: '109' } });
    expect(sac.qso('SM0ABC 5NN 5NN').received.serial).toBe('599');
    expect(sac.qso('SM0ABC 5NN').received.serial).toBeUndefined();
  });

  it.each(['T 07', 'T7', 't07', '599 T 7', 'T07 Peter'])('takes %s for DOK T07', (text) => {
    expect(schwaben.qso(`DL1ABC ${text}`)).toMatchObject({
      received: { dok: 'T07', serial: undefined },
      leftover: undefined,
    });
  });

  it('takes a summit reference, wherever it stands', () => {
    expect(swac.qso('HB/UR-012 HB9QAA/P 46HV UR')).toMatchObject({
      call: 'HB9QAA/P',
      theirSummit: 'HB/UR-012',
      leftover: undefined,
    });
  });

  it.each([
    [eighty, '3650', '80m', 3650],
    [eighty, '3.650', '80m', 3650],
    [topBand, '1850', '160m', 1850],
    [microwave, '10368', '3cm', 10_368_000],
    [microwave, '2320', '13cm', 2_320_000],
    [swac, '144,3MHz', '2m', 144_300],
    [sac, '7.032', '40m', 7032],
  ])('takes a frequency before, after or without the call (%#)', (log, text, band, frequencyKhz) => {
    expect(log.read(text)).toMatchObject({ qso: null, dial: { band, frequencyKhz } });
    for (const line of [`${text} HB9QAA`, `HB9QAA ${text}`])
      expect(log.qso(line)).toMatchObject({
        band,
        frequencyKhz,
        time: log.context.now,
        received: { serial: undefined },
      });
  });

  it.each([
    ['59 45 48OM', '59', '59', '045'],
    ['55 57 48OM', '55', '57', undefined],
    ['RX45 48OM', '59', '45', undefined],
    ['59 NR57 48OM', '59', '59', '057'],
  ])('DL1QAC %s sends %s and receives %s, serial %s', (text, sent, report, serial) => {
    expect(swac.qso(`DL1QAC ${text}`)).toMatchObject({ sent: { report: sent }, received: { report, serial } });
  });

  it.each(['59 001 57 012', '59001 57012', 'TX001 57 012', '57012 TX1'])('%s holds the sent serial', (text) => {
    expect(swac.qso(`DL1QAC ${text}`)).toMatchObject({
      sent: { report: '59', serial: '001' },
      received: { report: '57', serial: '012' },
    });
  });

  it('takes local time with L, or where the log is set to it', () => {
    const clock = (text, more) => clockOf(swac.qso(`${text} HB9QAA`, more).time);
    const local = { typesLocalTime: true };
    expect([clock('2032L'), clock('2032', local), clock('20:32', local), clock('1932Z', local)]).toEqual(
      Array(4).fill('19:32'),
    );
  });
});

describe('a name or remark', () => {
  it.each(['Peter', 'René QRP', 'tnx fb', 'so laut', 'oben am Grat', 'Gruss aus Bern'])(
    '%s is a note and no fault',
    (note) => {
      const qso = swac.qso(`HB9QAA 45LW TI ${note}`);
      expect(qso).toMatchObject({ mode: 'SSB', received: TICINO, note });
      expect(swac.rules.check(qso)).toEqual([]);
    },
  );

  it.each([swac, sac, schwaben])('does not go to the organiser (%#)', ({ rules, qso }) => {
    const log = { station: rules.entry.station, qsos: [qso('DL1QAC 012 Peter')] };
    expect(log.qsos[0].note).toBe('Peter');
    for (const format of rules.sending.formats) expect(exportFiles(log, rules, format)[0].text).not.toMatch(/peter/i);
  });
});

it.each([
  ['DL3QAA 62QM', 'JO62QM'],
  ['62QM DL3QAA', 'JO62QM'],
  ['I0QAA 62QM', 'JN62QM'],
  ['DL1QAC 48OM', 'JN48OM'],
  ['DL1QAC 54BH', 'JO54BH'],
  ['F4QAA 88TK', 'IN88TK'],
  ['F4QAA 18EU', 'JN18EU'],
  ['G4QAA 91WM', 'IO91WM'],
  ['PA3QAA 22KI', 'JO22KI'],
  ['OK1QAA 70FC', 'JO70FC'],
  ['SM7QAA 65MO', 'JO65MO'],
  ['EA4QAA 80DK', 'IN80DK'],
  ['DL/HB9QAA 62QM', 'JO62QM'],
])('the short locator in %s is %s', (text, locator) => expect(swac.qso(text).received.locator).toBe(locator));

describe('the last value wins', () => {
  it.each([
    'HB9QAA JN45LV JN45LW TI',
    'HB9QAA 45LW GR TI',
    'HB9QAB HB9QAA 45LW TI',
    'HB9AQA 45LW TI HB9QAA',
    'HB9Q HB9QAA 45LW TI',
    'HB9Q?A 45LW HB9QAA TI',
    'HB9XYZ HB9QAA 45LW TI',
    'HB9QAA 45L 45LW TO TI',
    'HB9QAA JN45LZ JN45LW TI',
  ])('in %s', (text) => {
    const { qso, words, parked } = swac.read(text);
    expect(qso).toMatchObject({ call: 'HB9QAA', received: TICINO, leftover: undefined, note: undefined });
    expect([words.some(({ dropped }) => dropped === 'struck'), parked]).toEqual([true, []]);
  });

  it.each([
    ['DL1QAC HB9QAA 45LW TI', ['DL1QAC']],
    ['DL1QAC 45LW TI HB9QAA', ['DL1QAC']],
    ['HB9ZZZ 37MD BE 57 HB9QAA 45LW TI', ['HB9ZZZ 37MD BE 57']],
    ['DL1QAC F4QAD HB9QAA 45LW TI', ['DL1QAC', 'F4QAD']],
  ])('%s parks %s', (text, parked) => {
    expect(swac.read(text)).toMatchObject({ qso: { call: 'HB9QAA', received: { ...TICINO, report: '59' } }, parked });
  });

  it('takes no half-typed locator for a second caller', () => {
    for (const text of ['JN4', 'JN45', 'JN45L', 'JN45LWT', 'JN4LW'])
      expect(swac.read(`HB9QAA ${text}`)).toMatchObject({ qso: { call: 'HB9QAA' }, parked: [] });
  });
});

it.each([swac, sac, schwaben])('the own call is flagged (%#)', ({ rules, qso }) => {
  const { findings, points } = new Scorecard(rules, []).preview(qso(rules.entry.station.call));
  expect([findings[0]?.code, points]).toEqual(['own-call', 0]);
});
