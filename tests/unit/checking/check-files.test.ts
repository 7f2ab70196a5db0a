import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { entryJson } from '../../../src/checking/report-json';
import { exportFiles } from '../../../src/export';
import { contests, rulesFor } from '../../support/contests';
import { adif, BERN, edi, STUTTGART, THREE_QSOS, THREE_QSOS_SCORE, TICINO } from '../../support/sample-logs';
import { cardOf, checked, codesOf, file, only } from './checked';

const CASES = 'tests/fixtures/cases';
const cases: { about: string; files: string[]; rules: string; score: number; valid: boolean; status: string }[] =
  JSON.parse(readFileSync(`${CASES}/expected.json`, 'utf8'));

describe.each(cases)('$about', ({ files, rules, score, valid, status }) => {
  const check = () =>
    only(
      checkFiles(
        contests,
        files.map((name) => ({ name, bytes: readFileSync(`${CASES}/${name}`) })),
      ).checked,
    );

  it('is recognised and scored from its files alone', () => {
    const json = entryJson(check());
    expect(json).toMatchObject({ files, rules, score, valid });
    expect(json.qsos.map((qso) => qso.status).join(' ')).toBe(status);
  });

  it.each(['edi', 'cabrillo', 'stf', 'adif'] as const)('checks to the same score once saved as %s', (format) => {
    const { log, entry } = check();
    const saved = exportFiles(log, entry && rulesFor(entry), format).map(({ name, text }) => file(text, name));
    const again = only(checkFiles(contests, saved).checked);
    expect(again.card?.score).toBe(score);
    expect(again.log.claimedScore ?? score).toBe(score);
    expect(codesOf(again)).not.toContain('file-name');
  });
});

describe('checking files', () => {
  it('goes on after a file that is no log', () => {
    const { checked, rejected } = checkFiles(contests, [file('Dear manager', 'mail.txt'), file(edi(THREE_QSOS))]);
    expect(rejected).toMatchObject([{ file: 'mail.txt', finding: { code: 'file-no-log' } }]);
    expect(only(checked).card?.score).toBe(THREE_QSOS_SCORE);
  });

  it('scores the EDI log of another contest by distance', () => {
    const log = checked(edi(THREE_QSOS, { TName: 'Marconi', PSect: 'SINGLE' }), {}, 'log.edi');
    expect(entryJson(log)).toMatchObject({ rules: 'distance', score: 411 });
  });

  it('lists any other unknown contest without a score, until it is given rules', () => {
    const text = adif([{ contest_id: 'HELVETIA', qso_date: '20270424' }]);
    expect(entryJson(checked(text, {}, 'h26.adi'))).toMatchObject({
      rules: null,
      score: null,
      qsos: [{ km: 131, points: 0, status: null }],
    });
    expect(checked(text, { rules: 'distance' }, 'h26.adi').card?.score).toBe(131);
  });

  it('takes a category from the user without being told the contest', () => {
    expect(entryJson(checked(edi(THREE_QSOS), { category: '2HB HP' })).power).toBe('HP');
  });

  it('lists QSOs in file order, without void records and those that have no call', () => {
    const { qsos } = entryJson(checked(edi([BERN, '270105;1803;ERROR', '270105;1804;;1;59;;59;;;JN48OM', TICINO])));
    expect(qsos.map(({ call }) => call)).toEqual(['HB9QAB', 'HB9QAA']);
    expect(qsos[1]).toEqual({
      line: 13,
      time: '2027-01-05T18:02:00Z',
      call: 'HB9QAA',
      band: '2m',
      mode: 'SSB',
      locator: 'JN45LW',
      km: 131,
      points: 131,
      status: 'ok',
    });
  });

  it('tells an unreadable time once, with its text and its cost', () => {
    const { findings } = checked(edi([TICINO, STUTTGART.replace('1815', '18x5')]));
    expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
      { code: 'time-unreadable', cost: 172 },
    ]);
  });

  it('warns of a wrong file name, whatever its folder and case', () => {
    expect(codesOf(checked(edi(THREE_QSOS), {}, 'logs/2hb hb9xyz.edi'))).not.toContain('file-name');
    expect(checked(edi(THREE_QSOS), {}, 'log.edi').findings).toContainEqual(
      expect.objectContaining({ severity: 'warning', values: { count: 1, name: '2HB HB9XYZ.EDI' } }),
    );
  });

  it('names a copy in another format after call, contest and day', () => {
    const { log, entry } = checked(edi(THREE_QSOS));
    expect(only(exportFiles(log, entry && rulesFor(entry), 'sota')).name).toBe('HB9XYZ SwAC 144 MHz 2027-01-05.csv');
    expect(only(exportFiles({ ...log, contestName: '../../x' }, null, 'adif')).name).not.toContain('/');
  });
});

describe('the files of a microwave entry', () => {
  const band = (PBand: string, header = {}) =>
    file(edi(['211026;1740;HB9QAB;2;599;;599;;BE;JN37MD'], { PSect: '5HB', PBand, ...header }), `${PBand}.edi`);
  const filesOf = (...files: ReturnType<typeof file>[]) =>
    checkFiles(contests, files).checked.map((log) => log.files.length);

  it('join for one station, with or without /P', () => {
    expect(filesOf(band('10 GHz'), band('24 GHz', { PCall: 'HB9XYZ' }))).toEqual([2]);
    expect(filesOf(band('10 GHz'), band('24 GHz', { PCall: 'HB9ZZZ' }))).toEqual([1, 1]);
  });

  it('stay apart when a band comes twice', () => {
    expect(
      checkFiles(contests, [band('10 GHz'), band('10 GHz')]).checked.map((log) => codesOf(log).includes('band-twice')),
    ).toEqual([false, true]);
  });

  it('each keep the site that they were made from', () => {
    const joined = only(
      checkFiles(contests, [band('10 GHz'), band('24 GHz', { PWWLo: 'JN37MD', PExch: 'BE' })]).checked,
    );
    expect(cardOf(joined).scoredQsos.map(({ km }) => km)).toEqual([108, 1]);
  });
});

describe('a general log', () => {
  const everyday = { qso_date: '20250301', band: '20m', call: 'K1QAA', gridsquare: 'FN42', state: '' };
  const check = (records: Record<string, string>[], options = {}) => checked(adif(records), options, 'wsjtx_log.adi');

  it('is not scored as a whole, and lists its sessions', () => {
    const log = check([everyday, {}, { qso_date: '20270202' }]);
    expect(log.card).toBeNull();
    expect(log.findings.filter(({ code }) => code === 'session-found').map(({ values }) => values.day)).toEqual([
      '2027-02-02',
      '2027-01-05',
    ]);
  });

  it('gives the session of the chosen day, from the site of that day', () => {
    const log = check([everyday, {}, { qso_date: '20270202', my_gridsquare: 'JN37MD', my_state: 'BE' }], {
      day: '2027-02-02',
    });
    expect(log.entry).toMatchObject({
      series: 'swac-2',
      day: '2027-02-02',
      station: { locator: 'JN37MD', canton: 'BE' },
    });
  });

  it('says so when it takes the only session, and still lists every QSO', () => {
    const json = entryJson(check([everyday, {}]));
    expect(json.score).toBe(631);
    expect(json.qsos.map(({ status }) => status)).toEqual(['invalid', 'ok']);
    expect(json.findings.map(({ message }) => message)).toContain(
      'Only SwAC 144 MHz on 2027-01-05 is scored; 1 other QSO is ignored.',
    );
  });

  it('takes no session that a QSO between two foreigners falls in by chance', () => {
    const abroad = { station_callsign: 'G4QAA', my_gridsquare: 'IO91WM', my_state: '' };
    expect(
      check([
        { ...everyday, ...abroad },
        { ...abroad, call: 'G4QAB', state: '' },
      ]).card,
    ).toBeNull();
  });
});

describe('what only the whole file tells', () => {
  const schwabenQsos = (...lines: string[]) => {
    const qsos = lines.map((line) => `QSO: 144 ${line.replace(' ', ' 2020-01-04 ')}`);
    const header = ['START-OF-LOG: 3.0', 'CONTEST: Schwaben Contest', 'CALLSIGN: DL1XYZ'];
    return entryJson(checked([...header, ...qsos].join('\n'), {}, 'DL1XYZ.LOG')).qsos;
  };

  it('reads PH inside an FM slot of the Schwabencontest as FM, and SSB as SSB', () => {
    const starts = ['PH 1300', 'SSB 1335', 'PH 1340', 'FM 1345'];
    const qsos = schwabenQsos(...starts.map((start) => `${start} DL1XYZ 59 T01 JN58KI DK2QAA 59 T05 JN58CB`));
    expect(qsos.map(({ mode, status }) => `${mode} ${status}`)).toEqual(['SSB ok', 'SSB invalid', 'FM ok', 'FM dupe']);
  });

  it('takes no transmitter number for a serial, even where most lines lack a value', () => {
    const received = ['DK2QAA 59 T05 JN58CB', 'DK2QAB 59 T05', 'DK2QAC 59 T05', 'DK2QAD 59 JN58CB'];
    const qsos = schwabenQsos(...received.map((words) => `PH 1300 DL1XYZ 59 T01 JN58KI ${words} 0`));
    expect(qsos.map(({ status }) => status)).toEqual(['ok', 'ok', 'ok', 'invalid']);
  });
});

it('lists a locator of 8 or 10 characters by the 6 that count, and a malformed one as it is', () => {
  const records = ['JN45LW12', 'JN45LW12AB', 'JN45LWX'].map((locator) => TICINO.replace('JN45LW', locator));
  expect(entryJson(checked(edi(records))).qsos.map(({ locator }) => locator)).toEqual(['JN45LW', 'JN45LW', 'JN45LWX']);
});
