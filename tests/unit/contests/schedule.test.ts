import { describe, expect, it } from 'vitest';
import { ALL_SERIES, defaultEdition, loadRules, newEntry, seriesById, sessionOf } from '../../../src/contests';
import { followedSeries, nextSessions } from '../../../src/contests/schedule';
import { utc } from './support';

const editionOn = (series: string, year: number) => defaultEdition(series, `${year}-06-01`).id;

describe('the SwAC schedule', () => {
  it('gives each category its weekday of the month', () => {
    const january = [1, 2, 3, 4, 5, 6, 7].map((number) => seriesById(`swac-${number}`).days(2027)[0]?.slice(8));
    expect(january).toEqual(['14', '05', '12', '19', '26', '21', '28']);
  });

  it('runs from 18:00 UTC in winter and from 17:00 UTC in summer', () => {
    expect(sessionOf('swac-5', '2027-03-23').startsAt).toBe(utc('2027-03-23T18:00'));
    expect(sessionOf('swac-5', '2027-10-26').startsAt).toBe(utc('2027-10-26T17:00'));
  });

  it('ends the deadline with the 7th day in Swiss time, and in 2020 with the 3rd', () => {
    expect(sessionOf('swac-5', '2027-03-23').deadline).toBe(utc('2027-03-30T22:00'));
    expect(sessionOf('swac-2', '2020-01-07').deadline).toBe(utc('2020-01-10T23:00'));
  });

  it('picks the edition by the year, and keeps that of 2021 for categories 5 to 7', () => {
    const years = [2019, 2020, 2021, 2023, 2024];
    expect(years.map((year) => editionOn('swac-2', year).slice(5))).toEqual(['2020', '2020', '2021', '2021', '2024']);
    expect(editionOn('swac-5', 2027)).toBe('swac-2021');
  });
});

describe('the SAC schedule', () => {
  it('has CW on the third full weekend of September, from noon to noon UTC', () => {
    expect(nextSessions(['sac-cw'], utc('2024-01-01T00:00'), 1)).toMatchObject([
      { startsAt: utc('2024-09-21T12:00'), endsAt: utc('2024-09-22T12:00') },
    ]);
  });

  it('moves SSB from the fourth full weekend of September to the second of October in 2011', () => {
    expect([2010, 2011].flatMap(seriesById('sac-ssb').days)).toEqual(['2010-09-25', '2011-10-08']);
    expect([2010, 2011].map((year) => editionOn('sac-ssb', year))).toEqual(['sac-2009', 'sac-2024']);
  });

  it('wants the log by 31 October under the old rules, and within 5 days under the new', () => {
    expect(sessionOf('sac-cw', '2009-09-19').deadline).toBe(utc('2009-11-01T00:00'));
    expect(sessionOf('sac-cw', '2024-09-21').deadline).toBe(utc('2024-09-27T12:00'));
  });
});

describe('the Schwabencontest schedule', () => {
  it('takes the first Saturday of January, unless that is New Year’s Day', () => {
    expect([2020, 2022, 2027].flatMap(seriesById('schwaben').days)).toEqual(['2020-01-04', '2022-01-08', '2027-01-02']);
  });

  it('wants the log by 31 January', () => {
    expect(sessionOf('schwaben', '2020-01-04').deadline).toBe(utc('2020-01-31T23:00'));
  });
});

describe('what comes next', () => {
  it('starts with a running session and carries on into the next year', () => {
    const days = nextSessions(['swac-4', 'swac-2', 'schwaben'], utc('2026-12-15T21:59'), 3).map(({ day }) => day);
    expect(days).toEqual(['2026-12-15', '2027-01-02', '2027-01-05']);
  });

  it('is nothing for a series without a schedule', () => {
    expect(nextSessions(['distance'], 0, 3)).toEqual([]);
  });

  it('is that year’s SwAC categories until the user chooses', () => {
    expect(followedSeries(undefined, utc('2027-01-01T00:00'))).toEqual(['swac-1', 'swac-2', 'swac-3', 'swac-4']);
    expect(followedSeries(['sac-cw', 'abolished'], 0)).toEqual(['sac-cw']);
  });
});

describe.each(ALL_SERIES)('$name', ({ id }) => {
  it('answers an entry without call and category with a finding and a file', async () => {
    const entry = await newEntry(id, '2027-01-05', { call: '' });
    const { review, sending } = await loadRules({ ...entry, category: '?' });
    expect(review([]).findings.map(({ code }) => code)).toContain('my-call-missing');
    expect(sending.files([], 'edi')).toHaveLength(1);
  });
});
