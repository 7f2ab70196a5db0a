import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import type { LogFile } from '../../formats/format';
import { error, Refusal } from '../../radio/finding';
import { sumOf } from '../../radio/lists';

/** Deflate packs at most about 1,000 to 1, so one step cannot overshoot the limit by more than some 16 MB. */
const STEP_BYTES = 16_384;

/** What macOS adds to every zip. */
const isClutter = (name: string): boolean => /\/$|(^|\/)(__MACOSX\/|\.DS_Store$)/.test(name);

/** The sizes that the zip's directory promises. Reading it also shows that the zip is complete. */
function promisedSizes(zip: Uint8Array): number[] {
  const sizes: number[] = [];
  unzipSync(zip, {
    filter({ name, originalSize }) {
      if (!isClutter(name)) sizes.push(originalSize);
      return false;
    },
  });
  return sizes;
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

function inflateAll(zip: Uint8Array, spend: (bytes: number) => void): LogFile[] {
  const files: LogFile[] = [];
  const unzip = new Unzip((member) => {
    if (isClutter(member.name)) return;
    const chunks: Uint8Array[] = [];
    member.ondata = (trouble, chunk, isLast) => {
      if (trouble) throw trouble;
      spend(chunk.length);
      chunks.push(chunk);
      if (isLast) files.push({ name: member.name, bytes: joined(chunks) });
    };
    member.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += STEP_BYTES)
    unzip.push(zip.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= zip.length);
  return files;
}

/** `spend` hears of every byte that really comes out, whatever the zip says of itself, and throws at the limit. */
export function filesInZip(zip: Uint8Array, spend: (bytes: number) => void): LogFile[] {
  try {
    const promised = promisedSizes(zip);
    const files = inflateAll(zip, spend);
    const isWhole =
      files.length === promised.length && sumOf(files, ({ bytes }) => bytes.length) === sumOf(promised, (size) => size);
    if (isWhole) return files;
  } catch (trouble) {
    if (trouble instanceof Refusal) throw trouble;
  }
  throw new Refusal(error('zip-damaged'));
}
