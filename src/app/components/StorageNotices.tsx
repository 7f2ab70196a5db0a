import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { editionById } from '../../contests';
import { followedSeries, nextSessions } from '../../contests/schedule';
import { isWithin } from '../../contests/session';
import { isIphoneTab } from '../../device/persistence';
import { applyUpdate, hasUpdate, isOfflineReady } from '../../device/updates';
import type { Instant } from '../../radio/time';
import { isInNoBackup, settleBackup } from '../../store/backup-reminder';
import { listLogs, withQsos } from '../../store/logs';
import type { StoredLog } from '../../store/records';
import { settings } from '../../store/settings';
import { storageProblem, unsavedIds, unsavedIn, wasCleared } from '../../store/storage';
import { revision } from '../../store/tabs';
import { t } from '../shell/language';
import { useLoaded, useNow } from './hooks';
import { Icon } from './Icon';
import { toast } from './Toast';
import './storage-notices.css';

export function StorageProblemNotice(): JSX.Element | null {
  if (!storageProblem.value) return null;
  const count = unsavedIds.value.size > 0 ? unsavedIn('qsos').length : 0;
  return (
    <p class="notice error storage-problem" role="alert">
      <strong>{t(`storage.${storageProblem.value}`)}</strong> {count > 0 && t('storage.unsaved', { count })}{' '}
      {t('storage.keep-open')}
    </p>
  );
}

export function ClearedNotice(): JSX.Element | null {
  const [isClosed, setIsClosed] = useState(false);
  if (!wasCleared.value || isClosed) return null;
  return (
    <div class="notice warning storage-trouble row" role="alert">
      <span class="grow">{t('storage.cleared')}</span>
      <button type="button" class="quiet icon-only" aria-label={t('app.close')} onClick={() => setIsClosed(true)}>
        <Icon name="close" />
      </button>
    </div>
  );
}

interface NoticeProps {
  logs: StoredLog[];
  now: Instant;
}

function isUnderway(log: StoredLog, now: Instant): boolean {
  const session = editionById(log.rules)?.session(log.series, log.day);
  return !!session && !log.isPractice && isWithin(session, now);
}

function UpdateNotice({ logs, now }: NoticeProps): JSX.Element | null {
  const [next] = nextSessions(followedSeries(settings.value.followed, now), now, 1);
  const isContestOn = (next && isWithin(next, now)) || logs.some((log) => isUnderway(log, now));
  // A restart would lose what could not be stored.
  if (isContestOn || storageProblem.value) return null;
  const update = async () => (await applyUpdate()) || toast(t('storage.close-other-tabs'));
  return (
    <div class="notice offer">
      <span>{t('storage.update')}</span>
      <button type="button" class="primary" onClick={update}>
        {t('storage.update-now')}
      </button>
    </div>
  );
}

function BackupNotice({ logs, now }: NoticeProps): JSX.Element | null {
  const isDue = (log: StoredLog) =>
    !log.isPractice && isInNoBackup(log, settings.value, now) && (log.sent || !isUnderway(log, now));
  const due = useLoaded(() => withQsos(logs.filter(isDue)), [logs, now, settings.value.settledLogs]);
  if (!due?.length) return null;
  const decline = () => settleBackup(logs);
  return (
    <div class="notice warning offer">
      <span>{t('storage.backup-offer')}</span>
      <button type="button" class="quiet" onClick={decline}>
        {t('storage.not-now')}
      </button>
      <a class="button" href="#/backup">
        {t('storage.back-up')}
      </a>
    </div>
  );
}

/** Belongs above the first field. */
export function InstallAdvice(): JSX.Element | null {
  if (!isIphoneTab()) return null;
  return (
    <div class="notice warning">
      <strong>{t('storage.install-title')}</strong>
      <p>{t('storage.install-how')}</p>
    </div>
  );
}

export function HomeNotices(): JSX.Element {
  const logs = useLoaded(listLogs, [revision.value]);
  const now = useNow();
  return (
    <>
      {!isSecureContext && <p class="notice warning">{t('storage.needs-https')}</p>}
      {logs && hasUpdate.value && <UpdateNotice logs={logs} now={now} />}
      {logs && <BackupNotice logs={logs} now={now} />}
      {/* Its room is kept from the start, so that nothing moves under a finger when it appears. */}
      <p class="offline-ready" aria-live="polite">
        {isOfflineReady.value && !wasCleared.value && (
          <>
            <Icon name="check" /> {t('storage.offline-ready')}
          </>
        )}
      </p>
    </>
  );
}
