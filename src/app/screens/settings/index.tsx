import type { JSX } from 'preact';
import { changeSettings, settings } from '../../../store/settings';
import { Choice, Toggle } from '../../components/Choice';
import { LinkList, Screen } from '../../components/Screen';
import { ThemeChoice } from '../../components/ThemeChoice';
import { LANGUAGES, type Language, t } from '../../shell/language';
import { pathParameter } from '../../shell/navigation';
import { CallLists } from './CallLists';

export default function Settings(): JSX.Element {
  const chosen = settings.value;
  return (
    <Screen title={t('settings.title')} back={pathParameter('back') ?? '/'}>
      <section class="card stack">
        <Choice<Language | ''>
          label={t('settings.language')}
          value={chosen.language ?? ''}
          options={[['', t('settings.theme-auto')], ...(Object.entries(LANGUAGES) as [Language, string][])]}
          onChange={(language) => changeSettings({ language: language || undefined })}
        />
        <ThemeChoice />
        <Toggle
          label={t('settings.awake')}
          checked={chosen.staysAwake}
          onChange={(staysAwake) => changeSettings({ staysAwake })}
        />
      </section>
      <section class="card stack">
        <Choice
          label={t('settings.keyboard')}
          value={chosen.keyboard}
          options={(['auto', 'keypad', 'system'] as const).map((name) => [name, t(`settings.keyboard-${name}`)])}
          onChange={(keyboard) => changeSettings({ keyboard })}
        />
        <Choice
          label={t('settings.layout')}
          value={chosen.keyLayout}
          options={(['qwertz', 'qwerty'] as const).map((name) => [name, name.toUpperCase()])}
          onChange={(keyLayout) => changeSettings({ keyLayout })}
        />
        <Toggle
          label={t('settings.feedback')}
          checked={chosen.keyFeedback}
          onChange={(keyFeedback) => changeSettings({ keyFeedback })}
        />
      </section>
      <CallLists />
      <LinkList links={[['/summits', 'home', t('summits.title')]]} />
    </Screen>
  );
}
