import type { ComponentChildren, JSX } from 'preact';
import { groupBy } from '../../radio/lists';
import { yearOf } from '../../radio/time';
import { formatDay } from '../format';
import { t } from '../language';
import type { Overview } from './clerk';
import { rowsOf } from './overview';
import { type Page, UNUSED_PAGE } from './place';

interface Props {
  season: Overview;
  page: Page;
  onChoose(page: Page): void;
}

export function SeasonList({ season, page, onChoose }: Props): JSX.Element {
  const item = (target: Page, children: ComponentChildren) => (
    <li key={target}>
      <button type="button" aria-current={target === page && 'page'} onClick={() => onChoose(target)}>
        {children}
      </button>
    </li>
  );
  const years = [...groupBy(season.nights.toReversed(), ({ day }) => yearOf(day))];
  return (
    <nav aria-label={t('desk.season')}>
      <ul class="link-list desk-season">
        {season.unused.length > 0 &&
          item(
            UNUSED_PAGE,
            <>
              <span class="grow">{t('desk.unused')}</span> <span class="badge warning">{season.unused.length}</span>
            </>,
          )}
        {years.flatMap(([year, nights]) => [
          item(year, <strong>{t('desk.year', { year })}</strong>),
          ...nights.map((night) =>
            item(
              night.key,
              <>
                <span class="grow">
                  {night.figures.contest}{' '}
                  <span class="muted">
                    {formatDay(night.day)} · {t('desk.logs', { count: night.figures.logs })}
                  </span>
                </span>
                {rowsOf(night).some((row) => row.hasLateFile) && <span class="badge warning">{t('desk.late')}</span>}
              </>,
            ),
          ),
        ])}
      </ul>
    </nav>
  );
}
