import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { loadRules, seriesById } from '../../../contests';
import { Scorecard } from '../../../scoring/scorecard';
import { type DueLog, otherEntriesOf, readQsos } from '../../../store/logs';
import type { StoredLog } from '../../../store/records';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { formatDay, formatDeadline, formatNumber, sentLabel } from '../../shell/format';
import { t } from '../../shell/language';

const PAGE = 6;

export function PastLogs({ logs }: { logs: StoredLog[] }): JSX.Element | null {
  const [shown, setShown] = useState(PAGE);
  if (logs.length === 0) return null;
  return (
    <section class="stack">
      <h2>{t('home.logs')}</h2>
      <ul class="link-list">
        {logs.slice(0, shown).map((log) => (
          <PastLog key={log.id} log={log} />
        ))}
      </ul>
      {logs.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE * 4)}>
          {t('app.show-more', { count: logs.length - shown })}
        </button>
      )}
    </section>
  );
}

function PastLog({ log }: { log: StoredLog }): JSX.Element {
  const scored = useLoaded(async () => {
    const qsos = await readQsos(log.id);
    return { card: new Scorecard(await loadRules(log), qsos), others: await otherEntriesOf(log, qsos) };
  }, [log]);
  const { card, others = [] } = scored ?? {};
  const waiting = [{ log, card }, ...others].find((entry) => entry.log.sent !== 'yes');
  const sent = waiting ? (waiting.log.sent ?? 'no') : 'yes';
  const summits = new Set(card?.review.activations?.map(({ summit }) => summit));
  const state = log.isPractice ? 'practice' : sent;
  return (
    <li>
      <a href={`#/log/${log.id}`}>
        <span class="grow">
          <strong>{seriesById(log.series).name}</strong>{' '}
          <span class="muted">
            {[
              ...others.map((other) => `+ ${seriesById(other.log.series).name}`),
              seriesById(log.series).isAnyDay ? [...summits].join(' ') : log.station.locator,
            ].join(' ')}
          </span>
          <br />
          <span class="muted">
            {formatDay(log.day)} · {card && t('app.qsos', { count: card.scoredQsos.length })}
          </span>
        </span>
        <span class="number">
          <strong>{card && formatNumber(card.score)}</strong>
          <br />
          <span class={`badge ${{ practice: '', yes: 'good', no: 'warning', outdated: 'warning' }[state]}`}>
            {state === 'practice' ? t('sent.practice') : sentLabel(state, waiting?.card?.rules.session.deadline)}
          </span>
        </span>
      </a>
    </li>
  );
}

export function UnsentLogs({ unsent }: { unsent: DueLog[] }): JSX.Element {
  return (
    <>
      {unsent.map(({ log, deadline }) => (
        <a key={log.id + log.series} class="notice warning unsent" href={`#/log/${log.id}/send?entry=${log.series}`}>
          <Icon name="send" />
          {t('home.unsent', { name: seriesById(log.series).name, deadline: formatDeadline(deadline) })}
        </a>
      ))}
    </>
  );
}
