import type { JSX } from 'preact';
import { entryLabel } from '../entry-label';
import { t } from '../language';
import type { LogScreenProps } from '../screens';
import { ThemeChoice } from '../settings/ThemeChoice';
import { LinkList } from '../widgets/LinkList';
import { Sheet } from '../widgets/Sheet';

export function LogMenu({ open, onClose }: LogScreenProps & { onClose(): void }): JSX.Element {
  const log = `/log/${open.log.value.id}`;
  return (
    <Sheet title={entryLabel(open.scored.value.card.rules)} onClose={onClose}>
      <LinkList
        links={[
          [`${log}/setup`, 'gps', t('setup.title')],
          [`${log}/history`, 'undo', t('logger.history')],
          [`${log}/merge`, 'plus', t('logger.merge')],
          [`${log}/print`, 'print', t('logger.print')],
          [`${log}/paper`, 'file', t('home.paper')],
          [`/settings?back=${log}`, 'settings', t('settings.title')],
          ['/', 'home', t('app.home')],
        ]}
      />
      <ThemeChoice />
    </Sheet>
  );
}

export function LeaveSheet({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Sheet title={t('logger.leave')} onClose={onClose}>
      <div class="columns">
        <a class="button" href="#/">
          {t('app.home')}
        </a>
        <button type="button" class="primary" onClick={onClose}>
          {t('home.continue')}
        </button>
      </div>
    </Sheet>
  );
}
