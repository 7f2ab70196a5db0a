import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { sessionOf } from '../../../src/contests';
import type { ContestEntry } from '../../../src/contests/rules';
import { annualTotals } from '../../../src/planning/year';
import type { Qso } from '../../../src/radio/qso';
import { annualRankings } from '../../../src/results/annual-rankings';
import { contests } from '../../support/contests';
import { cardOf, codesOf, file } from '../checking/checked';
import { ediText } from '../results/log-texts';
import { fileOf, seasonFrom } from '../results/logs';
import { checked, daysOf, filesOf, qso, RIGI, scored, timesOf } from './km-support';
import { earned, findings, points, statuses } from './support';

const at = (line: string, other?: Partial<Qso>) => qso(`2027-01-05T18:30 ${line}`, other);
const night = (qsos: Qso[], entry?: Partial<ContestEntry>) => scored('nac-open-144', '2027-01-05', qsos, entry);

/** In the own square, so that it gives 1 km. */
const DANE = at('OZ1QAA JN47FB');

const edi = (qsos: string[], header: Record<string, string> = {}) =>
  ediText('HB9XYZ JN47FB', qsos, { day: '20270105', TName: 'NAC 144', PSect: '4X', ...header });

describe('the nights', () => {
  it.each([
    ['the first Tuesday', '144', '01-05', '4X'],
    ['the second Tuesday', '432', '01-12', '6X'],
    ['the third Tuesday', '1296', '01-19', '7X'],
    ['the fourth Tuesday', 'microwave', '01-26', '82'],
    ['the second Thursday', '50', '01-14', '2X'],
    ['the third Thursday', '70', '01-21', '80'],
  ])('%s of each month is %s', (_, id, first, section) => {
    const days = daysOf(`nac-open-${id}`, 2027);
    expect([days.length, days[0]]).toEqual([12, first]);
    expect(scored(`nac-open-${id}`, `2027-${first}`, []).rules.entry.category).toBe(section);
  });

  it('none is on 24 December', () => {
    expect(daysOf('nac-open-microwave', 2024).at(-1)).toBe('11-26');
  });

  it('run from 19:00 to 23:00 Danish time, and the log is due within two weeks', () => {
    expect(timesOf('nac-open-144', '2027-01-05')).toEqual(['2027-01-05T18:00', '2027-01-05T22:00', '2027-01-19T23:00']);
    expect(timesOf('nac-open-1296', '2027-10-19')).toEqual([
      '2027-10-19T17:00',
      '2027-10-19T21:00',
      '2027-11-02T23:00',
    ]);
  });

  it('are those of SwAC', () => {
    for (const day of daysOf('nac-open-144', 2027)) {
      const [nac, swac] = ['nac-open-144', 'swac-2'].map((series) => sessionOf(series, `2027-${day}`));
      expect([nac?.startsAt, nac?.endsAt]).toEqual([swac?.startsAt, swac?.endsAt]);
    }
  });
});

describe('the score', () => {
  it('is one point per km, plus 500 for each square', () => {
    const card = night([at('HB9QAA JN45LW'), at('HB9QAB JN45LW'), DANE]);
    expect([card.score, earned(card)]).toEqual([131 + 131 + 1 + 2 * 500, ['JN45', 'JN47']]);
  });

  it('needs report and locator, and neither serial nor canton', () => {
    const bare = at('HB9QAA', { sent: { report: '59' }, received: { report: '59', locator: 'JN45LW' } });
    expect(findings(night([bare, DANE, at('HB9QAB JN45')]))).toEqual(['error locator-short']);
  });

  it('multiplies the km of the microwaves, and not the bonus, with a section and a file for each band', () => {
    const bands = ['13cm', '9cm', '6cm', '3cm', '1.25cm', '6mm'] as const;
    const qsos = bands.map((band) => qso('2027-01-26T18:30 OZ1QAA', { band }));
    const card = scored('nac-open-microwave', '2027-01-26', qsos);
    expect(points(card)).toEqual([2, 3, 4, 5, 6, 0].map((factor) => 131 * factor));
    expect(card.totals.bonus).toBe(5 * 500);
    const again = checkFiles(
      contests,
      filesOf(card).map(({ text, name }) => file(text, name)),
    ).checked;
    expect(again.map((log) => [log.entry?.category, log.log.claimedScore, log.card?.score])).toEqual(
      ['82', '83', '84', '85', '86'].map((section, step) => [section, ...Array(2).fill(131 * (step + 2) + 500)]),
    );
  });

  it('counts a station once per band in any mode, with or without /P', () => {
    expect(statuses(night([at('HB9QAA'), at('HB9QAA/P', { mode: 'FT8' })]))).toBe('ok dupe');
  });

  it('keeps a duplicate in the file with 0 points', () => {
    const [{ text } = { text: '' }] = filesOf(night([at('OZ1QAA'), at('OZ1QAA')]));
    expect(text).toContain(';JN45LW;0;;;;D');
    expect(cardOf(checked(text)).score).toBe(631);
  });

  it('takes off ten times the points claimed for a duplicate, from the bonus too', () => {
    const claiming = (claimedPoints: number) => night([at('OZ1QAA'), at('OZ1QAA', { claimedPoints })]);
    expect([0, 5, 20, 131].map((claimed) => claiming(claimed).score)).toEqual([631, 581, 431, 0]);
    expect([findings(claiming(5)), claiming(5).review.isValid]).toEqual([['error claimed-dupes'], true]);
  });

  it('has no QSO through a repeater or the moon', () => {
    expect(statuses(night(['RPT', 'EME'].map((propagation) => at('OZ1QAA', { propagation }))))).toBe('invalid invalid');
  });
});

describe('the log', () => {
  it('without a valid QSO with a Nordic station keeps its score and is not ranked', () => {
    const card = night([at('HB9QAA'), at('OZ1QAA JO55'), at('DL/SM5QAA')]);
    expect([card.score, card.review.isValid]).toEqual([762, false]);
    expect(findings(card)).toContain('error no-qso-in-countries');
  });

  it('says in the logger that this QSO is needed, until it is made', () => {
    const needed = [[], [at('HB9QAA')], [at('OZ1QAA')]].map((qsos) => night(qsos).review.stillNeeded?.key);
    expect(needed).toEqual(['contests.qso-needed', 'contests.qso-needed', undefined]);
  });

  it.each('OZ1QAA 5Q1QA SM5QAA 8S3QA LA1QAA OH1QAA OH0QAA OJ0QA OY1QA TF3QA OX3QA JW5QA JX1QA OZ/DL1QAA'.split(' '))(
    'is ranked with %s, as SAC’s list of countries has it',
    (call) => expect(night([at(call)]).review.isValid).toBe(true),
  );

  it('of a Nordic entrant does not belong in the open class', () => {
    expect(findings(night([DANE], { station: { ...RIGI, call: 'SM5XYZ' } }))).toEqual(['warning category-not-open']);
  });

  it('is an EDI file that is uploaded at vushf.dk', () => {
    expect(night([]).rules.sending).toMatchObject({ formats: ['edi'], to: { by: 'upload', url: 'https://vushf.dk' } });
  });

  it('is known by its title and its night, also from a Swiss station', () => {
    const rulesOf = (header: Record<string, string>) => checked(edi(['1830 HB9QAA JN45LW'], header)).entry?.rules;
    expect(['NAC144', 'Nordic Activity Contest', 'Nachtcontest'].map((TName) => rulesOf({ TName }))).toEqual([
      'nac-open',
      'nac-open',
      'distance',
    ]);
    expect(rulesOf({ day: '20270106' })).toBe('distance');
  });

  it('with the section of another band is scored in its own, with a warning', () => {
    const log = checked(edi(['1830 OZ1QAA JO55AA'], { PSect: '6X' }));
    expect([log.entry?.category, codesOf(log)]).toEqual(['4X', ['section-not-on-band']]);
  });
});

describe('the best nine nights make the year', () => {
  const days = daysOf('nac-open-144', 2027).map((day) => `2027-${day}`);
  // Night n has n QSOs of 1 km in one square, so the best nine are the last.
  const callsOf = (month: number) => Array.from({ length: month + 1 }, (_, index) => `OZ${index}QAA`);
  const YEAR = 9 * 500 + (4 + 5 + 6 + 7 + 8 + 9 + 10 + 11 + 12);

  it('in the results', () => {
    const files = days.map((day, month) =>
      fileOf(
        `${day}.edi`,
        edi(
          callsOf(month).map((call) => `1900 ${call} JN47FB`),
          { day: day.replaceAll('-', '') },
        ),
      ),
    );
    const [ranking] = annualRankings(seasonFrom(files, { crossChecks: false }).nights);
    expect(ranking).toMatchObject({ category: '4X', rows: [{ call: 'HB9XYZ', score: YEAR }] });
  });

  it('and in My year', () => {
    const nights = days.map((day, month) => ({
      logId: day,
      card: scored(
        'nac-open-144',
        day,
        callsOf(month).map((call) => qso(`${day}T19:00 ${call} JN47FB`)),
      ),
    }));
    expect(annualTotals(nights).map(({ sum }) => sum)).toEqual([YEAR]);
  });
});
