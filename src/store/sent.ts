import { compareText } from '../lib/lists';
import { canonicalJson, checksumOf } from '../lib/values';
import { isLive, type StoredLog, type StoredQso } from './records';

/** Changing these alters neither the score nor the file that was sent. */
export const FIELDS_OUTSIDE_ENTRY: readonly string[] = [
  'dial',
  'mailTo',
  'sent',
  'sentAs',
  'lastSerials',
  'otherEntries',
];

const BOOKKEEPING = ['changedAt', 'edits', 'isDeleted'];

const without = (record: object, fields: string[]): object =>
  Object.fromEntries(Object.entries(record).filter(([field]) => !fields.includes(field)));

/** The same on every device that holds the same log details and QSOs. */
export function contentChecksum(log: StoredLog, qsos: readonly StoredQso[]): string {
  const live = qsos.filter(isLive).sort((a, b) => compareText(a.id, b.id));
  const content = [
    without(log, [...BOOKKEEPING, ...FIELDS_OUTSIDE_ENTRY]),
    live.map((qso) => without(qso, BOOKKEEPING)),
  ];
  return checksumOf(canonicalJson(content) ?? '');
}

/** A log counts as sent only while it holds what was sent. */
export function withSentState(log: StoredLog, qsos: readonly StoredQso[]): StoredLog {
  if (!log.sentAs) return log.sent ? { ...log, sent: undefined } : log;
  return { ...log, sent: log.sentAs === contentChecksum(log, qsos) ? 'yes' : 'outdated' };
}

/** Format 1 marked a log as sent without saying what it held. */
export function withSentChecksum(log: StoredLog, qsos: readonly StoredQso[]): StoredLog {
  if (!log.sent || log.sentAs) return log;
  return { ...log, sentAs: log.sent === 'yes' ? contentChecksum(log, qsos) : 'unknown' };
}
