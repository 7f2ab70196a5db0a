// Made-up logs with what operators and their programs do to them, from the bytes to the score.
import { describe, expect, it } from 'vitest';
import { entryJson } from '../../../src/checking/report-json';
import { adif, edi, TICINO } from '../../support/sample-logs';
import { deviation } from '../formats/support';
import { checked, codesOf } from './checked';

const resultOf = (text: string) => entryJson(checked(text, {}, 'log'));

const cabrillo = (header: string[], lines: string[]) =>
  ['START-OF-LOG: 3.0', ...header, ...lines.map((line) => `QSO: ${line}`), 'END-OF-LOG:'].join('\n');

/** 131 km, JN45 and TI. */
const WITH_TICINO = 631;

describe('a SwAC log from a program that knows no SwAC', () => {
  it.each<Record<string, string>>([
    { TName: 'VHFREG1', PSect: 'SINGLE-OP', PExch: '001' },
    { TName: 'USKA Activity Contest 2m', PSect: 'SO' },
    { TName: 'Schweizer Aktivitaetscontest', PSect: '' },
    { TName: 'IAC 144 MHz', PSect: '2HB' },
    { TName: '', PSect: 'Category 2 HB Low Power', PWWLo: 'JN47 FB' },
  ])('is recognised from %o', (header) => {
    expect(resultOf(edi([TICINO], header))).toMatchObject({ rules: 'swac-2024', category: '2HB', score: WITH_TICINO });
  });

  it('is not confused with the Italian contest of the same evening', () => {
    expect(resultOf(edi([TICINO], { TName: 'IAC 144 MHz', PSect: '2EC' })).rules).toBe('distance');
  });

  it.each([
    '1802;HB9QAA;1;59;;59TI;;;JN45LW',
    '1802;HB9QAA;1;59;;59;TI011;;JN45LW',
    '1802;HB9QAA;1;59;;59;011/TI;;JN45LW',
    '1802;HB9QAA;1;59;;59;;TI-011;JN45LW',
    '1802;HB9QAA;1;59;;59;;TI.;JN45LW',
    '1802;HB9QAA;1;59;;59;;JN45LWTI;',
    '1802;HB9QAA TI;1;59;;59;;;JN45LW',
    '1802;HB9QAA /P;SSB;59;-;59;---;TI;JN45 LW',
    '18.02;HB9ØQAA;1;59;;59;;TI;JN45LW',
  ])('scores the record %s', (record) => {
    const log = checked(edi([`270105;${record}`]));
    expect(log.card?.score).toBe(WITH_TICINO);
    expect(codesOf(log)).not.toContain('call-odd');
  });

  it('does not take a dash for a report', () => {
    expect(codesOf(checked(edi([TICINO.replace('59;;TI', '--;;TI')])))).toContain('report-missing');
  });

  it.each<Record<string, string>>([
    { srx_string: '599 011 JN45LW TI' },
    { srx_string: 'JN45LW/TI', gridsquare: 'JN45' },
    { srx_string: '011TI' },
    { state: 'ti', dxcc: '0' },
    { notes: 'TI' },
    { arrl_sect: 'TI', contest_id: 'VHFREG1' },
  ])('finds the canton in the ADIF fields %o', (fields) => {
    expect(resultOf(adif([{ state: '', ...fields }])).score).toBe(WITH_TICINO);
  });

  it('gets nothing for a QSO that ADIF marks with a satellite’s name alone', () => {
    expect(resultOf(adif([{}, { call: 'HB9QAB', sat_name: 'QO-100' }])).score).toBe(WITH_TICINO);
  });
});

describe('a SAC log', () => {
  const sac = (header: string[], ...lines: string[]) => cabrillo(['CALLSIGN: HB9XYZ', ...header], lines);
  const SWEDEN = '14025 CW 2009-09-19 1203 HB9XYZ 599 1 SM5QAA 599 17';

  it.each(['SAC', 'SAC-CW', 'Scandinavian Activity Contest'])('is recognised from “%s”', (name) => {
    expect(resultOf(sac([`CONTEST: ${name}`], SWEDEN))).toMatchObject({ rules: 'sac-2009', score: 1 });
  });

  it('is told of no cost for a station that could never have counted', () => {
    const { findings } = resultOf(sac(['CONTEST: SAC'], SWEDEN, SWEDEN.replace('SM5', 'DL5')));
    expect(findings[0]).toMatchObject({ code: 'not-scandinavian', cost: 0 });
  });

  it('may name its bands in metres', () => {
    const { qsos } = resultOf(
      sac(['CONTEST: SAC'], ...['40', '10', '3.5'].map((band) => SWEDEN.replace('14025', band))),
    );
    expect(qsos.map(({ band }) => band)).toEqual(['40m', '10m', '80m']);
  });

  it('is not low power for being on the low bands', () => {
    const { entry } = checked(
      sac(['CONTEST: SAC', 'CATEGORY-BAND: LOW-BAND', 'CATEGORY-POWER: HIGH'], SWEDEN),
      {},
      'log',
    );
    expect(entry).toMatchObject({ category: 'SINGLE-OP LOW-BAND', power: 'HP' });
  });

  it('is warned of the cluster in Cabrillo 2 as well', () => {
    const text = sac(['CONTEST: SAC', 'CATEGORY: SINGLE-OP-ASSISTED ALL LOW'], SWEDEN);
    expect(codesOf(checked(text, {}, 'log'))).toContain('cluster-not-allowed');
  });

  it('loses a QSO that has a transmitter number and no serial', () => {
    const { qsos } = resultOf(deviation('cabrillo/transmitter-and-no-serial.log').toString());
    expect(qsos.map(({ status }) => status)).toEqual(['ok', 'invalid']);
  });

  it('may hold the serial in ADIF’s report', () => {
    const record = { call: 'SM5QAA', qso_date: '20090919', band: '20m', mode: 'CW', contest_id: 'SAC-CW', state: '' };
    expect(resultOf(adif([{ ...record, rst_rcvd: '599 017' }])).score).toBe(1);
  });
});

describe('a Schwabencontest log', () => {
  const schwaben = (name: string, line: string) => resultOf(cabrillo([`CONTEST: ${name}`, 'CALLSIGN: DL1XYZ'], [line]));

  it.each([
    '3530 CW 2020-01-04 0705 DL1XYZ 599 001/T01 DK0QAA 599 004/T12',
    '3530 CW 2020-01-04 0705 DL1XYZ 599T01 DKØQAA 599T12',
    '80 CW 2020-01-04 0705 DL1XYZ 599 T01 DK0QAA 599 T12 10',
    '144 PH 2020-01-04 1205 DL1XYZ 59 T01/JN58KI DK0QAA 59 T12/JN58AA',
    '145250 FM 2020-01-04 1335 DL1XYZ 59 JN58KI T01 DK0QAA 59 JN58AA T12',
  ])('scores the line %s', (line) => {
    const { score, findings } = schwaben('Schwaben Contest', line);
    expect([score, findings.filter(({ severity }) => severity !== 'note')]).toEqual([10, []]);
  });

  it('may name its class in the title', () => {
    const line = '3530 CW 2020-01-04 0705 DL1XYZ 599 T01 DK0QAA 599 T12';
    expect(schwaben('Schwabencontest Klasse C', line).category).toBe('C');
  });

  it.each([
    ['cabrillo/doks.log', [5, 1, 1, 1, 1, 5]],
    ['cabrillo/phone-in-fm-slot.log', [5, 5]],
    ['stf/clean.stf', [5, 1]],
  ])('as in %s gives the points %j', (path, points) => {
    expect(resultOf(deviation(path).toString()).qsos.map((qso) => qso.points)).toEqual(points);
  });
});
