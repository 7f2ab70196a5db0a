import { bandAt, lowerEdgeKhz } from '../../radio/band';
import type { Log } from '../../radio/log';
import { modeClass } from '../../radio/mode';
import { byTime, type Qso } from '../../radio/qso';
import { dayOf, midnightOf } from '../../radio/time';
import { CATEGORY_TAGS, firstDayOf } from '../details';
import { NOTHING, sideWords } from '../exchange-words';
import type { Claim, WriteOptions } from '../format';
import { foreignFields, isListenerLog, stationKeysOf } from '../header';
import { asciiLine, asciiWord, compactClock, crLfLines, PROGRAM, remarksOf, wrapped } from '../plain-text';
import { BAND_TOKENS, EXTRA_TAG, hasChoices, isStandard, STATION_TAGS } from './vocabulary';

type Tagged = [tag: string, value: string | number | undefined];

const SOAPBOX_WIDTH = 66;

/** Log robots want the lines in time order. */
export const inTimeOrder = (log: Log): Log[] => [{ ...log, qsos: log.qsos.toSorted(byTime) }];

function frequencyOf({ band, frequencyKhz }: Qso): string {
  if (!band) return '0';
  const khz = Math.round(frequencyKhz ?? 0);
  return BAND_TOKENS[band] ?? String(bandAt(khz) === band ? khz : lowerEdgeKhz(band));
}

function modeOf({ mode }: Qso): string {
  if (mode === 'CW' || mode === 'FM') return mode;
  if (mode === 'RTTY') return 'RY';
  return modeClass(mode) === 'phone' ? 'PH' : 'DG';
}

function qsoLines(log: Log, claim: Claim | undefined): string[] {
  const { station, qsos } = log;
  const wordsOn = sideWords(log, claim);
  const isListener = isListenerLog(log);
  const hasReports = qsos.some(({ sent, received }) => sent.report || received.report);
  const hasTransmitters = qsos.some(({ transmitter }) => transmitter !== undefined);
  const firstMidnight = midnightOf(firstDayOf(log) ?? '1970-01-01');
  const callColumn = (call: string | undefined) => (asciiWord(call) || NOTHING).padEnd(13);
  const reportColumn = (report: string) => (hasReports ? [(report || NOTHING).padEnd(3)] : []);
  return qsos.map((qso) => {
    const [sent, received] = [wordsOn(qso, 'sent'), wordsOn(qso, 'received')];
    // Both sides get the same columns, which is how readers without contest knowledge find the second call.
    const width = Math.max(sent.words.length, received.words.length);
    const columns = ({ report, words, locator }: typeof sent) => [
      ...reportColumn(report),
      ...Array.from({ length: width }, (_, at) => (words[at] ?? NOTHING).padEnd(6)),
      ...(sent.locator || received.locator ? [(locator || NOTHING).padEnd(6)] : []),
    ];
    const isClaimed = !qso.isVoid && qso.call && qso.band && qso.time !== null;
    return [
      isClaimed ? 'QSO:' : 'X-QSO:',
      frequencyOf(qso).padStart(5),
      modeOf(qso),
      dayOf(qso.time ?? firstMidnight),
      compactClock(qso.time ?? firstMidnight),
      callColumn(qso.myCall ?? station.call),
      ...(isListener ? reportColumn(sent.report) : columns(sent)),
      callColumn(qso.call),
      ...columns(received),
      ...(isListener ? [callColumn(qso.counterStation)] : hasTransmitters ? [qso.transmitter ?? 0] : []),
    ]
      .join(' ')
      .trimEnd();
  });
}

/** What version 3.0 does not know becomes a private tag, so that the file stays valid and nothing is lost. */
function tagLines(tagged: Tagged[]): string[] {
  return tagged.flatMap(([name, text]) => {
    const [tag, value] = [name.toUpperCase().replace(/[^A-Z\d-]/g, '-'), asciiLine(String(text ?? ''))];
    if (!value) return [];
    return isStandard(tag, value) ? `${tag}: ${hasChoices(tag) ? value.toUpperCase() : value}` : `X-${tag}: ${value}`;
  });
}

export function writeCabrillo(log: Log, { claim, extras }: WriteOptions): string {
  const { station } = log;
  const tags = { ...log.categoryTags };
  if (isListenerLog(log)) tags.transmitter = 'SWL';
  const foreign = foreignFields(log.foreign, 'cabrillo').map(({ name, value }): Tagged => [name, value]);
  const isQtc = ([tag]: Tagged) => tag === 'QTC' || tag === 'X-QTC';
  // Earlier releases stored the overlay as a foreign field.
  const isWritten = ([name]: Tagged) =>
    CATEGORY_TAGS.some((tag) => tags[tag] && name === `CATEGORY-${tag.toUpperCase()}`);
  const header: Tagged[] = [
    ['CREATED-BY', `${PROGRAM.name} ${PROGRAM.version}`],
    ['CONTEST', log.contestName],
    ...stationKeysOf(STATION_TAGS).map(([field, tag]): Tagged => [tag, station[field]]),
    ['ADDRESS', station.street],
    ...CATEGORY_TAGS.map((tag): Tagged => [`CATEGORY-${tag}`, tags[tag]]),
    ['X-CATEGORY', log.categoryName],
    ['CLAIMED-SCORE', claim?.score ?? log.claimedScore],
    ...foreign.filter((field) => !isQtc(field) && !isWritten(field)),
    ...remarksOf(log).flatMap((remark) => wrapped(remark, SOAPBOX_WIDTH).map((line): Tagged => ['SOAPBOX', line])),
    ...extras.map((extra): Tagged => [EXTRA_TAG, extra]),
  ];
  return crLfLines([
    'START-OF-LOG: 3.0',
    ...tagLines(header),
    ...qsoLines(log, claim),
    ...tagLines(foreign.filter(isQtc)),
    'END-OF-LOG:',
  ]);
}
