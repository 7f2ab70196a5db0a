export interface EdiHeader {
  day?: string;
  [key: string]: string | undefined;
}

/** A SwAC log. The station is `CALL LOCATOR [CANTON]`, and a QSO `HHMM CALL LOCATOR [CANTON] [sent/received] [CW]`. */
export function ediText(station: string, qsos: string[], { day = '20210302', ...keys }: EdiHeader = {}): string {
  const [call = '', locator, canton = ''] = station.split(' ');
  const records = qsos.map((qso) => {
    const [clock, worked, theirLocator, ...words] = qso.split(' ');
    const [sent = '', received = ''] = words.find((word) => word.includes('/'))?.split('/') ?? [];
    const theirCanton = words.find((word) => /^(?!CW)[A-Z]{2}$/.test(word)) ?? '';
    const mode = words.includes('CW') ? 2 : 1;
    return `${day.slice(2)};${clock};${worked};${mode};59;${sent};59;${received};${theirCanton};${theirLocator};;;;;`;
  });
  const header = {
    TName: 'SwAC',
    TDate: `${day};${day}`,
    PCall: call,
    PWWLo: locator,
    PExch: canton,
    PSect: `${canton ? '2HB' : '2EC'} HP`,
    PBand: '144 MHz',
    ...keys,
  };
  const lines = Object.entries(header).map((pair) => pair.join('='));
  return ['[REG1TEST;1]', ...lines, '[Remarks]', `[QSORecords;${records.length}]`, ...records, ''].join('\r\n');
}

export interface MailParts {
  received: string;
  subject?: string;
  text?: string;
  attached?: Record<string, string>;
}

export const mailboxText = (mails: MailParts[]): string =>
  mails
    .flatMap(({ received, subject = 'Log', text = '73', attached = {} }) => [
      'From - Wed Mar 3',
      'From: entrant@example.org',
      `Date: ${new Date(received).toUTCString()}`,
      `Subject: ${subject}`,
      'Content-Type: multipart/mixed; boundary=cut',
      '',
      '--cut',
      'Content-Type: text/plain',
      '',
      text,
      ...Object.entries(attached).flatMap(([name, content]) => [
        '--cut',
        'Content-Type: application/octet-stream',
        `Content-Disposition: attachment; filename="${name}"`,
        'Content-Transfer-Encoding: base64',
        '',
        Buffer.from(content).toString('base64'),
      ]),
      '--cut--',
      '',
    ])
    .join('\n');
