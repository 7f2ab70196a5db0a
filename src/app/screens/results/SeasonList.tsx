import type { ComponentChildren, JSX } from 'preact';
import { groupBy } from '../../../lib/lists';
import { yearOf } from '../../../radio/time';
import { formatDay } from '../../shell/format';
import { describe, t } from '../../shell/language';
import { rowsOf } from '../../workers/results-overview';
import type { Overview } from '../../workers/results-service';
import { ATTENTION_PAGE, type Page, removeFiles, UNUSED_PAGE } from './state';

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
  const openItems = season.attention.filter(({ isDismissed }) => !isDismissed).length;
  const years = [...groupBy(season.nights.toReversed(), ({ day }) => yearOf(day))];
  return (
    <nav aria-label={t('manager.season')}>
      <ul class="link-list manager-season">
        {item(
          ATTENTION_PAGE,
          <>
            <span class="grow">{t('manager.attention')}</span>{' '}
            <span class={openItems > 0 ? 'badge warning' : 'badge good'}>{openItems}</span>
          </>,
        )}
        {season.unused.length > 0 &&
          item(
            UNUSED_PAGE,
            <>
              <span class="grow">{t('manager.unused')}</span> <span class="badge warning">{season.unused.length}</span>
            </>,
          )}
        {years.flatMap(([year, nights]) => [
          item(year, <strong>{t('manager.year', { year })}</strong>),
          ...nights.map((night) =>
            item(
              night.key,
              <>
                <span class="grow">
                  {night.figures.contest}{' '}
                  <span class="muted">
                    {formatDay(night.day)} · {t('manager.logs', { count: night.figures.logs })}
                  </span>
                </span>
                {rowsOf(night).some((row) => row.hasLateFile) && <span class="badge warning">{t('manager.late')}</span>}
              </>,
            ),
          ),
        ])}
      </ul>
    </nav>
  );
}

export function UnusedFiles({ season: { unused, rejectedIds } }: { season: Overview }): JSX.Element {
  return (
    <section class="card stack">
      <h2>{t('manager.unused')}</h2>
      <ul class="findings" aria-label={t('manager.unused')}>
        {unused.map(({ file, finding }, index) => (
          <li key={index}>
            <div class="grow">
              <strong>{file}</strong>
              <p>{describe(finding)}</p>
            </div>
          </li>
        ))}
      </ul>
      {rejectedIds.length > 0 && (
        <div class="row">
          <button type="button" onClick={() => removeFiles(rejectedIds)}>
            {t('manager.clear-unused')}
          </button>
        </div>
      )}
    </section>
  );
}
