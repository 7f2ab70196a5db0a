import type { JSX } from 'preact';
import { version } from '../../../../package.json';
import { Screen } from '../../components/Screen';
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
        <table>
          <tbody>
            {(
              [
                ['HB9ABC 45LW TI', 'about.any-order'],
                ['57', 'about.one-report'],
                ['55 57', 'about.two-reports'],
                ['CW · 10G', 'about.switch'],
                ['1932 · 19:32', 'about.time'],
                ['/HB90AB', 'about.force-call'],
                ['↓ · Esc', 'about.keys'],
              ] as const
            ).map(([example, text]) => (
              <tr key={example}>
                <th scope="row" class="mono">
                  {example}
                </th>
                <td>{t(text)}</td>
              </tr>
            ))}
          </tbody>
        </table>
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
