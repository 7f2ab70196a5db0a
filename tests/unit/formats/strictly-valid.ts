// What each format prescribes, stated apart from the writers and their vocabulary.
import { expect } from 'vitest';

const EDI_KEYS =
  `TName TDate PCall PWWLo PExch PAdr1 PAdr2 PSect PBand PClub RName RCall RAdr1 RAdr2 RPoCo RCity RCoun RPhon
  RHBBS MOpe1 MOpe2 STXEq SPowe SRXEq SAnte SAntH CQSOs CQSOP CWWLs CWWLB CExcs CExcB CDXCs CDXCB CToSc CODXC`.split(
    /\s+/,
  );

const EDI_VALUES: Record<string, RegExp> = {
  TDate: /^(\d{8};\d{8})?$/,
  PCall: /^[A-Z\d/]+$/,
  PWWLo: /^[A-Z\d]{0,6}$/,
  PExch: /^[A-Z\d]{0,6}$/,
  PClub: /^[^a-z;]*$/,
  CQSOs: /^\d+;\d+$/,
  CQSOP: /^\d+$/,
  CWWLs: /^\d+;\d+;\d+$/,
  CToSc: /^\d+$/,
  CODXC: /^([A-Z\d/]+;[A-Z\d]{6};\d+)?$/,
};

const EDI_RECORD =
  /^\d{6};\d{4};[A-Z\d/]{3,14};\d?(;([^;a-z]{2,3})?;(\d{3,4})?){2};[^;a-z]{0,6};([A-R]{2}\d\d([A-X]{2})?)?;\d{1,6};N?;N?;N?;D?$/;

function expectEdi(lines: string[]): void {
  for (const line of lines) expect(line.length).toBeLessThanOrEqual(75);
  while (lines.length > 0) {
    expect(lines.shift()).toBe('[REG1TEST;1]');
    for (const key of EDI_KEYS) {
      const line = lines.shift() ?? '';
      expect(line.slice(0, 6)).toBe(`${key}=`);
      expect(line.slice(6)).toMatch(EDI_VALUES[key] ?? (/MOpe|SAntH|CExcs|CDXCs/.test(key) ? /^/ : /^[^;]*$/));
    }
    expect(lines.shift()).toBe('[Remarks]');
    while (lines[0]?.startsWith('[') === false) lines.shift();
    const [, count] = /^\[QSORecords;(\d+)\]$/.exec(lines.shift() ?? '') ?? [];
    for (const record of lines.splice(0, Number(count))) expect(record).toMatch(EDI_RECORD);
    expect(lines.shift()).toMatch(/^\[END;Hilltop [\d.]+\]$/);
  }
}

const CABRILLO_TAG =
  /^(CALLSIGN|CONTEST|CLUB|CREATED-BY|NAME|EMAIL|LOCATION|GRID-LOCATOR|OPERATORS|ADDRESS(-[A-Z-]+)?|SOAPBOX|X-[A-Z\d-]+): \S|^CLAIMED-SCORE: \d+$|^CATEGORY-[A-Z]+: [A-Z\d.-]+$/;

const CABRILLO_QSO = /^QSO: +(\d{2,5}|[\d.]+G|LIGHT) (CW|PH|FM|RY|DG) \d{4}-\d\d-\d\d \d{4} [A-Z\d/]+ +\S[^a-z]*$/;

function expectCabrillo(lines: string[]): void {
  expect([lines.shift(), lines.pop()]).toEqual(['START-OF-LOG: 3.0', 'END-OF-LOG:']);
  for (const line of lines) expect(line).toMatch(line.startsWith('QSO:') ? CABRILLO_QSO : CABRILLO_TAG);
  const times = lines.filter((line) => line.startsWith('QSO:')).map((line) => /\d{4}-\S+ \d{4}/.exec(line)?.[0]);
  expect(times).toEqual(times.toSorted());
}

const STF_KEYWORD =
  /^(Contest|MyCall|Category|Club|Specific|MailAddress|EMail|Power|Soapbox|Claimed(Qso|Pts|Mult|Score)|QsoOrder) +\S/;

function expectStf(all: string[]): void {
  const lines = all.filter((line) => !line.startsWith('#'));
  expect([...lines.splice(0, 2), lines.pop()]).toEqual(['STF1', 'Header', 'EndQsoList']);
  const header = lines.splice(0, lines.indexOf('EndHeader'));
  for (const line of header) expect(line).toMatch(STF_KEYWORD);
  expect(lines.splice(0, 2)).toEqual(['EndHeader', 'QsoList']);
  const columns = header.at(-1)?.split(/ +/).slice(1) ?? [];
  for (const row of lines) {
    expect(row).toMatch(/^\d{8} \d{4} \d+ /);
    expect(row.split(' ')).toHaveLength(columns.length);
  }
}

const ADIF_VALUES: Record<string, RegExp> = {
  QSO_DATE: /^\d{8}$/,
  TIME_ON: /^\d{6}$/,
  BAND: /^([\d.]+[cm]?m|submm)$/,
  MODE: /^(SSB|CW|FM|AM|RTTY|PSK|FT8|MFSK|SSTV)$/,
  STX: /^\d+$/,
  SRX: /^\d+$/,
  GRIDSQUARE: /^[A-R]{2}\d\d([A-X]{2}(\d\d)?)?$/,
  TX_PWR: /^[\d.]+$/,
  MY_ALTITUDE: /^-?[\d.]+$/,
};

function expectAdif([title, ...lines]: string[]): void {
  expect(title).toMatch(/^[^<]+$/);
  for (let rest = lines.join(' '); rest; ) {
    const [tag = '', name = '', length] = /^<(\w+)(?::(\d+))?>/.exec(rest) ?? [];
    expect(length ? 'field' : name).toMatch(/^(field|EOH|EOR)$/);
    const end = tag.length + Number(length ?? 0);
    expect(rest.slice(tag.length, end)).toMatch(ADIF_VALUES[name] ?? /^/);
    rest = rest.slice(end).trimStart();
  }
}

const RULES = { edi: expectEdi, cabrillo: expectCabrillo, stf: expectStf, adif: expectAdif };

export function expectStrictlyValid(format: keyof typeof RULES, text: string): void {
  const lines = text.split('\r\n');
  expect(lines.pop()).toBe('');
  for (const line of lines) expect(line).toMatch(/^[ -~]+$/);
  RULES[format](lines);
}
