import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fixesFor } from '../../../src/checking/fixes';
import { seriesById } from '../../../src/contests';
import { convertLog } from '../../../src/export';
import { readLines } from '../../../src/qso-input/paper';
import { countryOf } from '../../../src/radio/country';
import type { Exchange } from '../../../src/radio/qso';
import { isoOf, MINUTE } from '../../../src/radio/time';
import { rulesFor } from '../../support/contests';
import { SEEDED } from '../formats/arbitrary-logs';
import { cardOf, checked } from './checked';
import { BY_HAND, type Row, rows } from './written-by-hand';

const RUNS = { ...SEEDED, numRuns: SEEDED.numRuns / 2 };
const STATION = { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' };
const swacOn = (day: string) =>
  rulesFor({ rules: 'swac-2024', series: 'swac-2', day, category: '2HB', station: STATION });

describe('a value means the same typed and in each format', () => {
  const inAnyCase = (text: string) => fc.constantFrom(text, text.toLowerCase(), text.toUpperCase());
  const spelled = (meant: fc.Arbitrary<string>, spellings: (value: string) => string[]) =>
    meant.chain((value) => fc.tuple(fc.constant(value), fc.constantFrom(value, ...spellings(value)).chain(inAnyCase)));
  const NAMES = { TI: 'Tessin Ticino', GE: 'Genève Genf Ginevra', VS: 'Wallis Valais', ZH: 'Zürich Zuerich Zurigo' };
  const spellings = fc.record({
    canton: spelled(fc.constantFrom(...Object.keys(NAMES)), (code) => [`CH-${code}`, ...NAMES[code].split(' ')]),
    locator: spelled(fc.stringMatching(/^J[NO][34][05-7][A-O]{2}$/), (locator) =>
      [/O/g, /0/g].flatMap((sign) => ['0', 'O'].map((other) => locator.replace(sign, other))),
    ),
    report: spelled(fc.constantFrom('599', '579', '559'), (report) => [report.replaceAll('9', 'N'), `${report}+10`]),
    serial: spelled(fc.stringMatching(/^0[0-9][1-8]$/), (serial) =>
      ['T', 'O', 'Ø'].map((zero) => serial.replaceAll('0', zero)),
    ),
  });
  const valuesOf = ({ report, serial, locator, canton }: Exchange = {}) => [report, Number(serial), locator, canton];

  it.each(['typed', 'notes', ...Object.keys(BY_HAND)])('%s', (way) => {
    const rules = swacOn('2027-01-05');
    fc.assert(
      fc.property(spellings, (values) => {
        const [meant, written] = [0, 1].map((at) =>
          Object.fromEntries(Object.entries(values).map(([field, pair]) => [field, pair[at]])),
        );
        const line = `1802 CW HB9QAA ${written.report} ${written.serial} ${written.locator} ${written.canton}`;
        const text = way in BY_HAND ? BY_HAND[way](rows({ ...written, mode: 'CW' })) : line;
        const qso =
          way === 'typed'
            ? readLines(line, { rules, dial: undefined, now: rules.session.startsAt, isPaper: true, countryOf })[0].qso
            : checked(text, { series: 'swac-2', day: '2027-01-05', station: STATION }).log.qsos[0];
        expect(valuesOf(qso?.received)).toEqual(valuesOf(meant));
      }),
      RUNS,
    );
  });
});

/** A night of any month, with QSOs up to a quarter of an hour outside it. */
const night = fc
  .record({
    day: fc.constantFrom(...[2025, 2026, 2027].flatMap(seriesById('swac-2').days)),
    minutes: fc.array(fc.oneof(fc.nat(239), fc.integer({ min: -14, max: 254 })), { minLength: 1, maxLength: 12 }),
    isSorted: fc.boolean(),
  })
  .map(({ day, minutes, isSorted }) =>
    (isSorted ? minutes.toSorted((a, b) => a - b) : minutes).map((minute, at): Row => {
      const stamp = isoOf(swacOn(day).session.startsAt + minute * MINUTE).replace(/\D/g, '');
      const row = rows()[at % 3];
      const call = row.call.slice(0, -1) + String.fromCharCode(65 + at);
      return { ...row, call, date: stamp.slice(0, 8), clock: stamp.slice(8, 12), sentSerial: String(at + 1) };
    }),
  );

describe('no suggested fix changes a correct log', () => {
  it.each(Object.entries(BY_HAND))('SwAC in %s', (_, write) => {
    fc.assert(
      fc.property(night, (all) => {
        const entry = checked(write(all), {}, 'SwAC');
        expect([cardOf(entry).scoredQsos.length, fixesFor(entry)]).toEqual([all.length, []]);
      }),
      RUNS,
    );
  });

  it('SAC, over midnight and sorted by time or by band', () => {
    const qso = fc.record({ minute: fc.integer({ min: -14, max: 1454 }), khz: fc.constantFrom(3520, 7020, 14020) });
    fc.assert(
      fc.property(fc.array(qso, { minLength: 1, maxLength: 12 }), fc.boolean(), (qsos, isByBand) => {
        const lines = qsos
          .toSorted((a, b) => a.minute - b.minute)
          .map(({ minute, khz }, at) => {
            const [date, clock] = isoOf(Date.UTC(2026, 8, 19, 12, minute))
              .replace(':', '')
              .slice(0, 15)
              .split('T');
            return `QSO: ${khz} CW ${date} ${clock} HB9XYZ 599 ${at + 1} SM${at % 8}QAA 599 12`;
          });
        const text = ['START-OF-LOG: 3.0', 'CONTEST: SAC-CW', ...(isByBand ? lines.sort() : lines)].join('\n');
        expect(fixesFor(checked(text, {}, 'HB9XYZ.LOG'))).toEqual([]);
      }),
      SEEDED,
    );
  });
});

describe('a written file scores the same without its private remarks, unless a warning said otherwise', () => {
  const PRIVATE = /^(# |X-)?Hilltop:? (QSO|LOG) .*\r\n|<APP_HILLTOP_\w+:\d+>[^<]*/gim;
  const oddity = fc.constantFrom<Partial<Row>>(
    ...[{}, {}, {}, { mode: 'FT8' }, { mode: 'DATA' }, { mode: 'C4FM' }, { mode: '' }, { mode: 'CW', report: '5NN' }],
    ...[{ report: '59+10' }, { report: '' }, { report: '5' }, { sentReport: '' }, { serial: '' }, { serial: '12345' }],
    ...[{ myLocator: 'JN47GB' }, { myCanton: 'LU' }, { locator: 'JN45' }, { locator: 'JN45LW12' }, { canton: 'Basel' }],
    ...[{ call: 'HB9QA?' }, { call: 'HB9QAA' }, { band: '432' }, { clock: '' }],
  );

  it.each(['edi', 'cabrillo', 'stf', 'adif'] as const)('%s', (format) => {
    let warned = 0;
    fc.assert(
      fc.property(fc.array(oddity, { minLength: 3, maxLength: 3 }), (changes) => {
        const entered = { series: 'swac-2', day: '2027-01-05' };
        const original = checked(BY_HAND.adif(rows(...changes)), entered);
        const { rules, score } = cardOf(original);
        const { files, losses } = convertLog(original.log, rules, format);
        const bare = files.map(({ text }) => text.replace(PRIVATE, '')).join('');
        const warning = losses.find(({ code }) => code === 'score-needs-extras');
        if (warning) warned++;
        expect(cardOf(checked(bare, entered)).score).toBe(warning ? warning.values.other : score);
      }),
      SEEDED,
    );
    expect(warned).toBeLessThan(SEEDED.numRuns / 2);
  });
});
