import { readFiles } from '../../checking/read-files';
import type { LogFile } from '../../formats/format';
import { unpack, wrappingOf } from './unpack';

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
  const { files } = await unpack(file);
  const logs = files.filter((attached) => readFiles([attached]).read.length > 0);
  return logs.length > 0 ? logs : [file];
}
