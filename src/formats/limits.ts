import { error, Refusal } from '../radio/finding';

const MOST_MEGABYTES = 32;

export const MOST_BYTES = MOST_MEGABYTES * 1024 * 1024;

/** Lines, or the records of an ADIF file. */
export const MOST_RECORDS = 500_000;

/** Takes the size alone, so that a file can be refused before it is read. */
export function refuseIfTooLarge(name: string, sizeBytes: number): void {
  if (sizeBytes > MOST_BYTES) throw new Refusal(error('file-too-large', { file: name, limit: MOST_MEGABYTES }));
}

export function refuseIfTooLong(name: string, records: number): void {
  if (records > MOST_RECORDS) throw new Refusal(error('file-too-long', { file: name, limit: MOST_RECORDS }));
}
