import type { ComponentType, JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { sharePrompt } from '../../device/share-prompt';
import { reloadNewest } from '../../device/updates';
import { unsavedIds } from '../../store/storage';
import { Dialog } from '../components/Dialog';
import { useLoaded } from '../components/hooks';
import { LinkList, type LogScreenProps, Screen } from '../components/Screen';
import { ClearedNotice, StorageProblemNotice } from '../components/StorageNotices';
import { Toast } from '../components/Toast';
import { t } from './language';
import { address, go } from './navigation';
import { lastLog } from './resume';
import { destinationOf } from './routes';

/** How Chrome, Firefox, Safari and Vite say that a part of the app did not load. */
const LOAD_FAILURE = /dynamically imported module|importing a module script|valid JavaScript MIME|preload CSS/i;

export function App(): JSX.Element {
  return (
    <>
      <StorageProblemNotice />
      <ClearedNotice />
      <CrashBoundary key={address.value} address={address.value} />
      <ShareDialog />
      <Toast />
    </>
  );
}

function ShareDialog(): JSX.Element | null {
  const prompt = sharePrompt.value;
  return (
    prompt && (
      <Dialog title={t('storage.file-ready')} onClose={prompt.cancel}>
        <p class="mono">{prompt.names.join(', ')}</p>
        <button type="button" class="primary" onClick={prompt.share}>
          {t('storage.share-file')}
        </button>
      </Dialog>
    )
  );
}

function CrashBoundary({ address }: { address: string }): JSX.Element {
  const [failure, retry] = useErrorBoundary();
  return failure ? (
    <Crashed address={address} failure={failure} onRetry={retry} />
  ) : (
    <CurrentScreen address={address} />
  );
}

function CurrentScreen({ address }: { address: string }): JSX.Element | null {
  const destination = useLoaded(() => destinationOf(address));
  useEffect(() => {
    if (destination === null) go('/', { replace: true });
    scrollTo(0, 0);
  }, [destination]);
  if (!destination) return null;
  const Current = destination.Screen as ComponentType<Partial<LogScreenProps>>;
  return <Current open={destination.open} />;
}

/** Whatever broke, the log, its export and the backup stay one tap away. */
function Crashed({ address, failure, onRetry }: { address: string; failure: unknown; onRetry(): void }): JSX.Element {
  const logId = /^\/log\/([^/]+)/.exec(address)?.[1] ?? lastLog()?.id;
  // A browser remembers a script that failed to load, so trying again cannot help. A reload would lose what is not stored.
  const needsReload = LOAD_FAILURE.test(String(failure)) && unsavedIds.value.size === 0;
  return (
    <Screen title={t('crash.title')}>
      <p role="alert">
        {needsReload && t('crash.not-loaded')} {t('crash.text')}
      </p>
      <p class="notice error mono">{String(failure)}</p>
      <button type="button" class="primary" onClick={needsReload ? reloadNewest : onRetry}>
        {t(needsReload ? 'crash.reload' : 'crash.retry')}
      </button>
      {logId && (
        <LinkList
          links={[
            [`/log/${logId}`, 'enter', t('crash.to-log')],
            [`/log/${logId}/send`, 'send', t('send.title')],
          ]}
        />
      )}
      <LinkList links={[['/backup', 'save', t('home.backup')]]} />
    </Screen>
  );
}
