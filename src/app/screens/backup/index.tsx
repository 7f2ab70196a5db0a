import type { JSX } from 'preact';
import { saveFiles } from '../../../device/files';
import { askToKeepData } from '../../../device/persistence';
import { makeBackup } from '../../../store/backup';
import { settleBackup } from '../../../store/backup-reminder';
import { settings } from '../../../store/settings';
import { storageProblem } from '../../../store/storage';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { Screen } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { formatLocalTime } from '../../shell/format';
import { t } from '../../shell/language';
import { Conflicts } from './Conflicts';
import { DeletedLogs } from './DeletedLogs';
import { Restore } from './Restore';

async function saveBackup(): Promise<void> {
  const { name, text, logs } = await makeBackup();
  const { how } = await saveFiles([{ name, content: text, type: 'application/json' }]);
  if (how === 'cancelled' || how === 'failed') toast(t('backup.not-saved'));
  else if (!storageProblem.value) await settleBackup(logs, { backedUpAt: Date.now() });
}

export default function Backup(): JSX.Element {
  const isKept = useLoaded(askToKeepData);
  const { backedUpAt } = settings.value;
  return (
    <Screen title={t('backup.title')}>
      <section class="card stack">
        <p>{t('backup.explained')}</p>
        {storageProblem.value && <p class="notice warning">{t('backup.incomplete')}</p>}
        <button type="button" class="primary" onClick={saveBackup}>
          <Icon name="save" /> {t('backup.save')}
        </button>
        <p class="muted">{backedUpAt ? t('backup.last', { time: formatLocalTime(backedUpAt) }) : t('backup.never')}</p>
        {isKept !== undefined && (
          <p class={isKept ? 'notice good' : 'notice warning'}>
            {t(isKept ? 'backup.is-kept' : 'backup.may-be-cleared')}
          </p>
        )}
      </section>
      <Restore />
      <Conflicts />
      <DeletedLogs />
    </Screen>
  );
}
