import type { JSX } from 'preact';
import { editionById, loadRules, seriesById, sessionOf } from '../../../contests';
import { nextSessions } from '../../../contests/schedule';
import type { Session } from '../../../contests/session';
import { DAY, dayOf, type Instant } from '../../../radio/time';
import { Scorecard } from '../../../scoring/scorecard';
import { dueLogs, readQsos } from '../../../store/logs';
import type { StoredLog } from '../../../store/records';
import { useLoaded } from '../../components/hooks';
import { isTonight } from '../../components/station/real-log';
import { formatDeadline, formatNumber, sentLabel } from '../../shell/format';
import { t } from '../../shell/language';

export interface EndedNight {
  session: Session;
  log?: StoredLog;
}

const sessionOfLog = ({ rules, series, day }: StoredLog): Session =>
  editionById(rules)?.session(series, day) ?? sessionOf(series, day);

/** The session of a contest log that is about to start or is running, whether or not the operator follows its series. */
export function sessionInUse(logs: StoredLog[], now: Instant): Session | undefined {
  const recent = logs.filter(({ isPractice, day }) => !isPractice && day >= dayOf(now - 2 * DAY));
  return recent.map(sessionOfLog).find((session) => !session.isOpenEnded && isTonight(session, now));
}

/** The session that Home leads with: one whose log waits to be sent, else one that ended within a day. */
export function endedNight(
  logs: StoredLog[],
  unsent: StoredLog[],
  followed: string[],
  now: Instant,
): EndedNight | undefined {
  const hasEnded = ({ session }: EndedNight) => session.endsAt <= now;
  const isRecent = (night: EndedNight) => hasEnded(night) && now - night.session.endsAt < DAY;
  const nightOf = (log: StoredLog): EndedNight => ({ log, session: sessionOfLog(log) });
  // The logs are sorted, and only the newest can be recent.
  const newest = logs.filter(({ isPractice, series }) => !isPractice && !seriesById(series).isAnyDay).slice(0, 3);
  const waiting = unsent.map(nightOf).filter(hasEnded);
  return (
    // Of the latest night's entries, the most urgent.
    waiting.find(({ log }) => log?.id === waiting.at(-1)?.log?.id) ??
    newest.map(nightOf).find(isRecent) ??
    nextSessions(followed, now - DAY, 3)
      .map((session) => ({ session }))
      .findLast(isRecent)
  );
}

export function LastNight({ session, log, now }: EndedNight & { now: Instant }): JSX.Element | null {
  const card = useLoaded(async () => log && new Scorecard(await loadRules(log), await readQsos(log.id)), [log]);
  if (log && !card) return null;
  const typeUp = log ? `#/log/${log.id}` : `#/new?series=${session.series}&day=${session.day}`;
  if (!log || !card?.scoredQsos.length) {
    return (
      <section class="card stack">
        <a class="button primary start" href={typeUp}>
          {t('home.type-up')}
        </a>
      </section>
    );
  }
  const isSent = log.sent === 'yes';
  const [due] = dueLogs([log], now);
  return (
    <section class="card stack">
      <p>
        <strong>
          {t('home.result', {
            qsos: t('app.qsos', { count: card.scoredQsos.length }),
            score: formatNumber(card.score),
          })}
        </strong>{' '}
        <span class={`badge ${isSent ? 'good' : 'warning'}`}>{sentLabel(log.sent, card.rules.session.deadline)}</span>
      </p>
      {!isSent && (
        <a class="button primary start" href={`#/log/${log.id}/send?entry=${log.series}`}>
          {t('send.title')}
        </a>
      )}
      {due && <p class="muted start-hint">{t('home.send-by', { deadline: formatDeadline(due.deadline) })}</p>}
      <div class="columns">
        <a class={isSent ? 'button primary' : 'button'} href={`#/log/${log.id}/summary`}>
          {t('home.summary')}
        </a>
        <a class="button" href={typeUp}>
          {t('home.open-log')}
        </a>
      </div>
    </section>
  );
}
