import type { Log } from '../../radio/log';
import { yearOf } from '../../radio/time';
import { applicable } from '../checks';
import type { EntryOverrides, Ranking, Recognised } from '../contest';
import {
  busiestDay,
  categoryWords,
  holdsForMost,
  isCheckLog,
  isNameless,
  nameOf,
  unknownCategory,
} from '../recognising';
import { slotAt } from '../session';
import { isCategory, VHF } from './classes';
import { contestDay, SERIES_ID, usualDay } from './slots';

/** A station may enter several classes, with a log for each. */
export const ranking: Ranking = { oneLogPer: 'category' };

const classNamedIn = (words: string): string | undefined =>
  /(?:^|(?:CLASS|KLASSE|KL\.)\W*)([A-E])(?![A-Z\d+])/.exec(words)?.[1];

/** The class that a file names; else the one that its category header describes; else the one that its QSOs fit. */
function classOf(log: Log): string {
  const words = categoryWords(log);
  const named = classNamedIn(words) ?? classNamedIn(log.contestName?.toUpperCase() ?? '');
  if (named) return named;
  if (/SWL/.test(words) || holdsForMost(log.qsos, ({ counterStation }) => Boolean(counterStation))) return 'E';
  if (/VHF|UHF|UKW|\b(2M|70CM|144|432)\b/.test(words)) return 'D';
  const isOnVhf = holdsForMost(log.qsos, ({ band }) => band !== null && VHF.includes(band));
  if (isOnVhf && !/\b(HF|KW|[84]0M)\b/.test(words)) return 'D';
  if (/MIX/.test(words)) return 'C';
  const isStated = /\b(CW|SSB|PH)\b/.test(words);
  const onHf = log.qsos.filter(({ band }) => band === null || !VHF.includes(band));
  const modes = isStated ? words.split(/\W+/) : onHf.map(({ mode }) => mode);
  const [hasCw, hasSsb] = [modes.includes('CW'), modes.includes('SSB') || modes.includes('PH')];
  return hasCw === hasSsb ? 'C' : hasCw ? 'B' : 'A';
}

function looksLikeSchwaben(log: Log): boolean {
  const session = contestDay(SERIES_ID, usualDay(yearOf(busiestDay(log))));
  return holdsForMost(
    log.qsos,
    ({ call, time, band }) => /^D[A-R]/.test(call) && time !== null && slotAt(session, time)?.band === band,
  );
}

export function recognise(log: Log, fileName: string, overrides?: EntryOverrides): Recognised | null {
  if (!overrides && !/schwaben/i.test(nameOf(log, fileName)) && !(isNameless(log) && looksLikeSchwaben(log)))
    return null;
  const requestedWords = overrides?.category?.toUpperCase() ?? '';
  const requested = isCategory(requestedWords) ? requestedWords : classNamedIn(requestedWords.replace('SWL', 'E'));
  const category = requested ?? classOf(log);
  return {
    entry: {
      series: SERIES_ID,
      day: overrides?.day ?? busiestDay(log),
      category,
      isCheckLog: isCheckLog(`${categoryWords(log)} ${requestedWords}`),
    },
    findings: applicable([!requested && unknownCategory(requestedWords, category)]),
  };
}
