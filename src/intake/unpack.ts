import { MAX_BYTES, rejectIfTooLarge } from '../formats/limits';
import { error, FileRejectedError, type Finding } from '../texts/finding';
import type { ReceivedFile, RejectedFile } from './files';

const MEGABYTE = 1_000_000;

/** For one zip or mailbox with all that is nested in it. A night of 2,000 logs and 300,000 QSOs takes 17 MB. */
export const MAX_UNPACKED_BYTES = 200 * MEGABYTE;
const MAX_FILES = 20_000;
const MAX_DEPTH = 6;

/** How much of a file's start tells what it is. */
export const HEAD_BYTES = 32_768;

const tooLargeToUnpack = (): Finding =>
  error('unpacks-too-large', { megabytes: MAX_UNPACKED_BYTES / MEGABYTE, files: MAX_FILES });

export interface Unpacked {
  files: ReceivedFile[];
  rejected: RejectedFile[];
}

/** Known by content: mail programs save under any name. */
export function containerType(bytes: Uint8Array): 'zip' | 'mbox' | 'mail' | null {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (!/^(\xef\xbb\xbf)?[\w-]/.test(start)) return null;
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  if (/^From [^\r\n]*\r?\n[\w-]+:/.test(head)) return 'mbox';
  const header = head.split(/\r?\n\r?\n/, 1)[0] ?? '';
  const isHeader = header.split(/\r?\n/).every((line) => /^([!-9;-~]+:|\s|$)/.test(line));
  return isHeader && /^From:/im.test(header) && !/^START-OF-LOG:/im.test(header) ? 'mail' : null;
}

/** Needs only the start of a file, so that one that is too large is never read whole. A container may be larger than a log. */
export function rejectIfOverLimit(name: string, sizeBytes: number, head: Uint8Array): void {
  if (sizeBytes <= MAX_BYTES) return;
  if (containerType(head) === null) rejectIfTooLarge(name, sizeBytes);
  else if (sizeBytes > MAX_UNPACKED_BYTES) throw new FileRejectedError(tooLargeToUnpack());
}

async function contentsOf(
  { bytes }: ReceivedFile,
  countBytes: (bytes: number) => void,
): Promise<ReceivedFile[] | null> {
  const type = containerType(bytes);
  if (type === null) return null;
  if (type === 'zip') return (await import('./zip')).filesInZip(bytes, countBytes);
  const { filesInMail, mailsInMbox } = await import('./mail');
  if (type === 'mail') return filesInMail(bytes);
  return mailsInMbox(bytes).map((mail, index) => ({ name: `${index + 1}`, bytes: mail }));
}

/** Rejects the outermost file, and not only the one in which the limit was reached. */
class LimitExceededError extends FileRejectedError {
  constructor() {
    super(tooLargeToUnpack());
  }
}

/** Opens zips, mailboxes and mails down to the plain files. One that goes past the limit is rejected as a whole. */
export async function unpack(given: ReceivedFile | RejectedFile): Promise<Unpacked> {
  if ('finding' in given) return { files: [], rejected: [given] };
  const found: Unpacked = { files: [], rejected: [] };
  let bytesLeft = MAX_UNPACKED_BYTES;
  let filesLeft = MAX_FILES;
  const countBytes = (bytes: number) => {
    bytesLeft -= bytes;
    if (bytesLeft < 0) throw new LimitExceededError();
  };

  async function open(file: ReceivedFile, depth: number): Promise<void> {
    if (depth > MAX_DEPTH || filesLeft-- < 0) throw new LimitExceededError();
    try {
      const contents = await contentsOf(file, countBytes);
      if (!contents) found.files.push(file);
      else if (contents.length === 0) found.rejected.push({ file: file.name, finding: error('zip-empty') });
      const mail = file.mail ?? (contents && containerType(file.bytes) === 'mail' ? file.name : undefined);
      for (const inner of contents ?? []) {
        // A forwarded mail arrived when its wrapper did, but the answer goes to its author.
        const receivedAt = file.receivedAt ?? inner.receivedAt;
        const sender = inner.sender ?? file.sender;
        await open({ ...inner, name: `${file.name}/${inner.name}`, receivedAt, sender, mail }, depth + 1);
      }
    } catch (cause) {
      if (cause instanceof LimitExceededError || !(cause instanceof FileRejectedError)) throw cause;
      found.rejected.push({ file: file.name, finding: cause.finding });
    }
  }

  try {
    await open(given, 0);
    return found;
  } catch (cause) {
    if (!(cause instanceof LimitExceededError)) throw cause;
    return { files: [], rejected: [{ file: given.name, finding: cause.finding }] };
  }
}
