import { readFiles } from '../../checking/read-files';
import type { LogFile } from '../../formats/format';
import { LOG_EXTENSIONS } from '../../formats/log-extensions';
import { error, Refusal } from '../../radio/finding';
import { unpack, wrappingOf } from './unpack';

const HOLDS_NOTHING = ['mail-without-log', 'zip-empty'];

/** The name counts too, so that a damaged log is refused with its cause and not passed over like a photo. */
const isMeantAsLog = (file: LogFile): boolean =>
  LOG_EXTENSIONS.some((extension) => file.name.toLowerCase().endsWith(extension)) || readFiles([file]).read.length > 0;

function isEncodedMail({ bytes }: LogFile): boolean {
  const wrapping = wrappingOf(bytes);
  if (wrapping !== 'mail' && wrapping !== 'mbox') return false;
  return /^Content-Transfer-Encoding: *base64/im.test(new TextDecoder().decode(bytes));
}

/**
 * The logs that a saved mail holds in base64, without its photos and signatures. Any other file stands for itself,
 * so that the lines of a log pasted into a mail keep their numbers.
 */
export async function logsIn(file: LogFile): Promise<LogFile[]> {
  if (!isEncodedMail(file)) return [file];
  const { files, unused } = await unpack(file);
  const unopened = unused.find(({ finding }) => !HOLDS_NOTHING.includes(finding.code));
  if (unopened) throw new Refusal(error('file-not-unpacked', { file: unopened.file }));
  const logs = files.filter(isMeantAsLog);
  return logs.length > 0 ? logs : [file];
}
