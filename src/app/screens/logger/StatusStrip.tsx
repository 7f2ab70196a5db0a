import type { JSX } from 'preact';
import type { Slot } from '../../../contests/session';
import { isWithin, slotAt } from '../../../contests/session';
import { distinct } from '../../../lib/lists';
import { bandLabel } from '../../../radio/band';
import { clockOf, type Instant } from '../../../radio/time';
import { awardKey, type Scorecard } from '../../../scoring/scorecard';
import type { LogScreenProps } from '../../components/Screen';
import { formatDuration } from '../../shell/format';
import { t } from '../../shell/language';

/** One line above the QSOs: what kind of log this is, and what comes next. */
export function StatusStrip({ open, now }: LogScreenProps & { now: Instant }): JSX.Element {
  const { isPractice, dial } = open.log.value;
  const { card } = open.scored.value;
  const { session } = card.rules;
  const state = isPractice
    ? t('sent.practice')
    : now < session.startsAt
      ? t('home.countdown', { duration: formatDuration(session.startsAt - now) })
      : now >= session.endsAt && t('logger.over');
  const band = dial?.band ?? card.rules.bands[0];
  return (
    <div class="status-strip">
      {state && <strong class="badge warning">{state}</strong>}
      <span class="grow">{(isWithin(session, now) && slotText(card, now)) || missingText(card, band)}</span>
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

function missingText({ rules, earned }: Scorecard, band: string | undefined): string {
  const goals = rules.goals.filter((goal) => !goal.band || goal.band === band);
  const names = distinct(goals.filter((goal) => !earned.has(awardKey(goal))).map(({ name }) => name));
  if (goals.length === 0) return '';
  return names.length === 0 ? t('logger.all-goals') : t('logger.missing', { names: names.join(' ') });
}
