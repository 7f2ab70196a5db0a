import type { JSX } from 'preact';
import type { Slot } from '../../contests/rule-set';
import { isWithin, slotAt } from '../../contests/session';
import { bandLabel } from '../../radio/band';
import { distinct } from '../../radio/lists';
import { clockOf, type Instant } from '../../radio/time';
import { awardKey, type Scorecard } from '../../scoring/scorecard';
import type { OpenLog } from '../../store/open-log';
import { formatDuration } from '../format';
import { t } from '../language';
import type { LogScreenProps } from '../screens';
import { startLog } from '../start-log';

/** One line above the QSOs: what kind of log this is, and what comes next. */
export function StatusStrip({ open, now }: LogScreenProps & { now: Instant }): JSX.Element {
  const { isPractice, dial } = open.log.value;
  const { card } = open.scored.value;
  const { session } = card.rules;
  if (isPractice && isWithin(session, now)) {
    return (
      <div class="status-strip call-to-action" role="alert">
        <span class="grow">{t('logger.has-begun')}</span>
        <button type="button" class="primary" onClick={() => startRealLog(open)}>
          {t('logger.real-log')}
        </button>
      </div>
    );
  }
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

/** QSOs made since the start were meant for the contest, and come along. */
function startRealLog(open: OpenLog): Promise<void> {
  const { rules, series, day, category, power, station } = open.log.value;
  const { startsAt } = open.scored.value.card.rules.session;
  return startLog(
    { rules, series, day, category, power, station },
    open.qsos().filter(({ time }) => (time ?? 0) >= startsAt),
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
