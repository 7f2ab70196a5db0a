import type { JSX } from 'preact';
import { seriesById } from '../../../contests';
import { type AnnualTotal, isRanked } from '../../../planning/year';
import { formatDay, formatMonth, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';

/** Short enough for one of twelve columns on a phone: `870`, `4.3k`, `12k`. */
const compact = (score: number): string =>
  score < 1000 ? String(score) : `${(score / 1000).toFixed(score < 9950 ? 1 : 0)}k`;

function Chart({ days }: Pick<AnnualTotal, 'days'>): JSX.Element {
  const highest = Math.max(1, ...days.map(({ night }) => night?.card.score ?? 0));
  return (
    <div class="year-chart" role="img" aria-label={t('year.chart')}>
      {days.map(({ day, night }) => (
        <div key={day}>
          {night && compact(night.card.score)}
          <div
            class={night && isRanked(night) ? 'year-bar ranked' : 'year-bar'}
            style={{ '--share': (night?.card.score ?? 0) / highest }}
          />
          <span>{formatMonth(Number(day.slice(5, 7))).replace('.', '')}</span>
        </div>
      ))}
    </div>
  );
}

export function AnnualTotalCard({ total }: { total: AnnualTotal }): JSX.Element {
  const { series, call, category, power, days, sum } = total;
  const { name } = seriesById(series);
  const logged = days.flatMap(({ day, night }) => (night ? [{ day, night }] : []));
  return (
    <section class="card">
      <div class="year-head">
        <div class="grow">
          <h2>{name}</h2>
          <p class="muted">{[call, category, power].filter(Boolean).join(' · ')}</p>
        </div>
        <p class="year-sum">
          <strong>{formatNumber(sum)}</strong> <span class="muted">{t('year.sum')}</span>
        </p>
      </div>
      {days.length > 1 && <Chart days={days} />}
      <details open={days.length === 1}>
        <summary>{t('year.logs', { count: logged.length })}</summary>
        <ul class="year-list">
          {logged.map(({ day, night }) => (
            <li key={day}>
              <a class="grow" href={`#/log/${night.logId}`}>
                {formatDay(day)}
              </a>
              <span class="muted">
                {isRanked(night) ? t('app.qsos', { count: night.card.totals.validQsos }) : t('year.unranked')}
              </span>
              <strong>{formatNumber(night.card.score)}</strong>
            </li>
          ))}
        </ul>
      </details>
    </section>
  );
}
