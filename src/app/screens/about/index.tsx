import type { JSX } from 'preact';
import { version } from '../../../../package.json';
import { Screen } from '../../components/Screen';
import { TypingHelp } from '../../components/TypingHelp';
import { t } from '../../shell/language';

export default function About(): JSX.Element {
  return (
    <Screen title={t('about.title')}>
      <section class="card stack">
        <h2>Hilltop {version}</h2>
        <p>{t('about.what')}</p>
        <p>{t('about.privacy')}</p>
        <p>{t('about.unofficial')}</p>
      </section>
      <section class="card stack">
        <h2>{t('about.typing')}</h2>
        <TypingHelp />
      </section>
      <section class="card stack">
        <h2>{t('about.credits')}</h2>
        <p>{t('about.borders', { credit: 'Bundesamt für Statistik (BFS), GEOSTAT' })}</p>
        <p>{t('about.data')}</p>
        <p>{t('about.licence')}</p>
        <a class="button" href="./licenses.txt" target="_blank" rel="noreferrer">
          {t('about.notices')}
        </a>
      </section>
    </Screen>
  );
}
