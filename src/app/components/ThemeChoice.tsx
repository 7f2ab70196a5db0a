import type { JSX } from 'preact';
import { changeSettings, settings } from '../../store/settings';
import { t } from '../shell/language';
import { Choice, Toggle } from './Choice';

/** The two settings that change on the hill, as it gets dark and cold. */
export function ThemeChoice(): JSX.Element {
  const { theme, gloves } = settings.value;
  return (
    <>
      <Choice
        label={t('settings.theme')}
        value={theme}
        options={(['auto', 'light', 'dark', 'night'] as const).map((name) => [name, t(`settings.theme-${name}`)])}
        onChange={(chosen) => changeSettings({ theme: chosen })}
      />
      <Toggle label={t('settings.gloves')} checked={gloves} onChange={(chosen) => changeSettings({ gloves: chosen })} />
    </>
  );
}
