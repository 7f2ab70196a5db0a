import type { JSX } from 'preact';
import type { Series } from '../../../contests/contest';
import { calendarPath } from '../../../planning/calendar';
import { t } from '../../shell/language';

export function Subscriptions({ series }: { series: Series[] }): JSX.Element {
  return (
    <details>
      <summary>{t('schedule.subscriptions')}</summary>
      <p class="muted">{t('schedule.subscribing')}</p>
      <ul class="schedule-feeds">
        {series.map(({ id, name }) => {
          const { href } = new URL(calendarPath(id), document.baseURI);
          return (
            <li key={id}>
              <a class="grow" href={href}>
                {name}
              </a>
              <a
                class="button"
                href={href.replace(/^https?/, 'webcal')}
                aria-label={`${t('schedule.subscribe')}: ${name}`}
              >
                {t('schedule.subscribe')}
              </a>
            </li>
          );
        })}
      </ul>
    </details>
  );
}
