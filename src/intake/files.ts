import type { LogFile } from '../formats/format';
import { groupBy, sumOf } from '../lib/lists';
import type { Instant } from '../radio/time';
import type { Finding } from '../texts/finding';

/** A file as it was received. Inside a zip or a mail, its name is a path that starts with theirs. */
export interface ReceivedFile extends LogFile {
  /** Known only for what came by mail. */
  receivedAt?: Instant;
  sender?: string;
  /** The path of the mail that it came in. */
  mail?: string;
  /** Set for a log that a reply only quotes. */
  isQuoted?: boolean;
}

/** A file that cannot be used, with the reason. */
export interface RejectedFile {
  file: string;
  finding: Finding;
}

const hashes = new WeakMap<Uint8Array, string>();

/** Two multiplicative hashes of 32 bits each; nothing here has to withstand forgery. */
export function contentHash(bytes: Uint8Array): string {
  const known = hashes.get(bytes);
  if (known) return known;
  let [low, high] = [1, 2];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at] ?? 0;
    low = Math.imul(low ^ byte, 0x01000193);
    high = Math.imul(high + byte, 0x2c1b3c6d) ^ (high >>> 15);
  }
  const hash = `${(low >>> 0).toString(36)} ${(high >>> 0).toString(36)}`;
  hashes.set(bytes, hash);
  return hash;
}

/** Content and time of receipt. They stay the same when a mailbox is exported again or a file is renamed. */
export const deliveryOf = ({ bytes, receivedAt = 0 }: ReceivedFile): string =>
  `${contentHash(bytes)} ${receivedAt.toString(36)}`;

/** The id under which a file is stored. */
export const fingerprintOf = (file: ReceivedFile): string => `${deliveryOf(file)} ${file.name}`;

/** The `deliveryOf` a file of which only the id is left. */
export const deliveryIn = (fingerprint: string): string => fingerprint.split(' ', 3).join(' ');

export const baseName = (path: string): string => path.replace(/^.*[\\/]/, '');

/** The same for a file that is added twice, whichever folder, zip or mailbox it was in. */
export const fileKeyOf = (file: ReceivedFile): string => `${deliveryOf(file)} ${baseName(file.name)}`;

export const cameByMail = ({ mail, sender, receivedAt }: ReceivedFile): boolean =>
  (mail ?? sender ?? receivedAt) !== undefined;

const LOG_NAME = /\.(edi|adif?|adx|cbr|cab|log|stf)(\.\w+)?$/i;
/** Outlook packs attachments into `winmail.dat`. */
const UNOPENED_ARCHIVE = /\.(7z|rar|t?gz|tar|msg)$|winmail\.dat$/i;
const DOCUMENT_NAME = /\.(pdf|docx?|xlsx?|od[ts]|rtf|txt|csv|pages|numbers)$/i;
const PICTURE_NAME = /\.(jpe?g|png|gif|heic)$/i;
const LOG_WORD = /(^|[^a-z])log(?!o|in)/i;
const CALL = /(^|[^a-z])[a-z]{1,2}\d[a-z]{2,4}([^a-z\d]|$)/i;

export const isDocument = (path: string): boolean => DOCUMENT_NAME.test(path) || PICTURE_NAME.test(path);

/** The picture of a signature, saved along with the other attachments. */
export const isLogo = (path: string): boolean =>
  PICTURE_NAME.test(path) && /^image\d+\.|logo|signatur/i.test(baseName(path));

/** Whether a file that cannot be read was probably sent as a log: `HB9XYZ.edi`, `Log March.pdf`, `HB9XYZ.docx`. */
export function isNamedLikeLog(path: string): boolean {
  const name = baseName(path);
  if (LOG_NAME.test(name) || UNOPENED_ARCHIVE.test(name)) return true;
  return (isDocument(name) && LOG_WORD.test(name)) || (DOCUMENT_NAME.test(name) && CALL.test(name));
}

/** `log (2).edi` and `log(2).edi`, and Safari's `log-2.edi`. */
const DOWNLOAD_NUMBER = /(?: ?\((\d+)\)|-(\d\d?)(?=\.\w))(?=(?:\.\w+)*(?:[\\/]|$))/g;

/** Puts the downloads of one name into the order of their numbers. All other files keep their places. */
export function inDownloadOrder<Item>(items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const plainName = (item: Item) => nameOf(item).replace(DOWNLOAD_NUMBER, '').toLowerCase();
  const numberOf = (item: Item) =>
    sumOf([...nameOf(item).matchAll(DOWNLOAD_NUMBER)], ([, inBrackets, afterDash]) => Number(inBrackets ?? afterDash));
  const downloads = groupBy(
    items.toSorted((a, b) => numberOf(a) - numberOf(b)),
    plainName,
  );
  return items.map((item) => downloads.get(plainName(item))?.shift() ?? item);
}
