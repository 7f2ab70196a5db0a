import type { Rules } from '../../contests/rule-set';
import { wantsLocator } from '../../entry/words';
import type { Band } from '../../radio/band';
import type { Instant } from '../../radio/time';
import { t } from '../language';

/** Names what a line should hold under these rules. After the session, when paper is typed up, the time comes first. */
export function exampleLine(rules: Rules, band: Band, now: Instant): string {
  const { exchange, asks, entry, session } = rules;
  const needed = exchange.filter((field, index) =>
    field === 'locator' ? wantsLocator(rules, band) : index === 0 || field !== 'serial',
  );
  return [
    !entry.isPractice && now >= session.endsAt && 'hh:mm',
    t('qso.call'),
    ...needed.map((field) => t(`qso.${field}`)),
    asks.includes('counterStation') && t('qso.counterStation'),
  ]
    .filter(Boolean)
    .join(' ');
}
