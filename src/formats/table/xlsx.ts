import { maxBy, sumOf } from '../../lib/lists';
import { error, FileRejectedError } from '../../texts/finding';
import type { LogFile } from '../format';
import { rejectIfTooLarge } from '../limits';
import { headingsIn } from './headings';

/** A time without a date lies on a spreadsheet's day zero. Its fraction of a day may fall just short of the minute. */
function cellText(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? '').replace(/\s+/g, ' ');
  const [day = '', clock = ''] = new Date(Math.round(cell.getTime() / 1000) * 1000)
    .toISOString()
    .slice(0, 19)
    .split('T');
  return day < '1905' ? clock : `${day} ${clock}`.replace(' 00:00:00', '');
}

/** The size of a workbook's XML once unpacked; null for any other zip. */
async function workbookSize(bytes: Uint8Array): Promise<number | null> {
  const { unzipSync } = await import('fflate');
  const members: { name: string; originalSize: number }[] = [];
  try {
    unzipSync(bytes, { filter: (member) => members.push(member) < 0 });
  } catch {
    return null;
  }
  const parts = members.filter(({ name }) => name.endsWith('.xml'));
  return parts.some(({ name }) => name === 'xl/workbook.xml') ? sumOf(parts, ({ originalSize }) => originalSize) : null;
}

/** Turns an .xlsx file into the text of its longest table, as if its cells had been pasted. Any other file stays as it is. */
export async function withSheetsAsText<File extends LogFile>(file: File): Promise<File> {
  const { name, bytes } = file;
  const size = String.fromCharCode(...bytes.subarray(0, 2)) === 'PK' ? await workbookSize(bytes) : null;
  if (size === null) return file;
  rejectIfTooLarge(name, size);
  const { default: readSheets } = await import('read-excel-file/universal');
  try {
    const sheets = await readSheets(new Uint8Array(bytes).buffer);
    const texts = sheets.map(({ data }) =>
      data.map((row) => row.map((cell) => cellText(cell).replaceAll('"', '')).join('\t')).join('\n'),
    );
    const tables = texts.filter(headingsIn);
    const text = maxBy(tables.length > 0 ? tables : texts, ({ length }) => length) ?? '';
    const skipped = sheets
      .filter((_, at) => texts[at] !== text && tables.includes(texts[at] ?? ''))
      .map(({ sheet }) => sheet);
    return { ...file, bytes: new TextEncoder().encode(text), skippedSheets: skipped };
  } catch {
    throw new FileRejectedError(error('file-not-unpacked', { file: name }));
  }
}
