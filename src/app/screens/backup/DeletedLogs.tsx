import type { JSX } from 'preact';
import { seriesById } from '../../../contests';
import { listDeletedLogs, undeleteLog } from '../../../store/logs';
import { revision } from '../../../store/tabs';
import { useLoaded } from '../../components/hooks';
import { toast } from '../../components/Toast';
import { formatDay } from '../../shell/format';
import { t } from '../../shell/language';

export function DeletedLogs(): JSX.Element | null {
  const logs = useLoaded(listDeletedLogs, [revision.value]);
  if (!logs?.length) return null;
  return (
    <section class="card stack">
      <h2>{t('backup.deleted-logs')}</h2>
      <ul class="stack" aria-label={t('backup.deleted-logs')}>
        {logs.map(({ id, series, day, station }) => (
          <li key={id} class="row">
            <div class="grow">
              <strong>{seriesById(series).name}</strong>
              <p class="muted">
                {formatDay(day)} · {station.call}
              </p>
            </div>
            <button type="button" onClick={() => undeleteLog(id).then(() => toast(t('backup.brought-back')))}>
              {t('backup.bring-back')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
