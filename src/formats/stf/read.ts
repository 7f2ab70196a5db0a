import { assignPresent } from '../../lib/values';
import type { Log } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { warning } from '../../texts/finding';
import { dropStationWords, holdsQso, NOTHING } from '../exchange-words';
import { applyExtras, type Extra } from '../extras';
import { gatherFromLines, Header } from '../header';
import { type ParseContext, unwrapped } from '../parse-context';
import { wordsOf } from '../plain-text';
import { KNOWN_COLUMN, readQso } from './read-qso';
import { CLAIM_KEYWORDS, DEFAULT_COLUMNS, EXTRA_MARK, STATION_KEYWORDS, VOID_MARK } from './vocabulary';

type Section = 'outside' | 'header' | 'qsos' | 'qtcs';

const SECTIONS = new Map<string, Section>([
  ['STF1', 'header'],
  ['HEADER', 'header'],
  ['ENDHEADER', 'header'],
  ['QSOLIST', 'qsos'],
  ['QTCLIST', 'qtcs'],
  ['ENDQSOLIST', 'outside'],
  ['ENDQTCLIST', 'outside'],
]);

const MAX_COLUMNS = 60;

const ROW_START = /^\d{8}\s+\d{4}\s/;

const FREE_TEXT = /^(Contest|Category|Club|MailAddress|EMail|Power|Soapbox)$/i;

function readLines(text: string, header: Header, context: ParseContext): { qsos: Qso[]; extras: Extra[] } {
  const qsos: Qso[] = [];
  const extras: Extra[] = [];
  const continuesOrder = (start: string, rest: string) =>
    /^QsoOrder/i.test(start) && wordsOf(rest).every((word) => KNOWN_COLUMN.test(word)) ? `${start} ${rest}` : undefined;
  const written = unwrapped(context.linesOf(text), continuesOrder, context);
  const width = wordsOf(written.find((line) => /^QsoOrder/i.test(line.text))?.text).length - 1;
  const isRest = (start: string, rest: string) =>
    ROW_START.test(start) &&
    !ROW_START.test(rest) &&
    !/^(#|End|Q[st][oc])/i.test(rest) &&
    wordsOf(`${start} ${rest}`).length === width;
  const lines = unwrapped(written, (start, rest) => (isRest(start, rest) ? `${start} ${rest}` : undefined), context);
  let columns: string[] | undefined;
  let section: Section = 'outside';
  for (const [at, source] of lines.entries()) {
    context.progress(at, lines.length);
    const [, keyword = '', value = ''] = /^([A-Z][\w-]*):?(?:\s+(.*))?$/i.exec(source.text) ?? [];
    const next = SECTIONS.get(keyword.toUpperCase());
    const startsWith = (mark: string) => source.text.slice(0, mark.length).toUpperCase() === mark.toUpperCase();
    const isComment = startsWith('#') && !startsWith(VOID_MARK) && !startsWith(EXTRA_MARK);
    const isRow = !next && !isComment && (section === 'qsos' || ROW_START.test(source.text));
    const mayQuoteQso = isRow || startsWith(EXTRA_MARK) || FREE_TEXT.test(keyword) || (section === 'qtcs' && !next);
    if (next) section = next;
    const isCommentedOut = isComment && /^# ?\d+ \d{4} /.test(source.text);
    if (isCommentedOut || (!mayQuoteQso && holdsQso(source.text))) context.unknownLine(source);
    else if (next) continue;
    else if (startsWith(EXTRA_MARK)) extras.push({ value: source.text.slice(EXTRA_MARK.length), source });
    else if (isComment) header.add('Soapbox', source.text.slice(1).trim(), source);
    else if (/^QsoOrder$/i.test(keyword)) columns = wordsOf(value).slice(0, MAX_COLUMNS);
    else if (section === 'qtcs') header.add('QtcList', source.text, source);
    else if (isRow) {
      if (!columns) context.deviation('record-shape', source);
      const qso = readQso(source, columns ?? DEFAULT_COLUMNS, context);
      if (qso) qsos.push(qso);
    } else if (section === 'outside') context.deviation('text-outside-log', source);
    else if (keyword) header.add(keyword, value === NOTHING ? '' : value, source);
    else context.unknownLine(source);
  }
  if (section !== 'outside') context.add(warning('log-unfinished', { mark: 'EndQsoList' }));
  return { qsos, extras };
}

export function readStf(text: string, context: ParseContext): Log {
  const header = new Header(context);
  const { qsos, extras } = readLines(text, header, context);
  const [name, ...address] = header.takeValues('MailAddress');
  const log = assignPresent<Log>(
    { station: assignPresent(header.takeStation(STATION_KEYWORDS), { name, street: address.join(', ') }), qsos },
    {
      contestName: header.take('Contest'),
      categoryName: header.take('Category'),
      claimedScore: header.takeCount('ClaimedScore'),
      remarks: header.takeValues('Soapbox'),
    },
  );
  for (const keyword of CLAIM_KEYWORDS) header.takeAll(keyword);
  gatherFromLines(log, context);
  applyExtras(log, extras, context);
  dropStationWords(log);
  return assignPresent(log, { foreign: header.rest('stf') });
}
