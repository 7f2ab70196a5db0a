import { firstDayOf } from '../../formats/details';
import type { Log } from '../../radio/log';
import { applicable } from '../checks';
import type { EntryOverrides, Ranking, Recognised } from '../contest';
import { busiestDay, unknownCategory } from '../recognising';
import { TITLE } from './rules';

export const ranking: Ranking = { oneLogPer: 'session' };

/** Only by the title: a contest log may name a summit too. */
export function recognise(log: Log, _fileName: string, overrides?: EntryOverrides): Recognised | null {
  if (!overrides && !/^(SOTA|Summits on the Air)$/i.test(log.contestName ?? '')) return null;
  const requestedWords = overrides?.category?.toUpperCase() ?? '';
  return {
    entry: { series: 'sota', day: overrides?.day ?? firstDayOf(log) ?? busiestDay(log), category: TITLE },
    findings: applicable([requestedWords !== TITLE && unknownCategory(requestedWords, TITLE)]),
  };
}
