import { assignPresent } from '../../lib/values';
import { isInSwitzerland, looksLikeCall } from '../../radio/call-sign';
import { parseCanton } from '../../radio/canton';
import { isFullLocator } from '../../radio/locator';
import type { CategoryTags, Log, Station } from '../../radio/log';
import type { SourceLine } from '../../radio/qso';
import { warning } from '../../texts/finding';
import { CATEGORY_TAGS } from '../details';
import { dropStationWords, holdsQso } from '../exchange-words';
import { applyExtras } from '../extras';
import { gatherFromLines, Header, isListenerLog } from '../header';
import { type ParseContext, unwrapped } from '../parse-context';
import { wordsOf } from '../plain-text';
import { isSymmetrical } from './layout';
import { type QsoLine, readQsos } from './read-qsos';
import { EXTRA_TAG, isStandard, STATION_TAGS } from './vocabulary';

const TAGGED = /^([A-Z][\w-]{0,40})\s{0,40}:(.*)$/i;

/** A QSO line that lost its colon or its whole tag. */
const UNTAGGED_QSO = /^(?:(X-QSO|QSO)\W\s*)?([\d.G]{2,9}\s+[A-Z]{2,4}\s+\d{4}-\d\d-\d\d\s.*)$/i;

const hasQsoTime = (text: string): boolean => /\d{4}-\d\d-\d\d\s+\d{4}\s+\w/.test(text);

/** Version 2 names operator and transmitters in one word. */
const VERSION_2_WORDS = new Map<string, CategoryTags>([
  ['MULTI-ONE', { operator: 'MULTI-OP', transmitter: 'ONE' }],
  ['MULTI-SINGLE', { operator: 'MULTI-OP', transmitter: 'ONE' }],
  ['MULTI-TWO', { operator: 'MULTI-OP', transmitter: 'TWO' }],
  ['MULTI-MULTI', { operator: 'MULTI-OP', transmitter: 'UNLIMITED' }],
  ['MULTI-LIMITED', { operator: 'MULTI-OP', transmitter: 'LIMITED' }],
  ['MULTI-UNLIMITED', { operator: 'MULTI-OP', transmitter: 'UNLIMITED' }],
  ['SINGLE-OP-ASSISTED', { operator: 'SINGLE-OP', assisted: 'ASSISTED' }],
  ['SINGLE-OP-PORTABLE', { operator: 'SINGLE-OP' }],
]);

/** Several QSOs where a line end was lost between them. The second starts at its tag, or else at its frequency. */
function splitJoinedLines(source: SourceLine, context: ParseContext): SourceLine[] {
  if (source.text.length < 80 || !/^(X-)?QSO/i.test(source.text)) return [source];
  const parts = source.text
    .replace(/(?:X-)?QSO:/gi, '\n$&')
    .trim()
    .split('\n');
  const second = parts.length > 1 ? undefined : [...source.text.matchAll(/(\S{1,9} {1,9}){0,2}\d{4}-\d\d-/g)][1];
  if (second) parts.splice(0, 1, source.text.slice(0, second.index), source.text.slice(second.index));
  if (parts.length > 1) context.deviation('record-shape', source);
  return parts.map((text) => ({ ...source, text: text.trim() }));
}

function sortLines(lines: SourceLine[], context: ParseContext): { header: Header; qsoLines: QsoLine[] } {
  const header = new Header(context);
  const qsoLines: QsoLine[] = [];
  const isStart = ({ text }: SourceLine) => /^START.OF.LOG/i.test(text);
  let isInside = !lines.some(isStart);
  let isEnded = false;
  for (const source of lines.flatMap((line) => splitJoinedLines(line, context))) {
    const [, name = '', value = ''] = TAGGED.exec(source.text) ?? [];
    const tag = name.toUpperCase();
    const untagged = tag ? null : UNTAGGED_QSO.exec(source.text);
    if (untagged) {
      context.deviation('record-shape', source);
      qsoLines.push({ source, value: untagged[2] ?? '', isVoid: untagged[1]?.toUpperCase() === 'X-QSO' });
    } else if (tag === 'QSO' || tag === 'X-QSO') qsoLines.push({ source, value, isVoid: tag === 'X-QSO' });
    else if (isStart(source)) isInside = true;
    else if (/^END.OF.LOG/i.test(source.text)) {
      // Two files joined without a line end between them.
      isInside = /START.OF.LOG/i.test(source.text);
      isEnded = true;
    } else if (!isStandard(tag, value) && hasQsoTime(source.text)) context.unreadable(source);
    else if (!isStandard(tag, value) && holdsQso(source.text)) context.unknownLine(source);
    else if (!isInside) context.deviation('text-outside-log', source);
    else if (tag) header.add(tag, value.trim(), source);
    else context.unknownLine(source);
  }
  if (!isEnded) context.add(warning('log-unfinished', { mark: 'END-OF-LOG:' }));
  return { header, qsoLines };
}

function readTags(header: Header, category: string | undefined): CategoryTags | undefined {
  const tags: CategoryTags = {};
  for (const word of wordsOf(category?.toUpperCase().replaceAll(',', ' '))) {
    const tag = CATEGORY_TAGS.find((known) => isStandard(`CATEGORY-${known.toUpperCase()}`, word));
    Object.assign(tags, VERSION_2_WORDS.get(word) ?? (tag && { [tag]: word }));
  }
  for (const tag of CATEGORY_TAGS) {
    const value = (header.take(`CATEGORY-${tag}`) ?? header.take(`X-CATEGORY-${tag}`))?.toUpperCase();
    if (value) Object.assign(tags, VERSION_2_WORDS.get(value) ?? { [tag]: value });
  }
  return Object.keys(tags).length > 0 ? tags : undefined;
}

function readStation(header: Header): Station {
  const operators = header.takeValues('OPERATORS').join(' ');
  const station = header.takeStation(STATION_TAGS);
  const location = header.peek('LOCATION')?.value.toUpperCase();
  return assignPresent(station, {
    operators,
    dok: header.take('SPECIFIC')?.toUpperCase(),
    canton: parseCanton(location ?? '') && isInSwitzerland(station.call) ? location : undefined,
    street: header.takeValues('ADDRESS').join(', '),
  });
}

/** A comma in a header line is part of its text. */
export function cabrilloLineOf(cells: string[], separator: string): string {
  const [first = '', ...rest] = cells.filter(Boolean);
  const isText = separator === ',' && /^(?!(X-)?QSO)[\w-]+:./i.test(first);
  return [first, ...rest].join(isText ? ', ' : ' ');
}

/** A few words that are all calls, figures or cantons. With two calls, they would be another QSO. */
function isEndOfQso(text: string): boolean {
  const words = wordsOf(text.toUpperCase());
  const calls = words.filter((word) => looksLikeCall(word) && !isFullLocator(word));
  return words.length <= 9 && calls.length < 2 && words.every((word) => /^([A-Z/]*\d[\w/]*|[A-Z]{2})$/.test(word));
}

/** The rest of a QSO line completes its exchange. The rest of a long remark is any untagged text. */
function joinedLine(start: string, rest: string): string | undefined {
  if (rest.includes(':') || UNTAGGED_QSO.test(rest) || /^(END|START).OF.LOG/i.test(rest)) return undefined;
  const text = `${start} ${rest}`;
  if (/^SOAPBOX:.{45}/i.test(start)) return holdsQso(rest) ? undefined : text;
  if (!/^(X-)?QSO:/i.test(start) || hasQsoTime(rest)) return undefined;
  const afterMyCall = (line: string) => wordsOf(line.toUpperCase()).slice(6);
  const isShort = !isSymmetrical(afterMyCall(start), 'exactly');
  const fits = isSymmetrical(afterMyCall(text)) ? isShort || /^\d$/.test(rest) : isShort && isEndOfQso(rest);
  return fits ? text : undefined;
}

export function readCabrillo(text: string, context: ParseContext): Log {
  const { header, qsoLines } = sortLines(unwrapped(context.linesOf(text), joinedLine, context), context);
  const category = header.take('CATEGORY');
  const log = assignPresent<Log>(
    { station: readStation(header), qsos: [] },
    {
      contestName: header.take('CONTEST'),
      categoryName: header.take('X-CATEGORY') ?? category,
      categoryTags: readTags(header, category),
      claimedScore: header.takeCount('CLAIMED-SCORE'),
      remarks: header.takeValues('SOAPBOX'),
    },
  );
  log.qsos = readQsos(qsoLines, isListenerLog(log), context);
  header.takeAll('CREATED-BY');
  gatherFromLines(log, context);
  applyExtras(log, header.takeAll(EXTRA_TAG), context);
  dropStationWords(log);
  return assignPresent(log, { foreign: header.rest('cabrillo') });
}
