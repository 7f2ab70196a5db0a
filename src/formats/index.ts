import { adif } from './adif';
import { adx } from './adx';
import { cabrillo } from './cabrillo';
import { edi } from './edi';
import type { Format, WritableFormat } from './format';
import { notes } from './notes';
import { sota } from './sota';
import { stf } from './stf';
import { table } from './table';

/** The one table of formats. The key of one that is written is the name that `--to` takes. */
export const FORMATS = { edi, cabrillo, stf, adif, adx, sota, table, notes } satisfies Record<string, Format>;

export type ReadableFormatId = keyof typeof FORMATS;

export type FormatId = {
  [Id in ReadableFormatId]: (typeof FORMATS)[Id] extends WritableFormat ? Id : never;
}[ReadableFormatId];

export const READABLE_FORMATS = (Object.keys(FORMATS) as ReadableFormatId[]).map(
  (id): Format & { id: ReadableFormatId } => ({ id, ...FORMATS[id] }),
);

export const formatOf = (id: ReadableFormatId): Format => FORMATS[id];

export const isWritable = (id: ReadableFormatId): id is FormatId => 'write' in FORMATS[id];

/** The formats that are written. */
export const FORMAT_IDS = READABLE_FORMATS.map(({ id }) => id).filter(isWritable);

export const READABLE_NAMES = READABLE_FORMATS.map(({ name }) => name).join(', ');

/** The endings that only logs have. */
export const LOG_EXTENSIONS = READABLE_FORMATS.flatMap(({ extensions }) => extensions).filter(
  (ending) => !['.csv', '.txt', '.xlsx'].includes(ending),
);
