import type { Rules } from '../../contests/rule-set';
import type { Instant } from '../../radio/time';
import { t } from '../language';

/** Names what a line should hold under these rules. After the session, when paper is typed up, the time comes first. */
export function exampleLine({ exchange, asks, entry, session }: Rules, now: Instant): string {
  const needed = exchange.filter((field, index) => index === 0 || field !== 'serial');
  return [
    !entry.isPractice && now >= session.endsAt && 'hh:mm',
    t('qso.call'),
    ...needed.map((field) => t(`qso.${field}`)),
    asks.includes('counterStation') && t('qso.counterStation'),
  ]
    .filter(Boolean)
    .join(' ');
}
