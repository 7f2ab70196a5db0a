import type { JSX } from 'preact';
import type { Slot } from '../../../contests/session';
import { isWithin, slotAt } from '../../../contests/session';
import { distinct } from '../../../lib/lists';
import { bandLabel } from '../../../radio/band';
import { clockOf, type Instant } from '../../../radio/time';
import { awardKey, type Scorecard } from '../../../scoring/scorecard';
import { createLog } from '../../../store/logs';
import type { OpenLog } from '../../../store/open-log';
import type { LogScreenProps } from '../../components/Screen';
import { moveParked } from '../../components/use-parked';
import { formatDuration } from '../../shell/format';
import { describe, t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { moveDraft } from './typed-line';

/** One line above the QSOs: what kind of log this is, and what comes next. */
export function StatusStrip({ open, now }: LogScreenProps & { now: Instant }): JSX.Element {
  const { id, isPractice, dial } = open.log.value;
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
  const ownFault = card.review.findings.find(({ code }) => code.startsWith('my-') && code !== 'my-dok-missing');
  if (ownFault && !isPractice) {
    return (
      <a class="status-strip own-fault" href={`#/log/${id}/setup`}>
        <span class="grow">{describe(ownFault)}</span>
      </a>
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

/** What was logged, parked or half typed since the start was meant for the contest, and comes along. */
async function startRealLog(open: OpenLog): Promise<void> {
  const { id, rules, series, day, category, power, station } = open.log.value;
  const { startsAt } = open.scored.value.card.rules.session;
  const qsos = open.qsos().filter(({ time }) => (time ?? 0) >= startsAt);
  const realId = await createLog({ rules, series, day, category, power, station }, qsos);
  await moveParked(id, realId);
  moveDraft(id, realId);
  go(`/log/${realId}`);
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
