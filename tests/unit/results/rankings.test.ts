import { describe, expect, it } from 'vitest';
import type { ReceivedFile } from '../../../src/intake/files';
import type { Policy } from '../../../src/results/decisions';
import { resultsOf } from '../../../src/results/results';
import type { EdiHeader } from './log-texts';
import { cabrillo, edi, english, firstEntrant, matchesOf, seasonFrom } from './logs';

const resultsFrom = (files: ReceivedFile[], policy?: Partial<Policy>) => resultsOf(seasonFrom(files, policy).nights);

/** Each QSO gives 1 km, and the first also 250 for JN47. */
function scoring(call: string, qsos: number, header: EdiHeader = {}): ReceivedFile {
  const worked = Array.from({ length: qsos }, (_, index) => `190${index} HB9ZZ${'ABCDE'[index]} JN47FB SZ`);
  return edi(`${call} JN47FB${call.startsWith('HB') ? ' SZ' : ''}`, worked, header);
}

const APRIL = { day: '20210406' };

describe('a SwAC night', () => {
  const listed = (files: ReceivedFile[], policy?: Partial<Policy>) =>
    resultsFrom(files, policy).sessions.map(
      ({ category, power, rows }) =>
        `${category} ${power}: ${rows.map(({ place, call }) => `${place} ${call}`).join(', ')}`,
    );

  it('is ranked per category and power class, and equal scores share a place', () => {
    const logs = [
      scoring('HB9QCC', 1),
      scoring('HB9QBB', 2),
      scoring('HB9QAA/P', 2),
      scoring('HB3QDD', 1),
      scoring('DL1QEE', 1),
    ];
    expect(listed(logs)).toEqual(['2HB HP: 1 HB9QAA/P, 1 HB9QBB, 3 HB9QCC', '2HB LP: 1 HB3QDD', '2EC HP: 1 DL1QEE']);
  });

  it('ranks neither an invalid log nor a check log, but cross-checks with both', () => {
    const logs = [
      edi('HB9QAA JN47FB SZ', ['1900 HB9QBB JN37MD BE', '1910 DL1QCC JN48OM']),
      edi('HB9QBB JN37MD BE', ['1900 HB9QAA JN47FB SZ'], { PSect: 'CHECKLOG' }),
      edi('DL1QCC JN48OM', ['1900 F4QDD JN38AA']),
    ];
    expect(listed(logs)).toEqual(['2HB HP: 1 HB9QAA']);
    expect(matchesOf(logs)[0]).toBe('confirmed not-in-log');
  });

  it('ranks an entry where the manager puts it', () => {
    const logs = [scoring('HB9QAA', 1)];
    expect(listed(logs, { decisions: { [firstEntrant(logs).key]: { power: 'LP' } } })).toEqual(['2HB LP: 1 HB9QAA']);
  });

  it('knows who was on, and its longest confirmed QSO', () => {
    const logs = [
      edi('HB9QAA JN47AJ AG', ['1900 HB9QBB JN45LX TI', '1910 DL1QCC JO62AA']),
      edi('HB9QBB JN45LX TI', ['1900 HB9QAA JN47AJ AG']),
    ];
    const [night] = resultsFrom(logs).nights;
    expect(night?.stations.map(({ call }) => call)).toEqual(['HB9QAA', 'HB9QBB', 'DL1QCC']);
    expect(night?.longest).toMatchObject({ from: { call: 'HB9QAA' }, to: { call: 'HB9QBB' }, km: 173 });
  });
});

describe('a SwAC year', () => {
  it('adds up the months under the base call', () => {
    const { annual } = resultsFrom([
      scoring('HB9QAA/P', 1),
      scoring('HB9QAA', 2, APRIL),
      scoring('HB9QAA', 1, { day: '20220104' }),
    ]);
    expect(annual.map(({ year }) => year)).toEqual([2021, 2022]);
    expect(annual[0]?.rows).toMatchObject([{ place: 1, call: 'HB9QAA', score: 503 }]);
    expect(annual[0]?.rows[0]?.months.slice(0, 5)).toEqual([null, null, 251, 252, null]);
  });

  it('scores a section in the sessions in which two of its stations have valid logs', () => {
    const member = { PClub: 'HB9XX' };
    const logs = [
      scoring('HB9QAA', 1, member),
      scoring('HB3QBB', 2, { PClub: 'Sektion Rigi (hb9xx)' }),
      scoring('HB9QAA', 3, { ...member, ...APRIL }),
      scoring('HB9QCC', 4, { PClub: 'HB9YY' }),
    ];
    expect(resultsFrom(logs).sections).toMatchObject([
      { year: 2021, rows: [{ place: 1, section: 'HB9XX', score: 503 }] },
    ]);
  });

  it('has no section ranking under the 2024 rules', () => {
    const member = { PClub: 'HB9XX', day: '20240102' };
    expect(resultsFrom([scoring('HB9QAA', 1, member), scoring('HB9QBB', 1, member)]).sections).toEqual([]);
  });

  it('gives three prizes, and from 2021 the plaque to HB entrants only', () => {
    const swiss = [1, 2, 3, 4].map((qsos) => scoring(`HB9QA${'ABCDE'[qsos]}`, qsos));
    const { annual } = resultsFrom([...swiss, scoring('DL1QEE', 1), scoring('DL1QEE', 1, { day: '20200303' })]);
    expect(annual.map(({ year, category, rows }) => [year, category, ...rows.map(({ prize }) => prize)])).toEqual([
      [2020, '2EC', 'plaque'],
      [2021, '2HB', 'plaque', 'diploma', 'diploma', null],
      [2021, '2EC', 'diploma'],
    ]);
  });
});

describe('SAC', () => {
  const entry = (call: string, power: string, ...worked: string[]) =>
    cabrillo('SAC-CW', call, [
      'CATEGORY-OPERATOR: SINGLE-OP',
      `CATEGORY-POWER: ${power}`,
      ...worked.map((other) => `14010 CW 2009-09-19 1300 ${call} 599 1 ${other} 599 1`),
    ]);
  const winners = (...files: ReceivedFile[]) =>
    resultsFrom(files).sessions.flatMap(({ winners }) =>
      winners.map(({ of, call }) => `${english.phraseText(of)}: ${call}`),
    );

  it('names the best of each continent, country and US call area', () => {
    expect(
      winners(
        entry('K1QAA', 'HIGH', 'SM5ZZA'),
        entry('W1QBB/4', 'HIGH', 'SM5ZZA', 'LA1ZZB'),
        entry('DL1QCC', 'HIGH', 'SM5ZZA'),
      ),
    ).toEqual([
      'Continent EU: DL1QCC',
      'Continent NA: W1QBB/4',
      expect.stringMatching(/Germany: DL1QCC/),
      expect.stringMatching(/United States.*: W1QBB\/4/),
      'US call area W1: K1QAA',
      'US call area W4: W1QBB/4',
    ]);
  });

  it('has one QRP list for Scandinavia and one for the rest, and no annual ranking', () => {
    const logs = [entry('OH2QAA', 'QRP', 'G4ZZA'), entry('DL1QCC', 'QRP', 'SM5ZZA')];
    expect(winners(...logs)).toEqual(['Outside Scandinavia: DL1QCC', 'Scandinavia: OH2QAA']);
    expect(resultsFrom(logs).annual).toEqual([]);
  });
});

describe('the Schwabencontest', () => {
  const logs = [
    cabrillo('SCHWABENCONTEST', 'DL1QCC', ['3530 CW 2020-01-04 0711 DL1QCC 599 P05 DM7Q 599 T01']),
    cabrillo('SCHWABENCONTEST', 'DL1QCC', ['3720 PH 2020-01-04 0811 DL1QCC 59 P05 DL2QDD 59 P06']),
  ];
  const scores = (policy?: Partial<Policy>) =>
    resultsFrom(logs, policy).sessions.map(({ category, rows }) => `${category} ${rows[0]?.score}`);

  it('is ranked per class, with the clubs that the manager has marked', () => {
    expect(scores()).toEqual(['A 1', 'B 5']);
    expect(scores({ clubCalls: ['DM7Q'] })).toEqual(['A 1', 'B 10']);
  });
});
