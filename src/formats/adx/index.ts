// ADX is ADIF written as XML. Its records are flat, so the elements are found without building a tree.

import { warning } from '../../texts/finding';
import { logOf } from '../adif/read';
import { type AdifRecord, type Fields, lineCounter } from '../adif/scan';
import type { Format } from '../format';
import { rejectIfTooLong } from '../limits';
import type { ParseContext } from '../parse-context';
import { quoted } from '../plain-text';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const TOKEN = /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[([\s\S]*?)(?:\]\]>|$)|<(\/?)(\w+)([^<>]*)>|([^<]+)/g;

const unescaped = (text: string): string =>
  text.replace(/&(?:#(\d{1,6}|x[\da-f]{1,5})|(\w{2,4}));/gi, (whole, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );

/** `<APP PROGRAMID="N1MM" FIELDNAME="POINTS">` is APP_N1MM_POINTS, and `NAME_INTL` is `NAME` with any letters. */
function fieldName(element: string, attributes: string): string {
  const attribute = (name: string) => new RegExp(`${name}=["']([^"']*)`, 'i').exec(attributes)?.[1] ?? '';
  const name = element === 'APP' ? `APP_${attribute('PROGRAMID')}_${attribute('FIELDNAME')}` : attribute('FIELDNAME');
  return (name || element).toUpperCase().replace(/_INTL$/, '');
}

function* recordsIn(text: string, context: ParseContext): Generator<AdifRecord> {
  const lineAt = lineCounter(text);
  let fields: Fields = new Map();
  let [start, count, name, value] = [0, 0, '', ''];
  const close = (end: number, isHeader: boolean): AdifRecord => {
    rejectIfTooLong(context.file, ++count);
    context.progress(end, text.length);
    const source = { file: context.file, line: lineAt(start), text: quoted(text.slice(start, end)) };
    const record = { fields, source, isHeader };
    fields = new Map();
    return record;
  };
  for (const { 1: literal, 2: isEnd, 3: tag = '', 4: attributes = '', 5: characters, index } of text.matchAll(TOKEN)) {
    const element = tag.toUpperCase();
    if (!element) value += literal ?? unescaped(characters ?? '');
    else if (element === 'RECORD' || element === 'HEADER') {
      if (fields.size > 0) yield close(index, !fields.has('CALL') && (element === 'HEADER' || !isEnd));
      start = index;
    } else if (!isEnd) [name, value] = [fieldName(element, attributes), ''];
    else if (name && !['ADX', 'RECORDS'].includes(element) && value.trim()) fields.set(name, { value: value.trim() });
  }
  if (fields.size > 0) yield close(text.length, false);
  if (!/<\/ADX>/i.test(text)) context.add(warning('log-unfinished', { mark: '</ADX>' }));
}

export const adx: Format = {
  name: 'ADX',
  extensions: ['.adx'],
  signature: /<ADX[\s>]/i,
  read: (text, context) => logOf(recordsIn(text, context), context),
  holdsGeneralLogs: true,
};
