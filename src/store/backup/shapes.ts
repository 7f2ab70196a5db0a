import { type Fields, isGroup } from '../../lib/values';
import { type Batch, DEFAULT_SETTINGS } from '../records';

const kindOf = (value: unknown): string => (value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value);

/** `kinds` names, for each field, the kinds of value that it may hold. */
const has = (record: unknown, kinds: Record<string, string>): boolean =>
  isGroup(record) && Object.entries(kinds).every(([field, kind]) => kind.includes(kindOf(record[field])));

const isSetting = ({ id, value, isDeleted }: Fields): boolean => {
  const usual = (DEFAULT_SETTINGS as unknown as Fields)[String(id)];
  return Boolean(isDeleted) || usual === undefined || kindOf(usual) === kindOf(value);
};

const hasWellFormedEdits = ({ edits = {} }: Fields): boolean =>
  isGroup(edits) &&
  Object.values(edits).every((stamps) => Array.isArray(stamps) && stamps.every((stamp) => typeof stamp === 'string'));

const SHAPES: Record<string, (record: Fields) => boolean> = {
  settings: isSetting,
  logs: (log) =>
    has(log, { rules: 'string', series: 'string', category: 'string' }) &&
    has(log.station, { call: 'string' }) &&
    Object.values(log.otherEntries ?? {}).every((entry) => has(entry, { rules: 'string', category: 'string' })) &&
    !Number.isNaN(Date.parse(`${log.day}T00:00:00Z`)),
  qsos: (qso) =>
    has(qso, { logId: 'string', position: 'number', call: 'string', sent: 'object', received: 'object' }) &&
    has(qso, { time: 'number null', band: 'string null', mode: 'string null' }),
  changes: (change) => has(change, { logId: 'string', madeAt: 'number', kind: 'string', qsos: 'list' }),
  summits: ({ isDeleted, summits }) =>
    Boolean(isDeleted) ||
    (Array.isArray(summits) &&
      summits.every((summit) => has(summit, { reference: 'string', name: 'string', lat: 'number', lon: 'number' }))),
  conflicts: (conflict) => has(conflict, { recordId: 'string', path: 'string' }),
};

/** Whether every record has the fields that the app relies on. */
export const isWellFormed = (records: unknown): records is Batch =>
  isGroup(records) &&
  Object.entries(records).every(
    ([table, list]) =>
      Array.isArray(list) &&
      list.every(
        (record) =>
          has(record, { id: 'string', changedAt: 'number' }) &&
          hasWellFormedEdits(record) &&
          (SHAPES[table]?.(record) ?? true),
      ),
  );
