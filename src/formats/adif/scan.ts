import type { SourceLine } from '../../radio/qso';
import { warning } from '../../texts/finding';
import { rejectIfTooLong } from '../limits';
import type { ParseContext } from '../parse-context';
import { quoted } from '../plain-text';
import { endOfValue } from './lengths';

/** By upper-case name. `type` is the letter after the length, where there is one. */
export type Fields = Map<string, { value: string; type?: string }>;

export interface AdifRecord {
  fields: Fields;
  source: SourceLine;
  isHeader: boolean;
}

/** A record has each of these once, so a second one shows a lost `<EOR>`. */
const QSO_FIELDS = ['CALL', 'QSO_DATE', 'TIME_ON'];

/** Without a length, a tag is markup in free text, unless it is one of these. */
const SCORED_FIELDS = [...QSO_FIELDS, 'BAND', 'MODE', 'GRIDSQUARE', 'STATE'];

const MAX_QUOTE_LENGTH = 600;

/** Gives the line of each position, asked for in rising order. */
export function lineCounter(text: string): (at: number) => number {
  const lineEnds = /\r{0,2}\n|\r/g;
  let line = 1;
  let next = lineEnds.exec(text);
  return (at) => {
    for (; next && next.index < at; next = lineEnds.exec(text)) line++;
    return line;
  };
}

export function* recordsIn(text: string, context: ParseContext): Generator<AdifRecord> {
  const tags = /< ?([A-Z][\w -]{0,80}?) ?(?:: ?(\d{1,9}) ?(?::([A-Z]?))?)?>/gi;
  const lineAt = lineCounter(text);
  let fields: Fields = new Map();
  let source: SourceLine = { file: context.file, line: 1, text: '' };
  let [start, count] = [0, 0];
  const close = (end: number, endsHeader: boolean): AdifRecord => {
    rejectIfTooLong(context.file, ++count);
    context.progress(end, text.length);
    source.text = text
      .slice(start, Math.min(end, start + MAX_QUOTE_LENGTH))
      .replace(/\s{2,}|[\r\n]/g, ' ')
      .trim();
    const record = { fields, source, isHeader: endsHeader && !(fields.has('CALL') && fields.has('QSO_DATE')) };
    fields = new Map();
    return record;
  };
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    const name = (tag[1] ?? '').toUpperCase();
    if (name === 'EOR' || name === 'EOH') {
      if (fields.size > 0) yield close(tags.lastIndex, name === 'EOH');
      continue;
    }
    if (!tag[2] && !SCORED_FIELDS.includes(name)) continue;
    const { end, isRight } = endOfValue(text, tags.lastIndex, name, Number(tag[2] ?? Infinity));
    const value = text.slice(tags.lastIndex, end).trim();
    if (fields.has(name) && QSO_FIELDS.includes(name)) {
      context.add(warning('log-unfinished', { mark: '<EOR>' }), source);
      yield close(tag.index, false);
    }
    if (fields.size === 0) {
      start = tag.index;
      source = { file: context.file, line: lineAt(start), text: '' };
    }
    if (!isRight) context.add(warning('field-length', { name, text: quoted(value) }), source);
    const kept = fields.get(name)?.value;
    if (!kept) fields.set(name, { value, type: tag[3]?.toUpperCase() });
    else if (value && value !== kept) {
      context.add(warning('header-repeated', { name, text: quoted(value), kept: quoted(kept) }), source);
    }
    tags.lastIndex = end;
  }
  if (fields.size === 0) return;
  const isQso = QSO_FIELDS.some((name) => fields.has(name));
  context.add(warning('log-unfinished', { mark: '<EOR>' }), source);
  yield close(text.length, !isQso);
}
