import type { JSX } from 'preact';
import { t } from '../language';
import type { LogScreenProps } from '../screens';
import { Icon } from '../widgets/Icon';

/** Only the operator knows whether a mail has left: no browser tells. */
export function SentMark({ open }: LogScreenProps): JSX.Element {
  const { sent } = open.log.value;
  return (
    <section class="card stack" aria-live="polite">
      <p class={`notice ${sent === 'yes' ? 'good' : sent ? 'warning' : ''}`}>{t(`send.state-${sent ?? 'no'}`)}</p>
      <button type="button" onClick={() => open.change({ sent: sent === 'yes' ? undefined : 'yes' })}>
        <Icon name={sent === 'yes' ? 'undo' : 'check'} />
        {t(sent === 'yes' ? 'send.unmark' : 'send.mark')}
      </button>
    </section>
  );
}
