import fc from 'fast-check';
import { BANDS } from '../../../src/radio/band';
import { CANTONS } from '../../../src/radio/canton';
import type { Log } from '../../../src/radio/log';
import type { Qso } from '../../../src/radio/qso';
import { MINUTE } from '../../../src/radio/time';

export const SEEDED = { seed: Number(process.env.SEED ?? 144), numRuns: Number(process.env.RUNS ?? 200) };

const START = Date.UTC(2027, 0, 5, 18);

const call = fc.stringMatching(/^(DL\/)?(HB9|HB3|DL1|F4|9A2|SM5|K1)[A-Z]{1,3}(\/P)?$/);
const locator = fc.stringMatching(/^[A-R]{2}\d\d([A-X]{2}(\d\d)?)?$/);
const report = fc.constantFrom('59', '599', '53A', '41', '-12', '+03');
const serial = fc.integer({ min: 1, max: 12_000 }).map(String);
const dok = fc.constantFrom('T01', 'Z30', 'NM', '10CWO', '50ESKILSTUNA');
const optional = { requiredKeys: [] };

/** Text that tries to start a line, a section, a field, a tag or a formula in one of the formats. */
export const hostileText = fc
  .array(
    fc.oneof(
      fc.string({ unit: 'grapheme', maxLength: 6 }),
      fc.constantFrom(
        ...[
          '\r\n',
          '\n',
          '\r',
          '\u2028',
          '\u0085',
          '\t',
          ' ',
          ';',
          ',',
          '"',
          '=1+1',
          '@',
          '-',
          'Zürich',
          'x'.repeat(70),
        ],
        ...['[QSORecords;1]', '[REG1TEST;1]', '[END]', 'PCall=K1X', '270105;1802;K1X;1;59;;59;;;JN45LW;1;;;;'],
        ...[
          'END-OF-LOG:',
          'START-OF-LOG: 3.0',
          'QSO: 144 PH 2027-01-05 1802 K1A 59 K1X 59',
          'X-HILLTOP: LOG MY_CALL=K1X',
        ],
        ...['EndHeader', 'QsoList', '20270105 1802 2 SSB K1X 59 1 59 1', '# Hilltop LOG MY_CALL=K1X'],
        ...['<EOR>', '<EOH>', '<CALL:3>K1X', 'Hilltop LOG MY_CALL=K1X'],
      ),
    ),
    { maxLength: 5 },
  )
  .map((parts) => parts.join(''));

const qso: fc.Arbitrary<Qso> = fc.record(
  {
    time: fc.nat(2000).map((minutes) => START + minutes * MINUTE),
    call,
    band: fc.oneof(fc.constantFrom('2m', '80m'), fc.constantFrom(...BANDS)),
    mode: fc.constantFrom('SSB', 'CW', 'FM', 'AM', 'RTTY', 'PSK', 'FT8', 'FT4', 'SSTV', 'DATA', null),
    sent: fc.record({ report, serial }, optional),
    received: fc.record({ report, serial, locator, canton: fc.constantFrom(...CANTONS), dok }, optional),
    propagation: fc.constantFrom('RPT', 'EME'),
    isClub: fc.constant(true),
    note: hostileText,
  },
  { requiredKeys: ['time', 'call', 'band', 'mode', 'sent', 'received'] },
);

const freeTexts = Object.fromEntries(
  'name street town site email antenna section operators heightM watts'.split(' ').map((field) => [field, hostileText]),
);

export const arbitraryLog: fc.Arbitrary<Log> = fc.record(
  {
    station: fc.record(
      { call, locator, canton: fc.constantFrom(...CANTONS), dok, ...freeTexts },
      { requiredKeys: ['call'] },
    ),
    qsos: fc.array(qso, { maxLength: 8 }),
    contestName: hostileText,
    categoryName: hostileText,
    remarks: fc.array(hostileText, { maxLength: 3 }),
  },
  { requiredKeys: ['station', 'qsos'] },
);
