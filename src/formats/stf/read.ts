import { warning } from '../../radio/finding';
import { gatherStation, type Log } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { dropStationWords, holdsQso, NOTHING } from '../exchange-words';
import { applyExtras, type Extra } from '../extras';
import { assignPresent, Header } from '../header';
import type { Notebook } from '../notebook';
import { wordsOf } from '../plain-text';
import { readQso } from './read-qso';
import { CLAIM_KEYWORDS, EXTRA_MARK, STATION_KEYWORDS, USUAL_COLUMNS, VOID_MARK } from './vocabulary';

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

const MOST_COLUMNS = 60;

const ROW_START = /^\d{8}\s+\d{4}\s/;

const FREE_TEXT = /^(Contest|Category|Club|MailAddress|EMail|Power|Soapbox)$/i;

function readLines(text: string, header: Header, notebook: Notebook): { qsos: Qso[]; extras: Extra[] } {
  const qsos: Qso[] = [];
  const extras: Extra[] = [];
  const lines = notebook.linesOf(text);
  let columns: string[] | undefined;
  let section: Section = 'outside';
  for (const [at, place] of lines.entries()) {
    notebook.progress(at, lines.length);
    const [, keyword = '', value = ''] = /^([A-Z][\w-]*):?(?:\s+(.*))?$/i.exec(place.text) ?? [];
    const next = SECTIONS.get(keyword.toUpperCase());
    const startsWith = (mark: string) => place.text.slice(0, mark.length).toUpperCase() === mark.toUpperCase();
    const isComment = startsWith('#') && !startsWith(VOID_MARK) && !startsWith(EXTRA_MARK);
    const isRow = !next && !isComment && (section === 'qsos' || ROW_START.test(place.text));
    const mayQuoteQso = isRow || startsWith(EXTRA_MARK) || FREE_TEXT.test(keyword) || (section === 'qtcs' && !next);
    if (next) section = next;
    const isCommentedOut = isComment && /^# ?\d+ \d{4} /.test(place.text);
    if (isCommentedOut || (!mayQuoteQso && holdsQso(place.text))) notebook.strayLine(place);
    else if (next) continue;
    else if (startsWith(EXTRA_MARK)) extras.push({ value: place.text.slice(EXTRA_MARK.length), place });
    else if (isComment) header.add('Soapbox', place.text.slice(1).trim(), place);
    else if (/^QsoOrder$/i.test(keyword)) columns = wordsOf(value).slice(0, MOST_COLUMNS);
    else if (section === 'qtcs') header.add('QtcList', place.text, place);
    else if (isRow) {
      if (!columns) notebook.departure('record-shape', place);
      const qso = readQso(place, columns ?? USUAL_COLUMNS, notebook);
      if (qso) qsos.push(qso);
    } else if (section === 'outside') notebook.departure('text-outside-log', place);
    else if (keyword) header.add(keyword, value === NOTHING ? '' : value, place);
    else notebook.strayLine(place);
  }
  if (section !== 'outside') notebook.add(warning('log-unfinished', { mark: 'EndQsoList' }));
  return { qsos, extras };
}

export function readStf(text: string, notebook: Notebook): Log {
  const header = new Header(notebook);
  const { qsos, extras } = readLines(text, header, notebook);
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
  gatherStation(log.station, qsos);
  applyExtras(log, extras, notebook);
  dropStationWords(log);
  return assignPresent(log, { foreign: header.rest('stf') });
}
