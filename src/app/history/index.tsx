import type { JSX } from 'preact';
import { exchangeText } from '../../radio/qso';
import { clockOf } from '../../radio/time';
import type { OpenLog } from '../../store/open-log';
import type { Change, StoredQso } from '../../store/records';
import { formatLocalTime } from '../format';
import { t } from '../language';
import { Screen } from '../widgets/Screen';
import { useLoaded } from '../widgets/use-loaded';
import { differencesIn } from './differences';
import './history.css';

const MOST_DIFFERENCES = 4;

function Step({ open, change, qsos }: { open: OpenLog; change: Change; qsos: StoredQso[] }): JSX.Element {
  const only = qsos.length === 1 ? qsos[0] : undefined;
  const what = only?.call ?? t('history.qsos', { count: qsos.length });
  const differences = [...(change.log ? [change.log] : []), ...change.qsos.slice(0, MOST_DIFFERENCES)]
    .flatMap((patch) => differencesIn(patch))
    .slice(0, MOST_DIFFERENCES);
  return (
    <li class="card row history-step">
      <div class="grow">
        <strong>{qsos.length === 0 ? t('history.set-up') : t(`history.${change.kind}`, { what })}</strong>{' '}
        {change.isUndone && <span class="badge">{t('history.undone')}</span>}
        {differences.map(([before, after], index) => (
          <p key={index} class="mono">
            <del>{before || '–'}</del> → <ins>{after || '–'}</ins>
          </p>
        ))}
        {only && differences.length === 0 && (
          <p class="mono">
            {only.time !== null && `${clockOf(only.time)} UTC`} {exchangeText(only.received)}
          </p>
        )}
        <p class="muted">{formatLocalTime(change.madeAt)}</p>
      </div>
      <button type="button" onClick={() => open.setUndone(change, !change.isUndone)}>
        {t(change.isUndone ? 'history.redo' : 'app.undo')}
      </button>
    </li>
  );
}

export default function History({ open }: { open: OpenLog }): JSX.Element {
  const steps = useLoaded(() => open.history(), [open.scored.value]);
  return (
    <Screen title={t('logger.history')} back={`/log/${open.log.value.id}`}>
      {steps?.length === 0 && <p class="card muted">{t('history.empty')}</p>}
      <ol class="stack" aria-label={t('logger.history')}>
        {steps?.map((step) => (
          <Step key={step.change.id} open={open} {...step} />
        ))}
      </ol>
    </Screen>
  );
}
