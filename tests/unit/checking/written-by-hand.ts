// One SwAC log in every format that has fields, with each value exactly as given. Hilltop's writers would tidy it.

export interface Row {
  date: string;
  clock: string;
  call: string;
  band: string;
  mode: string;
  sentReport: string;
  sentSerial: string;
  report: string;
  serial: string;
  canton: string;
  locator: string;
  myCall: string;
  myCanton: string;
  myLocator: string;
}

const USUAL = {
  ...{ date: '20270105', band: '144', mode: 'SSB', sentReport: '59', report: '59' },
  ...{ myCall: 'HB9XYZ/P', myCanton: 'SZ', myLocator: 'JN47FB' },
};

/** Worth 631, 358 and 172 points. */
const ROWS: Row[] = [
  { ...USUAL, clock: '1802', call: 'HB9QAA', sentSerial: '001', serial: '011', canton: 'TI', locator: 'JN45LW' },
  { ...USUAL, clock: '1809', call: 'HB9QAB', sentSerial: '002', serial: '004', canton: 'BE', locator: 'JN37MD' },
  { ...USUAL, clock: '1815', call: 'DL1QAC', sentSerial: '003', serial: '020', canton: '', locator: 'JN48OM' },
];

/** The three rows, each with its changes. */
export const rows = (...changes: Partial<Row>[]): Row[] => ROWS.map((row, at) => ({ ...row, ...changes[at] }));

export const allRows = (change: Partial<Row>): Row[] => rows(change, change, change);

const sent = (row: Row) => [row.sentReport, row.sentSerial, row.myCanton, row.myLocator];
const received = (row: Row) => [row.report, row.serial, row.canton, row.locator];
const joined = (...lines: (string | string[])[]) => `${lines.flat().join('\r\n')}\r\n`;

const adifFields = (row: Row) =>
  Object.entries({
    ...{ CALL: row.call, QSO_DATE: row.date, TIME_ON: row.clock, BAND: row.band, MODE: row.mode, CONTEST_ID: 'SwAC' },
    ...{ RST_SENT: row.sentReport, STX: row.sentSerial, RST_RCVD: row.report, SRX: row.serial },
    ...{ GRIDSQUARE: row.locator, STATE: row.canton },
    ...{ STATION_CALLSIGN: row.myCall, MY_GRIDSQUARE: row.myLocator, MY_STATE: row.myCanton },
  }).filter(([, value]) => value);

export const BY_HAND: Record<string, (rows: Row[]) => string> = {
  edi: (all) =>
    joined(
      ['[REG1TEST;1]', 'TName=SwAC', `PCall=${all[0].myCall}`, `PWWLo=${all[0].myLocator}`, `PExch=${all[0].myCanton}`],
      [`PBand=${all[0].band}`, `[QSORecords;${all.length}]`],
      all.map((row) =>
        [row.date, row.clock, row.call, row.mode, row.sentReport, row.sentSerial, ...received(row), ';;;;'].join(';'),
      ),
    ),
  cabrillo: (all) =>
    joined(
      ['START-OF-LOG: 3.0', 'CONTEST: SwAC', `CALLSIGN: ${all[0].myCall}`],
      all.map((row) =>
        ['QSO:', row.band, row.mode, row.date, row.clock, row.myCall, ...sent(row), row.call, ...received(row)].join(
          ' ',
        ),
      ),
      'END-OF-LOG:',
    ),
  stf: (all) =>
    joined(
      ['STF1', 'Header', 'Contest SwAC', `MyCall ${all[0].myCall}`],
      ['QsoOrder Date Time Freq Mode Call SRst Sent Sent2 Sent3 RRst Rcvd Rcvd2 Rcvd3', 'EndHeader', 'QsoList'],
      all.map((row) =>
        [row.date, row.clock, row.band, row.mode, row.call, ...sent(row), ...received(row)]
          .map((cell) => cell || '-')
          .join(' '),
      ),
      'EndQsoList',
    ),
  adif: (all) =>
    joined(
      '<EOH>',
      all.map((row) =>
        [...adifFields(row).map(([name, value]) => `<${name}:${value.length}>${value}`), '<EOR>'].join(' '),
      ),
    ),
  adx: (all) =>
    joined(
      '<ADX><RECORDS>',
      all.flatMap((row) => [
        '<RECORD>',
        ...adifFields(row).map(([name, value]) => `<${name}>${value}</${name}>`),
        '</RECORD>',
      ]),
      '</RECORDS></ADX>',
    ),
  table: (all) =>
    joined(
      'Date;UTC;Band;Mode;My call;RST sent;Nr sent;My canton;My locator;Call;RST rcvd;Nr rcvd;Canton;Locator',
      all.map((row) =>
        [row.date, row.clock, row.band, row.mode, row.myCall, ...sent(row), row.call, ...received(row)].join(';'),
      ),
    ),
};
