import { type Batch, DEFAULT_SETTINGS } from '../records';

type Fields = Record<string, unknown>;

const kindOf = (value: unknown): string => (value === null ? 'null' : Array.isArray(value) ? 'list' : typeof value);

const isObject = (value: unknown): value is Fields => kindOf(value) === 'object';

/** `kinds` names, for each field, the kinds of value that it may hold. */
const has = (record: unknown, kinds: Record<string, string>): boolean =>
  isObject(record) && Object.entries(kinds).every(([field, kind]) => kind.includes(kindOf(record[field])));

const isSetting = ({ id, value, isDeleted }: Fields): boolean => {
  const usual = (DEFAULT_SETTINGS as unknown as Fields)[String(id)];
  return Boolean(isDeleted) || usual === undefined || kindOf(usual) === kindOf(value);
};

const SHAPES: Record<string, (record: Fields) => boolean> = {
  settings: isSetting,
  logs: (log) =>
    has(log, { rules: 'string', series: 'string', category: 'string' }) &&
    has(log.station, { call: 'string' }) &&
    !Number.isNaN(Date.parse(`${log.day}T00:00:00Z`)),
  qsos: (qso) =>
    has(qso, { logId: 'string', position: 'number', call: 'string', sent: 'object', received: 'object' }) &&
    has(qso, { time: 'number null', band: 'string null', mode: 'string null' }),
  changes: (change) => has(change, { logId: 'string', madeAt: 'number', kind: 'string', qsos: 'list' }),
};

/** Whether every record has the fields that the app relies on. */
export const isWellFormed = (records: unknown): records is Batch =>
  isObject(records) &&
  Object.entries(records).every(
    ([table, list]) =>
      Array.isArray(list) &&
      list.every((record) => has(record, { id: 'string', changedAt: 'number' }) && (SHAPES[table]?.(record) ?? true)),
  );
