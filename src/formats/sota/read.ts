import { groupBy } from '../../lib/lists';
import { parseCanton } from '../../radio/canton';
import { parseLocator } from '../../radio/exchange';
import type { Log } from '../../radio/log';
import { activationName, OTHER_MODE_FIELD, summitOf } from '../../radio/summit';
import { warning } from '../../texts/finding';
import { logOf } from '../adif/read';
import type { AdifRecord } from '../adif/scan';
import { rowsOf } from '../csv';
import type { ParseContext } from '../parse-context';
import { wordsOf } from '../plain-text';

export const ROW_START = /^"?V2"? ?([,;\t])/im;

/** The format serves nothing else, so it says what the log is for. */
export const TITLE = 'SOTA';

/** The columns after `V2`, by their ADIF names. */
const COLUMNS = ['STATION_CALLSIGN', 'MY_SOTA_REF', 'QSO_DATE', 'TIME_ON', 'BAND', 'MODE', 'CALL', 'SOTA_REF'];

const ADIF_MODES = new Map([
  ['DV', 'DIGITALVOICE'],
  ['OTHER', ''],
]);

function fieldsOf([, ...cells]: string[]): AdifRecord['fields'] {
  const values = new Map(COLUMNS.map((name, at) => [name, cells[at] ?? '']));
  const [band = '', mode = ''] = [values.get('BAND'), values.get('MODE')];
  if (/^\d+[.,]\d\d/.test(band)) values.set('FREQ', band.replace(/ ?MHz/i, '')).delete('BAND');
  values.set('MODE', ADIF_MODES.get(mode.toUpperCase()) ?? mode);
  if (mode.toUpperCase() === 'OTHER') values.set(OTHER_MODE_FIELD, 'OTHER');
  // There is no column for a locator, so it starts the comment.
  const words = wordsOf(cells.slice(COLUMNS.length).filter(Boolean).join(', '));
  if (parseLocator(words[0] ?? '')) values.set('GRIDSQUARE', words.shift() ?? '');
  if (values.has('GRIDSQUARE') && words.length === 1 && parseCanton(words[0] ?? ''))
    values.set('STATE', words.pop() ?? '');
  values.set('COMMENT', words.join(' '));
  return new Map([...values].map(([name, value]) => [name, { value }]));
}

function summitsOnSeveralDays({ station, qsos }: Log): string[] {
  const timed = qsos.filter(({ time }) => time !== null);
  return [...groupBy(timed, (qso) => summitOf(station, qso))].flatMap(([summit, some]) =>
    summit && new Set(some.map((qso) => activationName(station, qso))).size > 1 ? summit : [],
  );
}

export function readSota(text: string, context: ParseContext): Log {
  const separator = ROW_START.exec(text)?.[1] ?? ',';
  context.dateOrder ??= 'day-first';
  context.isFromSpreadsheet = true;
  const records = context.linesOf(text).flatMap((source): AdifRecord[] => {
    const cells = rowsOf(source.text, separator)[0]?.cells ?? [];
    if (cells[0]?.toUpperCase() === 'V2' && cells.length > 7)
      return [{ fields: fieldsOf(cells), source, isHeader: false }];
    if (/^"?V2|[A-Z]\d[A-Z].*\d{4}/i.test(source.text)) context.unreadable(source);
    else if (cells.some(Boolean)) context.deviation('text-outside-log', source);
    return [];
  });
  const log = { ...logOf(records, context), contestName: TITLE };
  for (const summit of summitsOnSeveralDays(log)) context.add(warning('sota-several-days', { summit }));
  return log;
}
