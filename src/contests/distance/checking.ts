import { mostCommon } from '../../lib/lists';
import { bandLabel, parseBand } from '../../radio/band';
import type { Log } from '../../radio/log';
import { addDays, type Day, dayOf, midnightOf, SATURDAY } from '../../radio/time';
import { applicable } from '../checks';
import type { EntryOverrides, Ranking, Recognised } from '../contest';
import { busiestDay, categoryWords, isCheckLog, unknownCategory } from '../recognising';
import { DEFAULT_BAND, ID } from './rules';

/** The category is the band. */
export const ranking: Ranking = { oneLogPer: 'category', comesBandByBand: true, hasNoSchedule: true };

/** A Sunday is the second day of a contest only if the header or a QSO has the Saturday. */
function firstDayOf(log: Log): Day {
  const day = busiestDay(log);
  const before = addDays(day, -1);
  const hasDayBefore = log.day === before || log.qsos.some(({ time }) => time !== null && dayOf(time) === before);
  return hasDayBefore && new Date(midnightOf(before)).getUTCDay() === SATURDAY ? before : day;
}

export function recognise(log: Log, _fileName: string, overrides?: EntryOverrides): Recognised | null {
  if (!overrides) return null;
  const requestedWords = overrides.category?.toUpperCase() ?? '';
  const requestedBand = parseBand(requestedWords);
  const category = bandLabel(requestedBand ?? mostCommon(log.qsos.map(({ band }) => band)) ?? DEFAULT_BAND);
  const day = overrides.day ?? firstDayOf(log);
  return {
    entry: { series: ID, day, category, isCheckLog: isCheckLog(`${categoryWords(log)} ${requestedWords}`) },
    findings: applicable([!requestedBand && unknownCategory(requestedWords, category)]),
  };
}
