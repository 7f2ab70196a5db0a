/** Small logs of a SwAC night on 144 MHz, for the checker's unit and browser tests. */

export const TICINO = '270105;1802;HB9QAA;1;59;;59;;TI;JN45LW';
export const BERN = '270105;1809;HB9QAB;1;59;;59;;BE;JN37MD';
export const STUTTGART = '270105;1815;DL1QAC;1;59;;59;;;JN48OM';

/** 131 + 108 + 172 km, the squares JN45 and JN37, and the canton TI. */
export const THREE_QSOS = [TICINO, BERN, STUTTGART];
export const THREE_QSOS_SCORE = 1161;

/** A record may stop after any field. */
export function edi(records: string[], header: Record<string, string | number> = {}): string {
  const keys = {
    TName: 'SwAC',
    PCall: 'HB9XYZ/P',
    PWWLo: 'JN47FB',
    PExch: 'SZ',
    PSect: '2HB LP',
    PBand: '144 MHz',
    ...header,
  };
  return [
    '[REG1TEST;1]',
    ...Object.entries(keys).map(([key, value]) => `${key}=${value}`),
    '[Remarks]',
    `[QSORecords;${records.length}]`,
    ...records.map((record) => record + ';'.repeat(15 - record.split(';').length)),
    '',
  ].join('\r\n');
}

/** Each record is an RTTY contact with HB9QAA in Ticino, unless it says otherwise. */
export function adif(records: Record<string, string>[]): string {
  const usual = {
    call: 'HB9QAA',
    qso_date: '20270105',
    time_on: '1830',
    band: '2m',
    mode: 'RTTY',
    rst_sent: '599',
    rst_rcvd: '599',
    gridsquare: 'JN45LW',
    state: 'TI',
    station_callsign: 'HB9XYZ/P',
    my_gridsquare: 'JN47FB',
    my_state: 'SZ',
  };
  const line = (record: Record<string, string>) =>
    Object.entries({ ...usual, ...record })
      .map(([name, value]) => `<${name}:${value.length}>${value} `)
      .join('');
  return `Export\n<eoh>\n${records.map((record) => `${line(record)}<eor>\n`).join('')}`;
}

const attachment = ([name, content]: [string, string]) =>
  `--part\nContent-Type: application/octet-stream; name="${name}"\nContent-Transfer-Encoding: base64\n\n${btoa(content)}\n`;

/** A saved mail with these files attached. */
export const mailWith = (files: Record<string, string>) =>
  `From: op@example.org\nContent-Type: multipart/mixed; boundary=part\n\n${Object.entries(files).map(attachment).join('')}--part--\n`;
