import { adif } from './adif';
import { cabrillo } from './cabrillo';
import { edi } from './edi';
import { type Format, isReadable } from './format';
import { sota } from './sota';
import { stf } from './stf';

/** The one table of formats. A key is the name that `--to` takes. */
export const FORMATS = { edi, cabrillo, stf, adif, sota } satisfies Record<string, Format>;

export type FormatId = keyof typeof FORMATS;

export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

export const READABLE_FORMATS = FORMAT_IDS.flatMap((id) => {
  const format: Format = FORMATS[id];
  return isReadable(format) ? { id, ...format } : [];
});

export const readableFormat = (id: FormatId): (typeof READABLE_FORMATS)[number] | undefined =>
  READABLE_FORMATS.find((format) => format.id === id);

export const LOG_EXTENSIONS = READABLE_FORMATS.flatMap(({ extensions }) => extensions);

export const READABLE_NAMES = READABLE_FORMATS.map(({ name }) => name).join(', ');
