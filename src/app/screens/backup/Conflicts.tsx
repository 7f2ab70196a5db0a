import type { JSX } from 'preact';
import { seriesById } from '../../../contests';
import { dismissConflicts, listConflicts } from '../../../store/backup';
import { readLogs } from '../../../store/logs';
import type { Conflict, StoredLog } from '../../../store/records';
import { revision } from '../../../store/tabs';
import type { TextKey } from '../../../texts/catalogue';
import { useLoaded } from '../../components/hooks';
import { formatDay, formatStoredValue } from '../../shell/format';
import { phraseText, t } from '../../shell/language';

const FIELD_NAMES: Record<string, TextKey | undefined> = {
  time: 'qso.clock',
  'sent/report': 'qso.sentReport',
  'sent/serial': 'qso.sentSerial',
  'sent/locator': 'station.locator',
  'sent/canton': 'station.canton',
  rules: 'setup.edition',
  power: 'setup.power-class',
  remarks: 'setup.remark',
  mailTo: 'send.address',
};

/** The label that the field has in its form, else its stored name. */
function fieldName({ path, call }: Conflict): string {
  const name = decodeURIComponent(path.split('/').at(-1) ?? '');
  const key =
    FIELD_NAMES[path] ??
    (`${call !== undefined ? 'qso' : path.startsWith('station/') ? 'station' : 'setup'}.${name}` as TextKey);
  const label = phraseText({ key });
  return label === key ? name : label;
}

function conflictText(conflict: Conflict): string {
  const { path, kept, lost } = conflict;
  if (path === 'isDeleted') return t(kept ? 'conflict.deleted' : 'conflict.not-deleted');
  const [used, unused] = [kept, lost].map((value) => formatStoredValue(path, value) || '–');
  return t('conflict.field', { field: fieldName(conflict), kept: used ?? '', lost: unused ?? '' });
}

function linkTo({ logId, call, recordId, path }: Conflict): string {
  if (!logId) return '#/desk';
  if (path === 'isDeleted') return `#/log/${logId}/history`;
  return call === undefined ? `#/log/${logId}/setup` : `#/log/${logId}?qso=${recordId}`;
}

function subjectOf({ call, recordId }: Conflict, log: StoredLog | undefined): string {
  const parts = log ? [seriesById(log.series).name, formatDay(log.day), call] : [t('home.manager'), recordId];
  return parts.filter(Boolean).join(' · ');
}

/** What two devices changed at once. It stays here until the operator clears it. */
export function Conflicts(): JSX.Element | null {
  const [conflicts, logs] = useLoaded(() => Promise.all([listConflicts(), readLogs()]), [revision.value]) ?? [];
  if (!conflicts?.length) return null;
  return (
    <section class="card stack">
      <h2>{t('conflict.title')}</h2>
      <ul class="findings" aria-label={t('conflict.title')}>
        {conflicts.map((conflict) => (
          <li key={conflict.id}>
            <div class="grow">
              <strong>
                {subjectOf(
                  conflict,
                  logs?.find(({ id }) => id === conflict.logId),
                )}
              </strong>
              <p>{conflictText(conflict)}</p>
            </div>
            <a class="button" href={linkTo(conflict)}>
              {t('conflict.open')}
            </a>
          </li>
        ))}
      </ul>
      <button type="button" onClick={() => dismissConflicts(conflicts)}>
        {t('conflict.dismiss')}
      </button>
    </section>
  );
}
