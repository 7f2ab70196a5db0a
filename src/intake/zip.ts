import { Unzip, type UnzipFileInfo, UnzipInflate, unzipSync } from 'fflate';
import type { LogFile } from '../formats/format';
import { sumOf } from '../lib/lists';
import { error, FileRejectedError } from '../texts/finding';

/** Deflate packs at most about 1,000 to 1, so one step cannot overshoot the limit by more than some 16 MB. */
const STEP_BYTES = 16_384;

/** What macOS adds to every zip. */
const isSystemFile = (name: string): boolean => /\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(name);

/** Word, Excel and OpenDocument files are zips too, but nobody wants their parts listed. */
const isPartOfDocument = (name: string): boolean => name === '[Content_Types].xml' || name === 'META-INF/manifest.xml';

/** What the zip's directory promises. Reading it also shows that the zip is complete. */
function directoryOf(zip: Uint8Array): UnzipFileInfo[] {
  const members: UnzipFileInfo[] = [];
  unzipSync(zip, {
    filter(member) {
      if (!isSystemFile(member.name)) members.push(member);
      return false;
    },
  });
  return members;
}

function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(sumOf(chunks, ({ length }) => length));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Reads from front to back, and so can stop at the limit whatever the zip says of itself. Null where it loses its way. */
function inflateInSteps(zip: Uint8Array, countBytes: (bytes: number) => void): LogFile[] | null {
  const files: LogFile[] = [];
  const unzip = new Unzip((member) => {
    if (isSystemFile(member.name)) return;
    const chunks: Uint8Array[] = [];
    member.ondata = (cause, chunk, isLast) => {
      if (cause) throw cause;
      countBytes(chunk.length);
      chunks.push(chunk);
      if (isLast) files.push({ name: member.name, bytes: joined(chunks) });
    };
    member.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < zip.length; at += STEP_BYTES)
      unzip.push(zip.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= zip.length);
    return files;
  } catch (cause) {
    if (cause instanceof FileRejectedError) throw cause;
    return null;
  }
}

/** Mail services write zips that state no sizes up front. One that holds another zip can be read only by its directory. */
function inflateByDirectory(zip: Uint8Array): LogFile[] {
  return Object.entries(unzipSync(zip, { filter: ({ name }) => !isSystemFile(name) })).map(([name, bytes]) => ({
    name,
    bytes,
  }));
}

/** `spend` hears of every byte that comes out, and throws at the limit. Null for a document that is no archive. */
export function filesInZip(zip: Uint8Array, countBytes: (bytes: number) => void): LogFile[] | null {
  try {
    const members = directoryOf(zip);
    if (members.some(({ name }) => isPartOfDocument(name))) return null;
    const promised = sumOf(members, ({ originalSize }) => originalSize);
    let files = inflateInSteps(zip, countBytes);
    if (files?.length !== members.length) {
      countBytes(promised);
      files = inflateByDirectory(zip);
    }
    if (files.length === members.length && sumOf(files, ({ bytes }) => bytes.length) === promised) return files;
  } catch (cause) {
    if (cause instanceof FileRejectedError) throw cause;
  }
  throw new FileRejectedError(error('zip-damaged'));
}
