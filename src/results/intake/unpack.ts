import { error, type Finding, Refusal } from '../../radio/finding';
import type { ReceivedFile, Unused } from './received';

const MEGABYTE = 1_000_000;

/** For one zip or mailbox with all that is nested in it. A night of 2,000 logs and 300,000 QSOs takes 17 MB. */
export const MOST_UNPACKED_BYTES = 200 * MEGABYTE;
const MOST_FILES = 20_000;
const MOST_LAYERS = 6;
const HEAD_BYTES = 32_768;

export const tooLargeToUnpack = (): Finding =>
  error('unpacks-too-large', { megabytes: MOST_UNPACKED_BYTES / MEGABYTE, files: MOST_FILES });

export interface Unpacked {
  files: ReceivedFile[];
  unused: Unused[];
}

/** Known by content: mail programs save under any name. */
export function wrappingOf(bytes: Uint8Array): 'zip' | 'mbox' | 'mail' | null {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  if (start.startsWith('PK\x03\x04') || start.startsWith('PK\x05\x06')) return 'zip';
  if (!/^(\xef\xbb\xbf)?[\w-]/.test(start)) return null;
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  if (/^From [^\r\n]*\r?\n[\w-]+:/.test(head)) return 'mbox';
  const header = head.split(/\r?\n\r?\n/, 1)[0] ?? '';
  const isHeader = header.split(/\r?\n/).every((line) => /^([!-9;-~]+:|\s|$)/.test(line));
  return isHeader && /^From:/im.test(header) && !/^START-OF-LOG:/im.test(header) ? 'mail' : null;
}

async function contentsOf({ bytes }: ReceivedFile, spend: (bytes: number) => void): Promise<ReceivedFile[] | null> {
  const wrapping = wrappingOf(bytes);
  if (wrapping === null) return null;
  if (wrapping === 'zip') return (await import('./zip')).filesInZip(bytes, spend);
  const { filesInMail, mailsInMbox } = await import('./mail');
  if (wrapping === 'mail') return filesInMail(bytes);
  return mailsInMbox(bytes).map((mail, index) => ({ name: `${index + 1}`, bytes: mail }));
}

/** Refuses the outermost file, and not only the one in which the limit was reached. */
class PastLimit extends Refusal {
  constructor() {
    super(tooLargeToUnpack());
  }
}

/** Opens zips, mailboxes and mails down to the plain files. One that goes past the limit is refused as a whole. */
export async function unpack(given: ReceivedFile): Promise<Unpacked> {
  const found: Unpacked = { files: [], unused: [] };
  let bytesLeft = MOST_UNPACKED_BYTES;
  let filesLeft = MOST_FILES;
  const spend = (bytes: number) => {
    bytesLeft -= bytes;
    if (bytesLeft < 0) throw new PastLimit();
  };

  async function open(file: ReceivedFile, layer: number): Promise<void> {
    if (layer > MOST_LAYERS || filesLeft-- < 0) throw new PastLimit();
    try {
      const contents = await contentsOf(file, spend);
      if (!contents) found.files.push(file);
      else if (contents.length === 0) found.unused.push({ file: file.name, finding: error('zip-empty') });
      for (const inner of contents ?? []) {
        // A forwarded mail arrived when its wrapper did, but the answer goes to its author.
        const receivedAt = file.receivedAt ?? inner.receivedAt;
        const sender = inner.sender ?? file.sender;
        await open({ name: `${file.name}/${inner.name}`, bytes: inner.bytes, receivedAt, sender }, layer + 1);
      }
    } catch (trouble) {
      if (trouble instanceof PastLimit || !(trouble instanceof Refusal)) throw trouble;
      found.unused.push({ file: file.name, finding: trouble.finding });
    }
  }

  try {
    await open(given, 0);
    return found;
  } catch (trouble) {
    if (!(trouble instanceof PastLimit)) throw trouble;
    return { files: [], unused: [{ file: given.name, finding: trouble.finding }] };
  }
}
