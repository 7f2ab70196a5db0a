import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { askToNotify, notificationPermission } from '../../../device/notifications';
import { changeSettings, settings } from '../../../store/settings';
import { Toggle } from '../../components/Choice';
import { t } from '../../shell/language';

export function Notifications(): JSX.Element {
  const [{ permission }, setAnswer] = useState({ permission: notificationPermission() });
  const choose = async (isWanted: boolean) => {
    await changeSettings({ notifies: isWanted && (await askToNotify()) });
    setAnswer({ permission: notificationPermission() });
  };
  return (
    <details>
      <summary>{t('reminder.title')}</summary>
      {permission === 'absent' || permission === 'denied' ? (
        <p class="notice warning">{t(`reminder.${permission}`)}</p>
      ) : (
        <Toggle
          label={t('reminder.notify')}
          checked={settings.value.notifies && permission === 'granted'}
          onChange={choose}
        />
      )}
      <p class="muted">{t('reminder.limits')}</p>
    </details>
  );
}
