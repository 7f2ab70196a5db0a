import { error, FileRejectedError } from '../texts/finding';

const MAX_MEGABYTES = 32;

export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

/** Lines, or the records of an ADIF file. */
export const MAX_RECORDS = 500_000;

/** Takes the size alone, so that a file can be rejected before it is read. */
export function rejectIfTooLarge(name: string, sizeBytes: number): void {
  if (sizeBytes > MAX_BYTES) throw new FileRejectedError(error('file-too-large', { file: name, limit: MAX_MEGABYTES }));
}

export function rejectIfTooLong(name: string, records: number): void {
  if (records > MAX_RECORDS) throw new FileRejectedError(error('file-too-long', { file: name, limit: MAX_RECORDS }));
}
