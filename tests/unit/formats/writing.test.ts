import { describe, expect, it } from 'vitest';
import { convertLog, exportFiles } from '../../../src/export';
import { csvCell } from '../../../src/formats/csv';
import { writeLog } from '../../../src/formats/write';
import { en } from '../../../src/texts/en';
import { createTranslator } from '../../../src/texts/translator';
import { rulesFor } from '../../support/contests';
import { adif, edi, THREE_QSOS, TICINO } from '../../support/sample-logs';
import { checked, only } from '../checking/checked';
import { deviation, read } from './support';

type Format = Parameters<typeof writeLog>[0];

function converted(text: string, format: Format) {
  const { log, entry } = checked(text, {}, 'log');
  const { files, losses } = convertLog(log, entry && rulesFor(entry), format);
  return { lines: only(files).text.split('\r\n'), losses: losses.map(createTranslator(en).describe) };
}

describe('a SwAC log as EDI', () => {
  it('claims its points, bonuses and best distance', () => {
    expect(converted(edi(THREE_QSOS), 'edi').lines).toEqual(
      expect.arrayContaining([
        'TDate=20270105;20270105',
        'PExch=SZ',
        'PSect=2HB LP',
        'PBand=144 MHz',
        'CQSOs=3;1',
        'CQSOP=411',
        'CWWLB=500',
        'CExcB=250',
        'CToSc=1161',
        'CODXC=DL1QAC;JN48OM;172',
        '270105;1802;HB9QAA;1;59;;59;;TI;JN45LW;131;N;N;;',
      ]),
    );
  });

  it('keeps duplicates and invalid QSOs with 0 points', () => {
    const { lines } = converted(edi([TICINO, TICINO, '270105;1759;HB9QAB;1;59;;59;;BE;JN37MD']), 'edi');
    expect(lines.slice(-4, -2)).toEqual([
      '270105;1802;HB9QAA;1;59;;59;;TI;JN45LW;0;;;;D',
      '270105;1759;HB9QAB;1;59;;59;;BE;JN37MD;0;;;;',
    ]);
  });

  it('spells names in ASCII, and says so where it cannot', () => {
    const { lines, losses } = converted(edi(THREE_QSOS, { RCity: 'Zürich Genève', RName: 'Иван' }), 'edi');
    expect(lines).toEqual(expect.arrayContaining(['RCity=Zuerich Geneve', 'RName=????']));
    expect(losses).toEqual(['EDI can store only Latin letters. Others become “?”, as in: Иван']);
  });
});

it('writes Cabrillo in the customary columns', () => {
  expect(converted(deviation('cabrillo/tabs.log').toString(), 'cabrillo').lines).toContain(
    'QSO: 14025 CW 2009-09-19 1203 HB9XYZ        599 001    SM5QAA        579 017',
  );
});

it.each(['cabrillo', 'stf', 'edi', 'adif'] as const)('reads a listener’s log back from %s', (format) => {
  const { lines } = converted(deviation('cabrillo/listener.log').toString(), format);
  expect(checked(lines.join('\r\n'), {}, 'log')).toMatchObject({
    entry: { category: 'SWL' },
    card: { score: 1 },
    log: { qsos: [{ call: 'SM5QAA', counterStation: 'DL1QAC', sent: { report: '559' }, received: { serial: '017' } }] },
  });
});

it('writes SOTA CSV with both summits', () => {
  const { lines } = converted(adif([{ my_sota_ref: 'HB/SZ-001', sota_ref: 'HB/TI-002', comment: 'S2S, tnx' }]), 'sota');
  expect(lines).toEqual(['V2,HB9XYZ/P,HB/SZ-001,05/01/27,1830,144MHz,DATA,HB9QAA,HB/TI-002,"JN45LW S2S, tnx"', '']);
});

it.each(['=1+1', '+41', '-2', '@SUM(A1)', '\t=1'])('keeps %j from being a formula in CSV', (text) => {
  expect(csvCell(text)).toBe(`'${text.trim()}`);
});

describe('what Hilltop does not understand', () => {
  it.each([
    ['edi/key-unknown.edi', '> PPort=yes'],
    ['edi/exchange-is-town.edi', '> PExch=Einsiedeln'],
    ['edi/unreadable-line.edi', 'Not read: worked DL1QAB too'],
    ['cabrillo/unknown-tags.log', 'X-ANTENNAS: Dipole'],
    ['cabrillo/qtc.log', 'QTC: 14025 CW 2009-09-19 1920 SM5QAA 001/01 HB9XYZ 1911 OH2QAB 1204'],
    ['stf/empty-fields.stf', 'DK9EDT 599 T01 579 Z30 5 Z30'],
    ['adif/n1mm.adi', '<APP_N1MM_EXCHANGE1:2>TI'],
  ])('survives import, an edit and export: %s', (path, kept) => {
    const { log, entry, format } = checked(deviation(path).toString(), {}, 'log');
    const edited = log.qsos.map((qso, at) => (at === 0 ? { ...qso, call: 'DK9EDT' } : qso));
    const { text } = only(exportFiles({ ...log, qsos: edited }, entry && rulesFor(entry), format));
    expect(text).toContain('DK9EDT');
    expect(text).toContain(kept);
  });

  it('is named when another format cannot hold it', () => {
    expect(converted(adif([{ name: 'Urs', mode: 'FT8' }]), 'edi').losses).toEqual([
      'Other programs will score this file at 631, not 0, because EDI has no field for: mode (FT8)',
      'EDI cannot store: fields of another program (NAME)',
      'EDI has no fields for this data, so it is saved in remarks that only Hilltop reads: mode (FT8)',
    ]);
  });

  it('keeps the title and category of a contest that is scored by distance', () => {
    const { lines } = converted(edi(THREE_QSOS, { TName: 'Marconi', PSect: 'MULTI' }), 'edi');
    expect(lines).toEqual(expect.arrayContaining(['TName=Marconi', 'PSect=MULTI', 'CToSc=411']));
  });

  it('gives no record of a general log a site that it did not have', () => {
    const { log } = read(adif([{}, {}, { qso_date: '20200601', my_gridsquare: '', my_state: '' }]));
    const records = writeLog('adif', log).split('<EOR>').slice(0, -1);
    expect(records.map((record) => /<MY_(GRIDSQUARE|STATE)/.test(record))).toEqual([true, true, false]);
  });
});

it('does not let a Hilltop remark overrule a record that was edited since', () => {
  const text = writeLog('edi', read(adif([{ mode: 'FT8' }])).log);
  expect(read(text).log.qsos).toMatchObject([{ mode: 'FT8' }]);
  const edited = read(text.replace('HB9QAA;7', 'HB9QAA;2'));
  expect(edited).toMatchObject({ log: { qsos: [{ mode: 'CW' }] }, findings: [{ code: 'extra-stale' }] });
});

it.each(['edi', 'cabrillo', 'stf', 'adif'] as const)(
  '%s keeps the odd QSOs of a log that is too long to read back whole',
  (format) => {
    const { log } = read(edi(THREE_QSOS));
    const isOdd = (at: number) => at % 1000 === 700;
    const qsos = Array.from({ length: 3000 }, (_, at) => ({
      ...log.qsos[0],
      call: `HB9Q${at.toString(36).toUpperCase().padStart(3, '0')}A`,
      ...(isOdd(at) && { mode: 'FT8', propagation: 'RPT' }),
    }));
    const copy = read(writeLog(format, { ...log, qsos }));
    const essence = ({ call, mode, propagation }: (typeof qsos)[number]) => [call, mode, propagation];
    expect(copy.log.qsos.map(essence)).toEqual(qsos.map(essence));
    expect(copy.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  },
);

it.each(['edi', 'adif'] as const)(
  '%s of a long log tells what others will score, with a second site and cancelled QSOs',
  (format) => {
    const { log, entry } = checked(edi(THREE_QSOS));
    const qsos = Array.from({ length: 2500 }, (_, at) => ({
      ...log.qsos[2],
      call: `DL1Q${at.toString(36).toUpperCase().padStart(3, '0')}A`,
      ...(at === 5 && { sent: { ...log.qsos[2].sent, locator: 'JN47GB' } }),
      ...(at % 1000 === 700 && { isVoid: true }),
    }));
    const { files, losses } = convertLog({ ...log, qsos }, entry && rulesFor(entry), format);
    expect(checked(files[0].text).card?.score).toBe(files[0].score);
    const told = losses.find(({ code }) => code === 'score-needs-extras');
    const bare = files[0].text.replace(/<APP_HILLTOP_VOID:1>Y|^Hilltop QSO.*/gm, '');
    expect(told?.values.other).toBe(checked(bare).card?.score);
  },
);
