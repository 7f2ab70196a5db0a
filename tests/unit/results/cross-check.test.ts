import { describe, expect, it } from 'vitest';
import { qsoKey } from '../../../src/results/decisions';
import { asDecided, isSubmission, readSubmission } from '../../../src/results/submissions';
import { contests } from '../../support/contests';
import { cabrillo, edi, entrantsFrom, firstEntrant, listed, matchesOf, toldTo } from './logs';

const RIGI = 'HB9QAA JN47FB SZ';
const CHASSERAL = 'HB9QBB JN37MD BE';
const GOTTHARD = 'HB9QTI JN46GN TI';
const STUTTGART = 'DL1QCC JN48OM';

const pair = (ours: string[], theirs: string[]) => [edi(RIGI, ours), edi(CHASSERAL, theirs)];
const withAnswer = (qso: string) => pair([qso], [`1900 ${RIGI} 7/1`]);

describe('only the one who miscopied loses', () => {
  it.each([
    ['nothing', '1900 HB9QBB JN37MD BE 001/007', 'confirmed'],
    ['one character of the call', '1900 HB9QBD JN37MD BE', 'busted-call'],
    ['two characters of the call', '1900 HB3QB JN37MD BE', 'busted-call'],
    ['the call and the locator', '1900 HB9QBD JN37ME BE', 'busted-call'],
    ['the locator', '1900 HB9QBB JN37ME BE', 'busted-exchange'],
    ['the canton', '1900 HB9QBB JN37MD NE', 'busted-exchange'],
    ['the serial', '1900 HB9QBB JN37MD BE 1/8', 'busted-exchange'],
    ['a /P', '1900 HB9QBB/P JN37MD BE', 'confirmed'],
  ])('having miscopied %s', (_, qso, scoredQso) => {
    expect(matchesOf(withAnswer(qso))).toEqual([scoredQso, 'confirmed']);
  });

  it('even when a garbled suffix looks like a call of its own', () => {
    const logs = [edi(RIGI, ['1900 YO5QA/P29 KN27FH']), edi('YO5QA/P KN27FH', [`1900 ${RIGI}`])];
    expect(matchesOf(logs)).toEqual(['busted-call', 'confirmed']);
  });

  it('names the right call', () => {
    expect(toldTo(firstEntrant(withAnswer('1900 HB9QBD JN37MD BE')))).toContain('The correct call is HB9QBB.');
  });

  it('takes the QSO from both when both miscopied the call', () => {
    expect(matchesOf(pair(['1900 HB9QBD JN37MD BE'], ['1900 HB9QAK JN47FB SZ']))).toEqual([
      'busted-call',
      'busted-call',
    ]);
  });

  it('does not take a similar call at another site for a miscopy', () => {
    expect(matchesOf(withAnswer('1900 HB9QBD JN46GN TI'))).toEqual(['unique', 'not-in-log']);
  });

  it('does not take a neighbour with other serials for a miscopy', () => {
    expect(matchesOf(withAnswer('1900 HB9QXY JN37MD BE 2/30'))).toEqual(['unique', 'not-in-log']);
  });

  it('when the call is wholly wrong, but both serials and the locator prove the QSO', () => {
    expect(matchesOf(withAnswer('1900 HB3XYZ JN37MD BE 1/7'))).toEqual(['busted-call', 'confirmed']);
    expect(matchesOf(withAnswer('1900 HB3XYZ JN37MD BE 1/8'))).toEqual(['unique', 'not-in-log']);
    expect(matchesOf(withAnswer('1900 HB3XYZ JN37ME BE 1/7'))).toEqual(['unique', 'not-in-log']);
  });

  it('when both serials prove the QSO, and the wrong call is a real station with its own locator', () => {
    const logs = (serials: string, answer: string) => [
      ...pair([`1900 ${GOTTHARD} ${serials}`], [`1900 ${RIGI} ${answer}`]),
      edi(GOTTHARD, [`2000 ${STUTTGART}`]),
    ];
    expect(matchesOf(logs('1/7', '7/1')).slice(0, 2)).toEqual(['busted-call', 'confirmed']);
    expect(matchesOf(logs('1/1', '1/1')).slice(0, 2)).toEqual(['not-in-log', 'not-in-log']);
  });

  it('also when the real station was worked minutes later', () => {
    const logs = [
      ...pair([`1900 ${GOTTHARD} 1/7`, `1904 ${GOTTHARD} 2/30`], [`1900 ${RIGI} 7/1`]),
      edi(GOTTHARD, [`1901 ${RIGI} 30/2`]),
    ];
    expect(matchesOf(logs)).toEqual(['busted-call confirmed', 'confirmed', 'confirmed']);
  });

  it.each([
    ['in the order of logging', ['1900 F4QDD JN38AA 1/1', `2005 ${CHASSERAL} 2/7`, `1910 ${STUTTGART} 3/1`], 1],
    ['sorted by time', ['1900 F4QDD JN38AA 1/1', `1910 ${STUTTGART} 3/1`, `2005 ${CHASSERAL} 2/7`], 2],
  ])('having mistyped the hour, in a log %s', (_, qsos, at) => {
    const logs = pair(qsos, [`1905 ${RIGI} 7/2`]);
    const [ours, theirs] = matchesOf(logs);
    expect([ours?.split(' ')[at], theirs]).toEqual(['not-in-log', 'confirmed']);
    expect(toldTo(firstEntrant(logs)).join()).toContain('The other log has this QSO at 19:05 UTC.');
    expect(listed(logs)).toEqual([]);
  });

  it('and nobody does where neither log shows who mistyped the hour', () => {
    const logs = [
      ...pair([`1900 ${GOTTHARD} 1/1`, `2005 ${CHASSERAL} 2/7`], [`1901 ${GOTTHARD} 6/2`, `1905 ${RIGI} 7/2`]),
      edi(GOTTHARD, [`1900 ${RIGI} 1/1`, `1901 ${CHASSERAL} 2/6`]),
    ];
    expect(matchesOf(logs)).toEqual(Array(3).fill('confirmed confirmed'));
    expect(listed(logs)).toEqual(['HB9QAA time-disputed']);
  });

  it('takes no proof from a serial that was given to everyone', () => {
    const logs = pair(['1900 HB3XYZ JN37MD BE 1/7', `1930 ${STUTTGART} 1/1`], [`1900 ${RIGI} 7/1`]);
    expect(matchesOf(logs)).toEqual(['unique unique', 'not-in-log']);
  });

  it('passes a lost bonus to the next valid QSO', () => {
    const logs = [edi(RIGI, [`1900 ${GOTTHARD}`, '1910 HB9QTX JN46GN TI']), edi(GOTTHARD, [`2000 ${STUTTGART}`])];
    const [lost, next] = firstEntrant(logs).card.scoredQsos;
    expect(lost).toMatchObject({ status: 'invalid', points: 0, awards: [] });
    expect(next?.awards.map(({ name }) => name)).toEqual(['JN46', 'TI']);
  });
});

describe('pairing', () => {
  it('reaches ten minutes, or as far as the manager sets', () => {
    expect(matchesOf(withAnswer(`1910 ${CHASSERAL}`))).toEqual(['confirmed', 'confirmed']);
    expect(matchesOf(withAnswer(`1911 ${CHASSERAL}`))).toEqual(['not-in-log', 'not-in-log']);
    expect(matchesOf(withAnswer(`1911 ${CHASSERAL}`), { toleranceMinutes: 15 })).toEqual(['confirmed', 'confirmed']);
  });

  it('tells the manager where only the time speaks against a QSO', () => {
    const hint = 'Both serials match, so it is probably the same QSO.';
    expect(toldTo(firstEntrant(withAnswer(`1935 ${CHASSERAL} 1/7`)))).toContain(hint);
    expect(toldTo(firstEntrant(withAnswer(`1935 ${CHASSERAL} 2/9`)))).not.toContain(hint);
  });

  it('points out a log that lacks many of its partners’ QSOs', () => {
    const callers = [CHASSERAL, GOTTHARD, STUTTGART].map((station) => edi(station, [`1900 ${RIGI}`]));
    const told = (others: typeof callers) => toldTo(firstEntrant([edi(RIGI, ['2000 F4QDD JN38AA']), ...others])).join();
    expect(told(callers)).toContain('3 QSOs with this station are in other logs, but not in this one');
    expect(told(callers.slice(1))).not.toContain('but not in this one');
  });

  it('is one to one, the same mode class before the nearer time', () => {
    const logs = pair([`1900 ${CHASSERAL}`, `1905 ${CHASSERAL} CW`], [`1900 ${RIGI} CW`]);
    expect(matchesOf(logs)).toEqual(['not-in-log confirmed', 'confirmed']);
  });

  it('lets a duplicate confirm the partner, and count once the first try is lost', () => {
    const logs = pair([`1900 ${CHASSERAL}`, `2030 ${CHASSERAL}`], [`2030 ${RIGI}`]);
    expect(matchesOf(logs)).toEqual(['not-in-log confirmed', 'confirmed']);
    expect(firstEntrant(logs).card.scoredQsos.map(({ status }) => status)).toEqual(['invalid', 'ok']);
  });

  it('lets a record with an unreadable time confirm the partner', () => {
    expect(matchesOf(pair([`1900 ${CHASSERAL}`], [`19x0 ${RIGI}`]))[0]).toBe('confirmed');
  });

  it('counts a station without a log, and flags one that nobody else worked', () => {
    const logs = pair([`1900 ${STUTTGART}`, `1905 ${GOTTHARD}`], [`2000 ${STUTTGART}`]);
    expect(matchesOf(logs)).toEqual(['no-log unique', 'no-log']);
    expect(firstEntrant(logs).card.totals.validQsos).toBe(2);
  });

  it('gives nothing for working oneself', () => {
    expect(matchesOf([edi(RIGI, [`1900 ${RIGI}`])])).toEqual(['not-in-log']);
  });

  it('holds nothing against a QSO on a band for which the other station sent no log', () => {
    const on = (PBand: string) => ({ TName: 'Field Day', PSect: 'SINGLE', PBand });
    const logs = [
      edi(RIGI, [`1900 ${CHASSERAL}`], on('432 MHz')),
      edi(CHASSERAL, [`1900 ${STUTTGART}`], on('144 MHz')),
    ];
    expect(matchesOf(logs)[0]).toBe('no-log');
  });
});

describe('a log that is itself at fault costs its partners nothing', () => {
  const partners = (heard: string) => [
    edi(CHASSERAL, [`1900 ${heard} 11/1`, `2000 ${STUTTGART}`]),
    edi(STUTTGART, [`1930 ${heard} 22/2`, `2000 ${CHASSERAL}`]),
  ];
  const qsos = [`1900 ${CHASSERAL} 1/11`, `1930 ${STUTTGART} 2/22`];

  it.each([
    ['clock', edi(RIGI, [`2000 ${CHASSERAL}`, `2030 ${STUTTGART}`]), 'times in this log are 1 h ahead'],
    ['locator', edi('HB9QAA JN47FA SZ', qsos), 'says JN47FA, but most other stations logged JN47FB'],
    ['canton', edi('HB9QAA JN47FB LU', qsos), 'says LU, but most other stations logged SZ'],
    ['call', edi('HB9QAS JN47FB SZ', qsos), 'says HB9QAS, but most other stations logged HB9QAA'],
    ['serial columns', edi(RIGI, [`1900 ${CHASSERAL} 11/1`, `1930 ${STUTTGART} 22/2`]), 'swapped'],
  ])('with the wrong %s', (_, faulty, told) => {
    const logs = [...partners(RIGI), faulty];
    expect(matchesOf(logs)).toEqual(Array(3).fill('confirmed confirmed'));
    expect(entrantsFrom(logs).map((entrant) => toldTo(entrant).join().includes(told))).toEqual([false, false, true]);
  });

  it('with a clock that was off for a stretch, or serials that nobody copied', () => {
    const third = edi(GOTTHARD, [`2100 ${RIGI} 33/3`]);
    const fourth = edi('F4QDD JN38AA', [`2105 ${RIGI} 44/4`]);
    const slipped = [
      `2000 ${CHASSERAL} 1/11`,
      `2030 ${STUTTGART} 2/22`,
      `2100 ${GOTTHARD} 3/33`,
      '2105 F4QDD JN38AA 4/44',
    ];
    const renumbered = [`1900 ${CHASSERAL} 19/11`, `1930 ${STUTTGART} 20/22`, `2100 ${GOTTHARD} 21/33`];
    const [withSlip, withSerials] = [
      [edi(RIGI, slipped), ...partners(RIGI), third, fourth],
      [edi(RIGI, renumbered), ...partners(RIGI), third],
    ];
    expect([...matchesOf(withSlip), ...matchesOf(withSerials)].join(' ')).toMatch(/^(confirmed ?)+$/);
    expect(toldTo(firstEntrant(withSlip))).toContain(
      'The times of 2 QSOs in this log differ from the other logs by 1 h.',
    );
    expect(toldTo(firstEntrant(withSerials)).join()).toContain('The sent serials in this log differ');
  });

  it('is not assumed on the word of one partner', () => {
    expect(matchesOf([...partners(RIGI).slice(0, 1), edi('HB9QAA JN47FA SZ', qsos)])[0]).toBe('busted-exchange no-log');
  });
});

describe('in the HF contests', () => {
  const sac = (call: string, ...qsos: string[]) =>
    cabrillo(
      'SAC-CW',
      call,
      qsos.map((qso) => `14010 CW 2009-09-19 1300 ${call} 599 ${qso}`),
    );
  const schwaben = (call: string, mode: string, ...qsos: string[]) =>
    cabrillo('SCHWABENCONTEST', call, [`CATEGORY-MODE: ${mode}`, ...qsos]);
  const cw = (exchange: string) => `3530 CW 2020-01-04 0711 ${exchange}`;
  const ssb = (exchange: string) => `3720 PH 2020-01-04 0811 ${exchange}`;

  it('compares SAC serials as numbers', () => {
    expect(matchesOf([sac('DL1QCC', '1 SM5QAA 599 0012'), sac('SM5QAA', '012 DL1QCC 599 2')])).toEqual([
      'confirmed',
      'busted-exchange',
    ]);
  });

  it('takes a missed call area for a wrong call, because it claims another multiplier', () => {
    expect(matchesOf([sac('DL1QCC', '1 SM5QAA 599 1'), sac('SM5QAA/7', '1 DL1QCC 599 1')])[0]).toBe('busted-call');
  });

  it('checks a listener against the station heard', () => {
    const heard = (exchange: string) => `14010 CW 2009-09-19 1302 DE1QSW 599 ${exchange}`;
    const listener = cabrillo('SAC-CW', 'DE1QSW', [
      'CATEGORY-TRANSMITTER: SWL',
      heard('SM5QAA 599 012 DL1QCC'),
      heard('SM5QAA 599 014 G4QDD'),
      heard('SM5QAA 599 015 F5QEE'),
    ]);
    const logs = [listener, sac('SM5QAA', '012 DL1QCC 599 1', '013 G4QDD 599 1')];
    expect(matchesOf(logs)).toEqual(['confirmed busted-exchange not-in-log', 'unique unique']);
  });

  it.each(['T02', '001'])('takes %s for the DOK T01 as a miscopy', (copied) => {
    const logs = [
      schwaben('DL1QCC', 'CW', cw(`DL1QCC 599 P05 DL2QDD 599 ${copied}`)),
      schwaben('DL2QDD', 'CW', cw('DL2QDD 599 T01 DL1QCC 599 P05')),
    ];
    expect(matchesOf(logs)).toEqual(['busted-exchange', 'confirmed']);
  });

  it('confirms a QSO in each class that a station enters, and misses none in a class that it does not', () => {
    const ours = [cw('DL1QCC 599 P05 DL2QDD 599 T01'), ssb('DL1QCC 59 P05 DL2QDD 59 T01')] as const;
    const logs = [
      schwaben('DL1QCC', 'CW', ours[0]),
      schwaben('DL1QCC', 'MIXED', ...ours),
      schwaben('DL2QDD', 'CW', cw('DL2QDD 599 T01 DL1QCC 599 P05')),
    ];
    expect(matchesOf(logs)).toEqual(['confirmed', 'confirmed no-log', 'confirmed']);
  });
});

describe('the manager', () => {
  it('can restore a lost QSO and strike a confirmed one, also in a log that is sent anew', () => {
    const logs = withAnswer('1900 HB9QBB JN37ME BE');
    const decisions = Object.fromEntries(
      entrantsFrom(logs).map(({ key, log }, index) => [
        key,
        {
          verdicts: Object.fromEntries(
            log.qsos.map((qso) => [qsoKey(qso), index ? 'not-in-log' : 'confirmed'] as const),
          ),
        },
      ]),
    );
    const resent = edi('HB9QAA/P JN47FB SZ', [`1830 ${STUTTGART}`, '1900 HB9QBB JN37ME BE']);
    const entrants = entrantsFrom([...logs, resent], { decisions });
    expect(entrants.map(({ card }) => card.totals.validQsos)).toEqual([2, 0]);
    expect(entrants.map(toldTo)).toEqual([
      expect.arrayContaining(['Accepted by the contest manager.']),
      expect.arrayContaining(['Rejected by the contest manager.']),
    ]);
  });

  it('can move a log that names the wrong contest', () => {
    const file = edi(RIGI, [`1900 ${CHASSERAL}`], { TName: 'Tuesday evening', PSect: 'SINGLE' });
    const filed = readSubmission(contests, file);
    const decisions = { [isSubmission(filed) ? filed.filedAs : '']: { series: 'swac-2' } };
    expect(filed).toMatchObject({ entry: { rules: 'distance' } });
    expect(asDecided(contests, filed, { decisions })).toMatchObject({
      entry: { rules: 'swac-2021', category: '2HB', day: '2021-03-02' },
    });
  });
});
