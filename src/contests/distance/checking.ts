import { mostCommon } from '../../lib/lists';
import { bandLabel, parseBand } from '../../radio/band';
import type { Log } from '../../radio/log';
import { addDays, type Day, midnightOf } from '../../radio/time';
import { applicable } from '../checks';
import type { EntryOverrides, Ranking, Recognised } from '../contest';
import { busiestDay, categoryWords, isCheckLog, unknownCategory } from '../recognising';
import { DEFAULT_BAND, ID } from './rules';

/** The category is the band. */
export const ranking: Ranking = { oneLogPer: 'category', comesBandByBand: true, hasNoSchedule: true };

/** A Sunday belongs to its weekend, so that all logs of a contest meet in one session. */
function firstDayOf(log: Log): Day {
  const day = busiestDay(log);
  return new Date(midnightOf(day)).getUTCDay() === 0 ? addDays(day, -1) : day;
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
