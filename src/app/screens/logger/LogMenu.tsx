import type { JSX } from 'preact';
import { Dialog } from '../../components/Dialog';
import type { LogScreenProps } from '../../components/Screen';
import { LinkList } from '../../components/Screen';
import { ThemeChoice } from '../../components/ThemeChoice';
import { entryLabel } from '../../shell/format';
import { t } from '../../shell/language';

export function LogMenu({ open, onClose }: LogScreenProps & { onClose(): void }): JSX.Element {
  const log = `/log/${open.log.value.id}`;
  return (
    <Dialog title={entryLabel(open.scored.value.card.rules)} onClose={onClose}>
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
    </Dialog>
  );
}

export function LeaveDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title={t('logger.leave')} onClose={onClose}>
      <div class="columns">
        <a class="button" href="#/">
          {t('app.home')}
        </a>
        <button type="button" class="primary" onClick={onClose}>
          {t('home.continue')}
        </button>
      </div>
    </Dialog>
  );
}
