import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lineOf } from '../../../src/qso-input/earlier-qsos';
import { readLines } from '../../../src/qso-input/paper';
import { clockOf, isoOf } from '../../../src/radio/time';
import { night, operator } from './night';

async function logOf(series, lines, fixed) {
  const log = await operator(series, fixed);
  for (const line of lines.split(' | ')) log.enter(line);
  return log;
}

describe('a QSO in pieces', () => {
  it('is one QSO, with the time of the first piece', async () => {
    const log = await logOf('swac-2', 'HB9QAA | 57 45LW TI');
    expect([log.rows(), clockOf(log.qsos[0].time), log.card().score]).toEqual([['HB9QAA 57 JN45LW TI'], '18:05', 631]);
  });

  it.each([
    [
      'swac-2',
      'HB9QAA 45LW | DL1QAC 48OM | F4QAD 26WL | HB9QAA TI',
      ['HB9QAA 59 JN45LW TI', 'DL1QAC 59 JN48OM', 'F4QAD 59 JN26WL'],
    ],
    ['swac-2', 'HB9QAA | DL1QAC 48OM | HB9QAA/P 45LW | TI', ['HB9QAA/P 59 JN45LW TI', 'DL1QAC 59 JN48OM']],
    ['swac-2', '62QM | DL3QAA', ['DL3QAA 59 JO62QM']],
    ['swac-2', 'HB9Q?A 45LW TI | DL1QAC 48OM | HB9QAA', ['HB9QAA 59 JN45LW TI', 'DL1QAC 59 JN48OM']],
    ['swac-2', 'HB9QAA 45L | 45LW TI', ['HB9QAA 59 JN45LW TI']],
    ['swac-2', 'HB9QAA 45LW TI | 57 | 012', ['HB9QAA 57 012 JN45LW TI']],
    ['swac-2', 'HB9QAA 45LW TI | 37MD BE | HB9QAB', ['HB9QAA 59 JN45LW TI', 'HB9QAB 59 JN37MD BE']],
    ['swac-2', 'X | HB9QAA | Q | 45LW TI | K | QZ', ['HB9QAA 59 JN45LW TI']],
    ['swac-2', 'DL1QAC 003 JN48 | OM', ['DL1QAC 59 003 JN48OM']],
    ['swac-2', 'HB9QAA JN45 TI | lw', ['HB9QAA 59 JN45LW TI']],
    ['swac-2', 'HB9QAA 45LW TI | /P', ['HB9QAA/P 59 JN45LW TI']],
    ['swac-2', 'HB9QAA JM45LW TI | JN45LW', ['HB9QAA 59 JN45LW TI']],
    ['swac-2', 'HB9QAA 45LW ZH | TI', ['HB9QAA 59 JN45LW TI']],
    ['swac-2', 'HB9QAA 45LW ZH | 37MD BE | HB9QAB', ['HB9QAA 59 JN45LW ZH', 'HB9QAB 59 JN37MD BE']],
    ['swac-2', 'HB9QAA57 45LW TI | HB9QAB/P55JN37MD BE', ['HB9QAA 57 JN45LW TI', 'HB9QAB/P 55 JN37MD BE']],
    ['swac-2', '/HB9QAA50 45LW | 57 TI', ['HB9QAA50 57 JN45LW TI']],
    ['swac-2', 'HB9QAA 5 7 JN 45 LW TI /P', ['HB9QAA/P 57 JN45LW TI']],
    ['sac-cw', 'SM5XYZ579017 | OH2BH44', ['SM5XYZ 579 017', 'OH2BH 599 044']],
    ['swac-5', 'HB9QAA | 10G HB9QAA 45LW TI', ['HB9QAA 59', 'HB9QAA 59 JN45LW TI']],
    ['sac-cw', 'SM5XYZ | 579 17 | OH2BH | LA1K 3 | OH2BH 44', ['SM5XYZ 579 017', 'OH2BH 599 044', 'LA1K 599 003']],
    ['schwaben', 'DL1ABC | YLT | DK2XYZ | T 7', ['DL1ABC 599 YLT', 'DK2XYZ 599 T07']],
  ])('%s: %s', async (series, lines, rows) => {
    const { qsos, ...log } = await logOf(series, lines);
    expect(log.rows()).toEqual(rows);
    expect(qsos.flatMap(({ leftover, note }) => leftover ?? note ?? [])).toEqual([]);
  });

  it('does not give an old locator without a call to the next station', async () => {
    const log = await logOf('swac-2', '45LW');
    log.enter('HB9QAB', { now: Date.parse('2027-01-05T18:40Z') });
    expect(log.rows()).toEqual(['59 JN45LW', 'HB9QAB 59']);
  });

  it.each(['ex HB3QAA', 'via HB9QAB', 'QRV 2030', 'GL'])('keeps "%s" as a note', async (note) => {
    const log = await logOf('swac-2', `HB9QAA 45LW TI ${note}`);
    expect([log.rows(), log.parked, clockOf(log.qsos[0].time), log.qsos[0].note]).toEqual([
      ['HB9QAA 59 JN45LW TI'],
      [],
      '18:05',
      note,
    ]);
  });

  it('follows a mode that comes with a later piece, with its default reports', async () => {
    const { qsos } = await logOf('swac-2', 'HB9QAA | cw 45LW TI');
    expect(qsos).toMatchObject([{ mode: 'CW', sent: { report: '599' }, received: { report: '599' } }]);
  });

  it('is the same QSO however its words are split, ordered and corrected', async () => {
    const stations = [
      [
        'swac-2',
        { HB9QAA: 'HB9QAB', '45LW': 'JN45LV', TI: 'GR', 57: null, '012': '021', Peter: null, 'HB/TI-012': 'HB/TI-021' },
      ],
      ['swac-2', { 'DL3QAA/P': 'DL3QAA', '62QM': '62QN', 55: null, '007': '070' }],
      ['sac-cw', { SM5XYZ: 'SM5XZY', '017': '071' }],
      ['schwaben', { DL1ABC: 'DL1ABD', T07: 'T17', 579: null }],
    ];
    const ways = fc.constantFrom(...stations).chain(([series, slips]) => {
      const count = Object.keys(slips).length;
      const each = (arbitrary) => fc.array(arbitrary, { minLength: count, maxLength: count });
      return fc.record({
        series: fc.constant(series),
        slips: fc.constant(slips),
        words: fc.shuffledSubarray(Object.keys(slips), { minLength: count }),
        enters: each(fc.boolean()),
        slipsAt: each(fc.option(fc.nat())),
      });
    });
    const withoutTime = ({ qsos }) => qsos.map(({ time: _, ...qso }) => qso);
    await fc.assert(
      fc.asyncProperty(ways, async ({ series, slips, words, enters, slipsAt }) => {
        // A slip comes anywhere before its correction, in the same line.
        const lines = [[]];
        for (const [at, word] of words.entries()) {
          const line = lines.at(-1);
          if (slips[word] && slipsAt[at] !== null) line.splice(slipsAt[at] % (line.length + 1), 0, slips[word]);
          line.push(word);
          if (enters[at]) lines.push([]);
        }
        // A name alone is no QSO yet.
        fc.pre(lines[0].join() !== 'Peter');
        const messy = await logOf(series, lines.map((line) => line.join(' ')).join(' | '));
        const clean = await logOf(series, Object.keys(slips).sort().join(' '));
        expect(withoutTime(messy)).toEqual(withoutTime(clean));
        expect([messy.qsos.length, messy.qsos[0].time, messy.parked, messy.card().totals.validQsos]).toEqual([
          1,
          clean.qsos[0].time,
          [],
          1,
        ]);
      }),
      { seed: 11, numRuns: 2000 },
    );
  });

  it('takes a correction from a later piece while the QSO is incomplete', async () => {
    expect((await logOf('swac-2', 'HB9QAA 45LV 55 | 45LW | 57 GR TI')).rows()).toEqual(['HB9QAA 57 JN45LW TI']);
  });
});

describe('a station worked before in this log', () => {
  it.each([
    ['swac-2', 'HB9QAA/P 45LW TI 012 | cw HB9QAA/P', 'HB9QAA/P 599 JN45LW TI'],
    ['swac-5', 'HB9QAA 45LW TI | 10G | HB9QAA | 57 45LW TI', 'HB9QAA 57 JN45LW TI'],
    ['swac-5', 'HB9QAA 45LW TI | 10G HB9QAA 46AA', 'HB9QAA 59 JN46AA'],
    ['schwaben', 'DL1ABC T01 | 0805 DL1ABC', 'DL1ABC 59 T01'],
    ['sac-cw', 'SM5XYZ 17 | 40m SM5XYZ', 'SM5XYZ 599'],
  ])('%s: %s logs %s', async (series, lines, row) => {
    expect((await logOf(series, lines)).rows().slice(1)).toEqual([row]);
  });
});

describe('a logged QSO in the line', async () => {
  const { rules, qso, read } = await night('swac-2');
  const logged = { ...qso('HB9QAA 55 57 012 45LW TI 144.3 Peter TX7'), time: Date.parse('2027-01-05T18:01:42Z') };

  it.each([
    logged,
    { ...logged, call: 'HB90AB' },
    { ...logged, received: { locator: 'JN4', canton: 'XX', other: 'Z' } },
  ])('stays as it is while the line does (%#)', (edited) =>
    expect(read(lineOf(edited, rules), { edited }).qso).toEqual(edited),
  );

  it('loses a value that is deleted, and moves neither the time nor the radio', () => {
    const line = read('HB9QAA JN45LW fm', { edited: logged });
    expect(line.dial.mode).toBe('SSB');
    expect(line.qso).toMatchObject({
      time: logged.time,
      mode: 'FM',
      note: 'Peter',
      sent: { report: '59', serial: '007' },
      received: { canton: undefined, serial: undefined },
    });
  });
});

describe('paper', () => {
  const weekLater = { now: Date.parse('2027-01-12T09:00Z') };

  it('gives a line without a time the time of the line before, and none where there is no such line', async () => {
    const { qsos } = await logOf(
      'swac-2',
      'F4QAD 26WL | 1810 HB9QAA 45LW TI | DL1QAC 48OM | HB9QAB 18h30 37MD BE | HB9QAC 1840 37MD BE',
      weekLater,
    );
    expect(qsos.map(({ time }) => time && isoOf(time))).toEqual([
      null,
      '2027-01-05T18:10:00Z',
      '2027-01-05T18:10:00Z',
      '2027-01-05T18:30:00Z',
      '2027-01-05T18:40:00Z',
    ]);
  });

  it('reads pasted lines with their pieces and switches, and names those that it cannot use', async () => {
    const { context } = await night('swac-2');
    const text = 'Zeit Rufzeichen Locator\r\n1805\tHB9QAA\n\n45LW TI\ncw\nnoch zwei\nDL1QAC;48OM';
    const lines = readLines(text, { ...context, ...weekLater });
    expect(lines.filter(({ isUnread }) => isUnread).map(({ number }) => number)).toEqual([1, 6]);
    expect(lines.filter(({ qso }) => qso)).toMatchObject([
      { number: 2, qso: { call: 'HB9QAA', mode: 'SSB', received: { canton: 'TI' } } },
      { number: 7, qso: { call: 'DL1QAC', mode: 'CW', time: Date.parse('2027-01-05T18:05Z') } },
    ]);
  });
});
