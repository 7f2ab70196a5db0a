import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { distinct } from '../../../lib/lists';
import { annualTotals, bestDistances, type ScoredLog, yearOfNight } from '../../../planning/year';
import { bandLabel } from '../../../radio/band';
import { dayOf } from '../../../radio/time';
import { readScoredLogs } from '../../../store/scored-logs';
import { revision } from '../../../store/tabs';
import { Choice } from '../../components/Choice';
import { EmptyState } from '../../components/EmptyState';
import { useLoaded } from '../../components/hooks';
import { Screen } from '../../components/Screen';
import { formatDay, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { AnnualTotalCard } from './AnnualTotalCard';
import './year.css';

const DISTANCES_SHOWN = 10;

export default function MyYear(): JSX.Element {
  const nights = useLoaded(() => readScoredLogs({ withOtherEntries: true }), [revision.value]);
  const [chosen, setChosen] = useState<string>();
  const years = distinct(nights?.map((night) => String(yearOfNight(night))) ?? []);
  const year = chosen ?? years[0] ?? '';
  const ofYear = nights?.filter((night) => String(yearOfNight(night)) === year) ?? [];
  return (
    <Screen title={t('home.year')}>
      {nights?.length === 0 && (
        <EmptyState icon="chart" text={t('year.empty')}>
          <a class="button primary" href="#/schedule">
            {t('home.schedule')}
          </a>
        </EmptyState>
      )}
      {years.length > 0 && (
        <Choice label={t('setup.year')} value={year} options={years.map((each) => [each, each])} onChange={setChosen} />
      )}
      {annualTotals(ofYear).map((total, index) => (
        <AnnualTotalCard key={index} total={total} />
      ))}
      <BestDistances nights={ofYear} />
    </Screen>
  );
}

function BestDistances({ nights }: { nights: ScoredLog[] }): JSX.Element | null {
  const longest = bestDistances(nights, DISTANCES_SHOWN);
  if (longest.length === 0) return null;
  return (
    <section class="card">
      <h2>{t('year.distances')}</h2>
      <ol class="year-list" aria-label={t('year.distances')}>
        {longest.map(({ qso: { call, received, band, time }, km }) => (
          <li key={`${call} ${band}`}>
            <div class="grow">
              <strong class="mono">{call}</strong> {received.locator}
              <p class="muted">
                {[band && bandLabel(band), time && formatDay(dayOf(time))].filter(Boolean).join(' · ')}
              </p>
            </div>
            <strong>{formatNumber(km ?? 0)} km</strong>
          </li>
        ))}
      </ol>
    </section>
  );
}
