import type { ComponentType, JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { useLoaded } from '../components/hooks';
import { LinkList, type LogScreenProps, Screen } from '../components/Screen';
import { StorageProblemNotice } from '../components/StorageNotices';
import { Toast } from '../components/Toast';
import { isPastFirstFrame } from './first-frame';
import { t } from './language';
import { address, go } from './navigation';
import { lastLog } from './resume';
import { destinationOf } from './routes';

export function App(): JSX.Element {
  return (
    <>
      <StorageProblemNotice />
      <CrashBoundary key={address.value} address={address.value} />
      <Toast />
    </>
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
    if (isPastFirstFrame.peek()) scrollTo(0, 0);
  }, [destination]);
  if (!destination) return null;
  const Current = destination.Screen as ComponentType<Partial<LogScreenProps>>;
  return <Current open={destination.open} />;
}

/** Whatever broke, the log, its export and the backup stay one tap away. */
function Crashed({ address, failure, onRetry }: { address: string; failure: unknown; onRetry(): void }): JSX.Element {
  const logId = /^\/log\/([^/]+)/.exec(address)?.[1] ?? lastLog()?.id;
  return (
    <Screen title={t('crash.title')}>
      <p role="alert">{t('crash.text')}</p>
      <p class="notice error mono">{String(failure)}</p>
      <button type="button" onClick={onRetry}>
        {t('crash.retry')}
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
