import { LOG_EXTENSIONS, READABLE_NAMES } from '../formats';
import type { LogFile } from '../formats/format';
import { type Reading, readLog } from '../formats/read';
import { error, FileRejectedError } from '../texts/finding';
import type { RejectedFile } from './files';
import { containerType, type Unpacked, unpack } from './unpack';

export interface ReadFile extends Reading {
  name: string;
}

/** A file that is no log never stops the others. */
export function readFiles(
  files: LogFile[],
  onProgress?: (share: number) => void,
): { read: ReadFile[]; rejected: RejectedFile[] } {
  const read: ReadFile[] = [];
  const rejected: RejectedFile[] = [];
  for (const [index, file] of files.entries()) {
    try {
      const reading = readLog(file, onProgress && ((share) => onProgress((index + share) / files.length)));
      read.push({ ...reading, name: file.name });
    } catch (cause) {
      if (!(cause instanceof FileRejectedError)) throw cause;
      rejected.push({ file: file.name, finding: cause.finding });
    }
  }
  return { read, rejected };
}

/** The name counts too, so that a damaged log is rejected with its cause and not skipped like a photo. */
const isMeantAsLog = (file: LogFile): boolean =>
  LOG_EXTENSIONS.some((extension) => file.name.toLowerCase().endsWith(extension)) || readFiles([file]).read.length > 0;

/** The readers take such a mail as it is, and its lines keep their numbers. */
function isPlainTextMail({ bytes }: LogFile): boolean {
  const wrapped = /^Content-(Type: *(multipart|message)|Transfer-Encoding: *base64)/im;
  return containerType(bytes) === 'mail' && !wrapped.test(new TextDecoder().decode(bytes));
}

const EMPTY_CONTAINERS = ['mail-without-log', 'zip-empty'];

/** The results list a reason under its file. On its own, the reason has to name the file. */
const namingItsFile = ({ file, finding }: RejectedFile): RejectedFile => ({
  file,
  finding: 'file' in finding.values ? finding : error('file-not-unpacked', { file }),
});

/** The logs in a file, zip, mail or mailbox, without photos and other files. If there are none, the reason is given. */
export async function logsIn(given: LogFile | RejectedFile): Promise<Unpacked> {
  if ('finding' in given) return { files: [], rejected: [namingItsFile(given)] };
  const unpacked = isPlainTextMail(given) ? { files: [given], rejected: [] } : await unpack(given);
  const files = unpacked.files.filter((file) => file === given || isMeantAsLog(file));
  const rejected = unpacked.rejected
    .filter(({ finding }) => !EMPTY_CONTAINERS.includes(finding.code))
    .map(namingItsFile);
  if (files.length + rejected.length > 0) return { files, rejected };
  return {
    files,
    rejected: [{ file: given.name, finding: error('file-no-log', { file: given.name, formats: READABLE_NAMES }) }],
  };
}
