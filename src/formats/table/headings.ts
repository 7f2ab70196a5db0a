// What the headings of a table mean, in English, German, French and Italian.

import { distinct, maxBy } from '../../lib/lists';
import { looksLikeCall } from '../../radio/call-sign';
import { cantonsNamed } from '../../radio/canton';
import { parseLocator } from '../../radio/exchange';
import { isFullLocator } from '../../radio/locator';
import { type Row, rowsOf } from '../csv';
import { stripControlChars } from '../parse-context';

export const COLUMNS = [
  'date',
  'time',
  'call',
  'band',
  'frequency',
  'mode',
  'sent-report',
  'sent-serial',
  'report',
  'serial',
  'locator',
  'canton',
  'dok',
  'exchange',
  'sent-exchange',
  'my-call',
  'my-locator',
  'my-canton',
  'my-dok',
  'points',
  'note',
  'ignored',
] as const;

export type Column = (typeof COLUMNS)[number];

/** Without accents, blanks and marks. */
const NAMES: [Column, RegExp][] = [
  ['date', /^(QSO)?(DATE|DATUM|DATA|DAY|TAG|JOUR|GIORNO)(UTC)?$/],
  ['time', /^(QSO|DATE|DATUM|DATA)?(UTC|GMT|(UTC)?(TIME|ZEIT|UHRZEIT|HEURE|ORA|ORARIO|TIMESTAMP)(ON|UTC|GMT|TU|Z)?)$/],
  [
    'call',
    /^(CALL(SIGN)?S?|RUFZEICHEN|(GEGEN)?STATION|INDICATIF|NOMINATIVO|INDICATIVO|STAZIONE|CORRESPONDANT|CORRISPONDENTE|WORKED)$/,
  ],
  ['band', /^(BAND[EA]?)(MHZ|M)?$/],
  ['frequency', /^(FREQ(UENCY|UENZA?|UENCE)?|QRG)?([KM]HZ)?$/],
  ['mode', /^(MODE?|MODO|MODUS|BETRIEBSART|SENDEART)$/],
  ['report', /^(RST?|REPORT|RAPPORTO?)$/],
  [
    'serial',
    /^(QSO|LFD)?(NR|NO|N|#|NUM|NUMBER|NUMMER|NUMERO|SERIAL(NR|NO|NUMBER)?|(LAUF|SERIEN)NUMMER|PROG(RESSIVO)?|(NUMERO|NO?)DESERIE)$/,
  ],
  ['locator', /^(QTH|QRA|WW)?(LOC|LOCATOR|LOCATORE|LOCATEUR)$|^(GRID(SQUARE|LOCATOR)?|WWL|QRA|(QTH|QRA)KENNER|CARRE)$/],
  ['canton', /^(CANTONE?|KANTON|KT|CT|STATE)$/],
  ['dok', /^(DARC)?DOK$/],
  ['exchange', /^(EXCH(ANGE)?|AUSTAUSCH|ECHANGE|SCAMBIO)$/],
  ['points', /^(QSO)?(POINTS?|PTS|PUNKTE|PKT|PUNTI)$/],
  [
    'note',
    /^(NOTES?|NOTIZ(EN)?|COMMENTS?|REMARKS?|BEMERKUNG(EN)?|KOMMENTAR|REMARQUES?|COMMENTAIRES?|COMMENT[OI]|OSSERVAZIONI|NAME|NOME?|PRENOM|QTH)$/,
  ],
  ['ignored', /^(KM|QRB|DIST(ANCE|ANZA?)?|ENTFERNUNG)(KM)?$|^(BONUS|TOTALE?|SUMME|DUPE|QTF|AZIMUTH?|QSL|MULTI?)$/],
];

export const LOCAL_TIME = /lo[ck]al(e\b|\b|(?=zeit))|\borts(?=zeit)|\b(MES?Z|CES?T|HBT|LT)\b/i;

const SENT =
  'SENT|SND|TX|OUT|GESENDET|GES|GEGEBEN|ENVOYEE?|ENV|DONNE|INVIATO|INV|DATO|TRASMESSO|MY|OWN|MEIN|EIGENE[RS]?|MON|MIO|S';
const RECEIVED = 'RECEIVED|RCVD|RECV|RCV|RX|IN|EMPFANGEN|EMPF|ERHALTEN|ERH|RECUE?|RICEVUTO|RIC|THEIR|HIS|DX|R|E';

/** The same value on my side. */
const MINE: Partial<Record<Column, Column>> = {
  report: 'sent-report',
  serial: 'sent-serial',
  exchange: 'sent-exchange',
  call: 'my-call',
  locator: 'my-locator',
  canton: 'my-canton',
  dok: 'my-dok',
};

const ADIF_NAMES = new Map<string, Column>([
  ['STX', 'sent-serial'],
  ['SRX', 'serial'],
  ['STXSTRING', 'sent-exchange'],
  ['SRXSTRING', 'exchange'],
  ['STATIONCALLSIGN', 'my-call'],
  ['OPERATOR', 'my-call'],
]);

const named = (name: string): Column | undefined =>
  name ? NAMES.find(([, pattern]) => pattern.test(name))?.[0] : undefined;

/** The value that a heading names before or after one of these words. A word alone stands for the exchange. */
function namedBeside(name: string, words: string): Column | undefined {
  const rests = words
    .split('|')
    .flatMap((word) => [new RegExp(`^${word}`), new RegExp(`${word}$`)].map((side) => name.replace(side, '')));
  if (name.length > 1 && rests.includes('')) return 'exchange';
  return rests.map(named).find((column) => column && MINE[column]);
}

const plainName = (heading: string): string =>
  heading
    .slice(0, 60)
    .toUpperCase()
    .normalize('NFD')
    .replace(/[^A-Z#]/g, '');

function columnNamed(heading: string): Column | undefined {
  if (looksLikeCall(heading.toUpperCase())) return undefined;
  const name = plainName(heading.replace(LOCAL_TIME, '')) || (LOCAL_TIME.test(heading) ? 'TIME' : '');
  const known = ADIF_NAMES.get(name) ?? named(name);
  if (known || !name) return known;
  const sent = namedBeside(name, SENT);
  return (sent && MINE[sent]) ?? namedBeside(name, RECEIVED) ?? namedTwice(heading);
}

/** `Canton/State` is one value, and `Locator / Kanton` an exchange. */
function namedTwice(heading: string): Column | undefined {
  const [first, ...others] = distinct(heading.split(/[/+&]/, 5).map((part) => named(plainName(part))));
  if (others.length === 0) return first;
  return [first, ...others].every((column) => column && column !== 'call' && MINE[column]) ? 'exchange' : undefined;
}

const namesSide = (heading: string): boolean => new RegExp(`^(${SENT}|${RECEIVED})$`).test(plainName(heading));

/** Headings in two rows: `Sent` and `Received` each stand above several columns. */
function underSides(upper: Row, lower: Row): Row | undefined {
  if (!upper.cells.some(namesSide) || lower.cells.some((cell) => /\d/.test(cell))) return undefined;
  const cells = Array.from(
    { length: Math.min(MAX_COLUMNS, Math.max(upper.cells.length, lower.cells.length)) },
    (_, at) => {
      const [above = '', below = ''] = [upper.cells.slice(0, at + 1).findLast(Boolean), lower.cells[at]];
      const column = named(plainName(below));
      const isSided = namesSide(above) && column && column !== 'call' && MINE[column];
      return isSided ? `${below} ${above}` : below || (upper.cells[at] ?? '');
    },
  );
  return { line: lower.line, cells };
}

/** Of two columns with the same bare heading, the first is what was sent, as on a log sheet. */
function columnsOf(headings: string[], assigned: Record<string, string>): (Column | undefined)[] {
  const columns = headings.map(
    (heading) => COLUMNS.find((column) => column === assigned[heading]) ?? columnNamed(heading),
  );
  const callAt = columns.indexOf('call');
  return columns.map((column, at) => {
    if (!column || assigned[headings[at] ?? ''] || !named(plainName(headings[at] ?? ''))) return column;
    const isRepeated = columns.lastIndexOf(column) > at;
    // A number before the call counts the rows.
    if (column === 'serial' && at < callAt)
      return isRepeated || columns.includes('sent-serial') ? 'ignored' : 'sent-serial';
    return isRepeated && (column === 'report' || column === 'serial') ? MINE[column] : column;
  });
}

export interface Table {
  separator: string;
  /** The rows above the headings. */
  titles: Row[];
  headings: Row;
  columns: (Column | undefined)[];
  /** The places of the columns that were known by their values. */
  inferred: number[];
  rows: Row[];
}

const SHAPES: [Column, (text: string) => boolean][] = [
  ['locator', (text) => isFullLocator(parseLocator(text) ?? '')],
  ['call', (text) => looksLikeCall(text.toUpperCase())],
  ['canton', (text) => cantonsNamed(text).length > 0],
];

/** What a column with an unknown heading holds, if the table lacks it. A value that never changes may be my own. */
function columnByValues(rows: Row[], at: number, columns: (Column | undefined)[]): Column | undefined {
  const values = rows.map(({ cells }) => cells[at] ?? '').filter((text) => /\w/.test(text));
  if (distinct(values).length < 2) return undefined;
  const [column] = SHAPES.find(([, fits]) => values.filter(fits).length * 4 >= values.length * 3) ?? [];
  return columns.includes(column) ? undefined : column;
}

const MAX_SAMPLED_ROWS = 200;

const SEPARATORS = [';', '\t', ',', '|'];

/** How far down the headings are looked for. */
const [MAX_TITLE_ROWS, MAX_TITLE_LENGTH, MAX_COLUMNS] = [30, 20_000, 200];

/** The row that names the most columns, two at least, under the separator that gives it. */
export function headingsIn(text: string): { separator: string; line: number } | undefined {
  const start = stripControlChars(text.slice(0, MAX_TITLE_LENGTH));
  const candidates = SEPARATORS.flatMap((separator) =>
    rowsOf(start, separator)
      .slice(0, MAX_TITLE_ROWS)
      .map(({ line, cells }) => {
        const known = new Set(
          cells.length > 1 ? cells.slice(0, MAX_COLUMNS).flatMap((cell) => columnNamed(cell) ?? []) : [],
        );
        const isTitle = cells.some((cell) => looksLikeCall(cell.toUpperCase()) && !/^LOC\d/i.test(cell));
        return { separator, line, count: isTitle || !(known.has('call') || known.size > 2) ? 0 : known.size };
      }),
  );
  return maxBy(candidates, ({ count }) => (count > 1 ? count : -Infinity));
}

/** `assigned` holds what the user says that a heading means. */
export function tableIn(text: string, assigned: Record<string, string> = {}): Table | undefined {
  const found = headingsIn(text);
  if (!found) return undefined;
  const all = rowsOf(stripControlChars(text), found.separator).filter(({ cells }) =>
    cells.some((cell) => /[^\s:|-]/.test(cell)),
  );
  const foundAt = all.findIndex(({ line }) => line === found.line);
  const [before, row, after] = [all[foundAt - 1], all[foundAt], all[foundAt + 1]];
  if (!row) return undefined;
  const withNext = after && underSides(row, after);
  const headings = withNext ?? (before && underSides(before, row)) ?? row;
  const at = withNext ? foundAt + 1 : foundAt;
  const rows = all.slice(at + 1).filter(({ cells }) => cells.join() !== headings.cells.join());
  const columns = columnsOf(headings.cells.slice(0, MAX_COLUMNS), assigned);
  // A QTH is a town to some and a locator to others.
  const qthAt = columns.includes('locator') ? -1 : headings.cells.findIndex((cell) => plainName(cell) === 'QTH');
  if (rows.some(({ cells }) => parseLocator(cells[qthAt] ?? ''))) columns[qthAt] = 'locator';
  const sample = rows.slice(0, MAX_SAMPLED_ROWS);
  const inferred = [...columns.keys()].filter((at) => {
    if (columns[at]) return false;
    columns[at] = columnByValues(sample, at, columns);
    return columns[at];
  });
  return { separator: found.separator, titles: all.slice(0, foundAt), headings, columns, inferred, rows };
}
