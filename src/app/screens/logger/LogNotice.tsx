import type { JSX } from 'preact';
import { isWithin } from '../../../contests/session';
import type { Instant } from '../../../radio/time';
import { createLog } from '../../../store/logs';
import type { OpenLog } from '../../../store/open-log';
import type { LogScreenProps } from '../../components/Screen';
import { moveParked } from '../../components/use-parked';
import { describe, t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { moveDraft } from './typed-line';

/** Above the QSOs: what the operator should settle about the log itself. */
export function LogNotice({ open, now }: LogScreenProps & { now: Instant }): JSX.Element | null {
  const { id, isPractice } = open.log.value;
  const { card } = open.scored.value;
  const { session } = card.rules;
  if (isPractice && isWithin(session, now)) {
    return (
      <div class="status-strip call-to-action" role="alert">
        <span class="grow">{t('notice.has-begun')}</span>
        <button type="button" class="primary" onClick={() => startRealLog(open)}>
          {t('notice.real-log')}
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
  return null;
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
