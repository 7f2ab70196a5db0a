import { bandLabel, parseBand } from '../../radio/band';
import { commonest } from '../../radio/lists';
import type { Log } from '../../radio/log';
import { addDays, type Day, midnightOf } from '../../radio/time';
import { applicable } from '../checks';
import { busiestDay, categoryWords, isCheckLog, type Recognised, unknownCategory } from '../recognising';
import type { Insisted } from '../rule-set';
import { distance, USUAL_BAND } from '.';

/** A Sunday belongs to its weekend, so that all logs of a contest meet in one session. */
function firstDayOf(log: Log): Day {
  const day = busiestDay(log);
  return new Date(midnightOf(day)).getUTCDay() === 0 ? addDays(day, -1) : day;
}

export function recogniseDistance(log: Log, _fileName: string, insisted?: Insisted): Recognised | null {
  if (!insisted) return null;
  const wishedWords = insisted.category?.toUpperCase() ?? '';
  const wishedBand = parseBand(wishedWords);
  const category = bandLabel(wishedBand ?? commonest(log.qsos.map(({ band }) => band)) ?? USUAL_BAND);
  const day = insisted.day ?? firstDayOf(log);
  return {
    entry: { series: distance.id, day, category, isCheckLog: isCheckLog(`${categoryWords(log)} ${wishedWords}`) },
    findings: applicable([!wishedBand && unknownCategory(wishedWords, category)]),
  };
}
