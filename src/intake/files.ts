import type { LogFile } from '../formats/format';
import type { Instant } from '../radio/time';
import type { Finding } from '../texts/finding';

/** A file as it was received. Inside a zip or a mail, its name is a path that starts with theirs. */
export interface ReceivedFile extends LogFile {
  /** Known only for what came by mail. */
  receivedAt?: Instant;
  sender?: string;
}

/** A file that cannot be used, with the reason. */
export interface RejectedFile {
  file: string;
  finding: Finding;
}

/** Tells files apart by name, content and arrival, so that importing one again changes nothing. */
export function fingerprintOf({ name, bytes, receivedAt }: ReceivedFile): string {
  // Two multiplicative hashes of 32 bits each; nothing here has to withstand forgery.
  let [low, high] = [1, 2];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    low = Math.imul(low ^ byte, 0x01000193);
    high = Math.imul(high + byte, 0x2c1b3c6d) ^ (high >>> 15);
  }
  return [...[low >>> 0, high >>> 0, receivedAt ?? 0].map((part) => part.toString(36)), name].join(' ');
}
