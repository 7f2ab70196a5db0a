import { editionById } from '../../contests';
import { checksumOf } from '../../lib/values';
import type { Instant } from '../../radio/time';
import { error, FileRejectedError } from '../../texts/finding';
import { type Batch, TABLE_NAMES } from '../records';
import { isWellFormed } from './shapes';

const FORMAT = 'hilltop-backup';

/** Raised whenever records change shape. Every version has a fixture in tests/fixtures/stored/. */
export const BACKUP_VERSION = 2;

/** JSON has no bytes, so they travel as `{ "$bytes": base64 }`. */
function packBytes(_key: string, value: unknown): unknown {
  if (!(value instanceof Uint8Array)) return value;
  let binary = '';
  for (let at = 0; at < value.length; at += 8192) binary += String.fromCharCode(...value.subarray(at, at + 8192));
  return { $bytes: btoa(binary) };
}

function unpackBytes(_key: string, value: { $bytes?: unknown } | null): unknown {
  if (typeof value?.$bytes !== 'string') return value;
  const binary = atob(value.$bytes);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

export function writeBackup(records: Batch, madeAt: Instant): string {
  const body = JSON.stringify(records, packBytes);
  const head = JSON.stringify({ format: FORMAT, version: BACKUP_VERSION, madeAt, checksum: checksumOf(body) });
  return `${head.slice(0, -1)},"records":${body}}\n`;
}

function parse(text: string): Record<string, unknown> | null {
  try {
    return Object(JSON.parse(text, unpackBytes));
  } catch {
    return null;
  }
}

/** It stands at the head of the file, so the records need not be read again. */
export const backupTime = (text: string): Instant => Number(/"madeAt":\s*(\d+)/.exec(text)?.[1] ?? 0);

/** Gives all of the file's records, or throws a `FileRejectedError` that names it. */
export function readBackup(file: string, text: string): Batch {
  const backup = parse(text);
  const claimsToBeOurs = backup ? backup.format === FORMAT : text.slice(0, 100).includes(FORMAT);
  if (!claimsToBeOurs) throw new FileRejectedError(error('backup-foreign', { file }));
  const { version, checksum, records } = backup ?? {};
  if (typeof version === 'number' && version > BACKUP_VERSION)
    throw new FileRejectedError(error('backup-newer', { file }));
  const isIntact =
    (version === 1 || version === BACKUP_VERSION) &&
    checksum === checksumOf(JSON.stringify(records ?? null, packBytes));
  if (!isIntact || !isWellFormed(records)) throw new FileRejectedError(error('backup-damaged', { file }));
  const hasUnknownTable = Object.keys(records).some((name) => !TABLE_NAMES.some((known) => known === name));
  if (hasUnknownTable || records.logs?.some((log) => !editionById(log.rules) && !log.rulesFile)) {
    throw new FileRejectedError(error('backup-newer', { file }));
  }
  return records;
}
