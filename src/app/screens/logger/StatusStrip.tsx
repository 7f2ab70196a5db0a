import type { JSX } from 'preact';
import type { Award } from '../../../contests/rules';
import type { Slot } from '../../../contests/session';
import { isWithin, slotAt } from '../../../contests/session';
import { groupBy } from '../../../lib/lists';
import { bandLabel } from '../../../radio/band';
import { clockOf, DAY, type Instant, MINUTE } from '../../../radio/time';
import { bonusOf } from '../../../scoring/explain';
import { awardKey, type Scorecard } from '../../../scoring/scorecard';
import type { LogScreenProps } from '../../components/Screen';
import { formatDay, formatDuration } from '../../shell/format';
import { phraseText, t } from '../../shell/language';

const LAST_MINUTES = 10 * MINUTE;

/** One line above the QSOs: the time left, and the next slot or the missing bonuses. */
export function StatusStrip({ open, now }: LogScreenProps & { now: Instant }): JSX.Element {
  const { isPractice, dial } = open.log.value;
  const { card } = open.scored.value;
  const { session } = card.rules;
  const isRunning = !isPractice && isWithin(session, now);
  const band = dial?.band ?? card.rules.bands[0];
  const clock = band && isRunning ? card.rules.operatingTime?.(card.scoredQsos, band, now) : undefined;
  const left = Math.min(session.endsAt - now, clock?.left ?? Infinity);
  const state = isPractice
    ? t('sent.practice')
    : now < session.startsAt
      ? t('home.countdown', { duration: formatDuration(session.startsAt - now) })
      : isRunning
        ? t('logger.time-left', { duration: formatDuration(left) })
        : now < session.endsAt + DAY
          ? t('logger.over')
          : formatDay(session.day);
  return (
    <div class="status-strip">
      <strong class={isRunning && left > LAST_MINUTES ? 'badge' : 'badge warning'}>{state}</strong>
      <span class="grow">
        {(clock && phraseText(clock.state)) ||
          (isWithin(session, now) && slotText(card, now)) ||
          (card.review.stillNeeded && phraseText(card.review.stillNeeded)) ||
          missingText(card, band)}
      </span>
    </div>
  );
}

const slotName = ({ band, modes }: Slot): string => `${bandLabel(band)} ${modes.join('/')}`;

function slotText({ rules: { session } }: Scorecard, now: Instant): string {
  const current = slotAt(session, now);
  const next = session.slots.find(({ startsAt }) => startsAt > now);
  return [
    current && t('logger.slot', { slot: slotName(current), time: clockOf(current.endsAt) }),
    next && t('logger.next-slot', { slot: slotName(next), time: clockOf(next.startsAt) }),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** One more multiplier is nearly always worth more than a bonus. */
const worthOf = (awards: Award[]): number =>
  awards.some(({ worth }) => worth === 'multiplier') ? Number.MAX_SAFE_INTEGER : bonusOf(awards);

function missingText({ rules, earned }: Scorecard, band: string | undefined): string {
  const goals = rules.goals.filter((goal) => !goal.band || goal.band === band);
  const missing = groupBy(
    goals.filter((goal) => !earned.has(awardKey(goal))),
    ({ name }) => name,
  );
  const names = [...missing].sort(([, a], [, b]) => worthOf(b) - worthOf(a)).map(([name]) => name);
  if (goals.length === 0) return '';
  return names.length === 0 ? t('logger.all-goals') : t('logger.missing', { names: names.join(' ') });
}
