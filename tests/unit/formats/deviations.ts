// What each file in tests/fixtures/deviations must give. `{}` means: the same as the clean file.
import type { Expectation } from './support';

interface Expectations {
  usual: Expectation;
  files: Record<string, Expectation>;
}

const TICINO = '2027-01-05 18:02 HB9QAA 2m SSB | 59 001 | 57 011 JN45LW TI';
const STUTTGART = '2027-01-05 18:15 DL1QAC 2m CW | 599 002 | 579 004 JN48OM';
const ON_A_HILL = { station: { call: 'HB9XYZ/P', site: 'Höhi – Süd' } };

export const EDI: Expectations = {
  usual: { qsos: [TICINO, STUTTGART], log: { station: { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' } } },
  files: {
    clean: { log: { contestName: 'SwAC', categoryName: '2HB LP', day: '2027-01-05', claimedScore: 803 } },
    'band-without-unit': {},
    'blank-lines': { log: { qsos: [{ source: { line: 15 } }, { source: { line: 18 } }] } },
    'byte-order-mark': { log: ON_A_HILL },
    'call-empty': { findings: ['call-unreadable'], qsos: [TICINO, STUTTGART.replace('DL1QAC', '')] },
    'canton-after-locator': { findings: ['value-misplaced'] },
    'canton-after-serial': { findings: ['value-misplaced'] },
    'canton-in-serial-field': { findings: ['value-misplaced'], qsos: [TICINO.replace(' 011', ''), STUTTGART] },
    'closing-line': {},
    'control-characters': {},
    'count-too-high': { findings: ['record-count'] },
    'count-too-low': { findings: ['record-count'] },
    'cross-mode': { log: { qsos: [{ theirMode: 'CW' }, { theirMode: 'SSB' }] } },
    'date-malformed': { findings: ['header-unreadable'], log: { unreadLines: ['TDate=5 Jan'] } },
    'date-of-other-days': { findings: ['header-date-differs'] },
    'date-with-century': {},
    'empty-record': { findings: ['record-empty'] },
    'error-record': {
      qsos: [TICINO, '2027-01-05 18:10  2m null | 003 | ', STUTTGART],
      log: { qsos: [{}, { isVoid: true }, {}] },
    },
    'exchange-is-locator': { findings: ['value-misplaced'] },
    'exchange-is-town': { log: { foreign: [{ name: 'PExch', value: 'Einsiedeln' }] } },
    'exchange-with-serial': {},
    'flagged-as-duplicate': { log: { qsos: [{ claimedPoints: 131 }, { claimedPoints: 0 }] } },
    'fourteen-fields': { findings: ['record-shape'] },
    'key-unknown': { log: { foreign: [{ name: 'PPort', value: 'yes' }] } },
    'keys-in-capitals': {},
    'keys-missing': {},
    'locator-malformed': { qsos: [TICINO, STUTTGART.replace('JN48OM', 'N48OM')] },
    'lower-case': {},
    'mail-header': { findings: ['text-outside-log'] },
    'mail-quoted-printable': { findings: ['text-outside-log'], log: ON_A_HILL },
    'mail-reply': { findings: ['text-outside-log'] },
    padded: {},
    'power-with-unit': { log: { station: { watts: '50 W' } } },
    regitest: {},
    'report-and-serial-joined': { findings: ['report-joined'] },
    'serial-with-slash': { findings: ['serial-marked'] },
    'several-bands': {
      qsos: [TICINO.replace('2m', '3cm'), STUTTGART.replace('2m', '3cm'), TICINO.replace('2m', '1.25cm')],
      log: { claimedScore: 803 + 655 },
    },
    'sixteen-fields': { findings: ['record-shape'] },
    'sum-differs': { log: { claimedScore: 803 } },
    'unreadable-line': { findings: ['line-unreadable'], log: { unreadLines: ['worked DL1QAB too'] } },
    'utf-8': { log: ON_A_HILL },
    'windows-1251': { findings: ['code-page-guessed'], log: { station: { site: 'Витоша' } } },
    'windows-1252': { findings: ['code-page-guessed'], log: ON_A_HILL },
  },
};

const SWEDEN = '2009-09-19 12:03 SM5QAA 20m CW | 599 001 | 579 017';
const FINLAND = '2009-09-19 19:11 OH2QAB 40m CW | 599 002 | 599 1204';
const LOW_POWER = { station: { call: 'HB9XYZ' }, categoryTags: { operator: 'SINGLE-OP', band: 'ALL', power: 'LOW' } };

export const CABRILLO: Expectations = {
  usual: { qsos: [SWEDEN, FINLAND], log: LOW_POWER },
  files: {
    clean: { log: { ...LOW_POWER, claimedScore: 4, qsos: [{ frequencyKhz: 14025 }, { frequencyKhz: 7012 }] } },
    'bare-serials': { qsos: [SWEDEN.replace('001 | 579 017', '1 | 579 17'), FINLAND.replace(' 002', ' 2')] },
    'category-in-version-3': {},
    'cut-short': { findings: ['log-unfinished'] },
    doks: {
      qsos: [
        '2020-01-04 07:00 DK2QAA 80m CW | 599 | 599 Z30',
        '2020-01-04 07:01 DL0QAB 80m CW | 599 | 599 10CWO',
        '2020-01-04 07:02 DL2QAC 80m CW | 599 | 599 100FTL',
        '2020-01-04 07:03 DL3QAD 80m CW | 599 | 599 NM',
        '2020-01-04 07:04 OE9QAE 80m CW | 599 | 599 012',
        '2020-01-04 07:05 DL4QAF 80m CW | 599 | 599 007 T12',
      ],
      log: { station: { dok: 'T01' } },
    },
    'empty-claim': {},
    'khz-for-band-tokens': {
      findings: ['band-inferred'],
      qsos: ['2m', '2m', '13cm', '2.5mm'].map((band) => SWEDEN.replace('20m', band)),
      log: { categoryTags: { band: '70CM' }, qsos: [{}, { frequencyKhz: 144_089 }, { frequencyKhz: 2_400_425 }, {}] },
    },
    listener: { qsos: [SWEDEN.replace('599 001', '559')], log: { qsos: [{ counterStation: 'DL1QAC' }] } },
    'lower-case': {},
    'mail-header': { findings: ['text-outside-log'] },
    'many-blanks': {},
    modes: {
      findings: ['mode-unreadable'],
      qsos: [SWEDEN.replace('CW', 'DATA'), FINLAND.replace('CW', 'null')],
    },
    'no-final-line-end': {},
    'phone-in-fm-slot': {
      qsos: ['13:05', '13:35'].map((time) => `2020-01-04 ${time} DK2QAA 2m SSB | 59 | 59 JN58AA T12`),
      log: { station: { locator: 'JN58KI' } },
    },
    qtc: { log: { foreign: [{ name: 'QTC' }] } },
    tabs: {},
    'transmitter-and-no-serial': { qsos: [SWEDEN, FINLAND.replace(' 1204', '')] },
    'transmitter-column': { log: { qsos: [{ transmitter: 0 }, { transmitter: 1 }] } },
    'unknown-tags': {
      log: { foreign: [{ name: 'HQ-CATEGORY' }, { value: 'Dipole' }], categoryTags: { overlay: 'NONE' } },
    },
    'unreadable-line': { findings: ['line-unreadable'], log: { unreadLines: ['QSO: LA1QAC'] } },
    'utf-8-contest': { log: { contestName: 'SAC – CW Läufe' } },
    'version-2': { log: { categoryTags: { ...LOW_POWER.categoryTags, mode: 'CW' } } },
    'x-qso': {
      qsos: [SWEDEN, SWEDEN.replace('SM5QAA', 'LA1QAC'), FINLAND],
      log: { qsos: [{}, { isVoid: true }, {}] },
    },
  },
};

const SWABIA = '2020-01-04 07:05 DK2QAA 80m CW | 599 | 579 Z30';
const AUSTRIA = '2020-01-04 09:10 OE9QAE 40m CW | 599 | 599 012';

export const STF: Expectations = {
  usual: {
    qsos: [SWABIA, AUSTRIA],
    log: { station: { call: 'DL1XYZ', dok: 'T01' }, categoryName: 'B', claimedScore: 6 },
  },
  files: {
    clean: { log: { qsos: [{ claimedPoints: 5 }, { claimedPoints: 1 }] } },
    'bands-6-and-0': {
      findings: ['band-inferred', 'band-unreadable'],
      qsos: [SWABIA.replace('80m', '6m'), AUSTRIA.replace('40m', 'null')],
    },
    'comments-and-blank-lines': { log: { remarks: ['Cold today'] } },
    'empty-fields': { log: { qsos: [{ foreign: [{ name: 'Mult', value: 'Z30' }] }, {}] } },
    'frequency-column': {},
    'joined-words': { qsos: [SWABIA, `${AUSTRIA} T12`] },
    'keywords-in-capitals': {},
    'list-for-each-band': {},
    locators: {
      qsos: ['2020-01-04 14:35 DK2QAA 70cm SSB | 59 | 57 JN58AA Z30'],
      log: { station: { locator: 'JN58KI' } },
    },
    'lone-carriage-return': {},
    'other-column-order': {},
    'qtc-list': { log: { foreign: [{ name: 'QtcList' }] } },
  },
};

const RECORD = '2027-01-05 18:02 HB9QAA 2m SSB | 59 | 57 JN45LW TI';
const GREETING = { qsos: [{ note: 'Grüße, Zü' }] };

export const ADIF: Expectations = {
  usual: { qsos: [RECORD], log: { station: { call: 'HB9XYZ', locator: 'JN47FB' } } },
  files: {
    clean: {},
    'canton-in-exchange-text': { qsos: [RECORD.replace('JN45LW TI', '11 JN45LW 012 TI')] },
    'frequency-only': { log: { qsos: [{ frequencyKhz: 144_300 }] } },
    'header-starts-with-tag': {},
    'latin-1': { findings: ['code-page-guessed'], log: GREETING },
    'length-in-bytes': { log: GREETING },
    'length-in-characters': { log: GREETING },
    'length-wrong': { findings: ['field-length'] },
    'long-locator': { qsos: [RECORD.replace('JN45LW', 'JN45LW16XA')] },
    n1mm: {
      qsos: [RECORD.replace('| 59', '| 59 1')],
      log: { contestName: 'VHFREG1', qsos: [{ claimedPoints: 131 }] },
    },
    'no-end-of-record': { findings: ['log-unfinished'] },
    'no-header': {},
    'operator-only': {},
    'state-of-another-country': { qsos: [RECORD.replace('HB9QAA', 'W5QAAA').replace(' TI', '')] },
    'submode-as-mode': { qsos: [RECORD.replace('SSB', 'PSK')] },
    'tags-inside-a-value': { log: { qsos: [{ note: 'a <EOR> <CALL:3>K1A.' }] } },
    'types-and-text-between': {},
    'upper-sideband': {},
    'wsjt-x': {
      findings: ['value-misplaced'],
      qsos: [
        '2023-01-03 18:02 HB9QAA 2m FT4 | -17 | +02',
        '2023-01-03 18:10 HB9QAB 2m FT8 | 57 0001 | 55 0012 JN37MD BE',
      ],
    },
  },
};
