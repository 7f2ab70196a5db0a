import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { yearOf } from '../../../radio/time';
import { monthOf } from '../../../results/season';
import { revision } from '../../../store/tabs';
import { Progress } from '../../components/Progress';
import { Screen } from '../../components/Screen';
import { t } from '../../shell/language';
import { rowsOf } from '../../workers/results-overview';
import type { Overview } from '../../workers/results-service';
import { AddFiles } from './AddFiles';
import { AttentionList, DecidedList } from './AttentionList';
import { EntrantView } from './EntrantView';
import { NightView } from './NightView';
import { OptionsPanel } from './OptionsPanel';
import { SeasonList, UnusedFiles } from './SeasonList';
import {
  ATTENTION_PAGE,
  addKeptOut,
  keptOut,
  overview,
  type Page,
  reload,
  showView,
  UNUSED_PAGE,
  viewInAddress,
} from './state';
import { YearView } from './Tables';
import './results.css';

/** The page asked for while it exists, else the newest night. */
function pageToShow({ nights, unused }: Overview, wanted: Page | undefined): Page {
  const exists = nights.some(
    ({ key, day }) => wanted === key || (typeof wanted === 'number' && day.startsWith(`${wanted}`)),
  );
  if (wanted && (exists || wanted === ATTENTION_PAGE || (wanted === UNUSED_PAGE && unused.length > 0))) return wanted;
  return nights.at(-1)?.key ?? (unused.length > 0 ? UNUSED_PAGE : ATTENTION_PAGE);
}

function Work({ season }: { season: Overview }): JSX.Element {
  const wanted = viewInAddress();
  const page = pageToShow(season, wanted.page);
  const night = season.nights.find(({ key }) => key === page);
  const entrant = night && rowsOf(night).find(({ key }) => key === wanted.entrant);
  useEffect(() => scrollTo(0, 0), [entrant?.key]);
  return (
    <div class={entrant ? 'manager at-entrant' : 'manager'}>
      <aside class="stack">
        <AddFiles isInviting={false} />
        <SeasonList season={season} page={page} onChoose={(page) => showView({ page })} />
        <OptionsPanel />
      </aside>
      <div class="stack">
        {entrant && (
          <EntrantView
            key={entrant.key}
            entrantKey={entrant.key}
            attention={season.attention.filter(({ place }) => place?.entrant === entrant.key)}
            onBack={() => showView({ page })}
          />
        )}
        {night && !entrant && (
          <NightView
            key={night.key}
            night={night}
            sharesMonth={season.nights.some((other) => other !== night && monthOf(other) === monthOf(night))}
            attention={season.attention.filter(({ place }) => place?.page === page)}
            onChoose={(entrant) => showView({ page, entrant })}
          />
        )}
        {typeof page === 'number' && (
          <YearView year={page} attention={season.attention.filter(({ date }) => !date || yearOf(date) === page)} />
        )}
        {page === ATTENTION_PAGE && <AttentionList items={season.attention} isPage />}
        {page === ATTENTION_PAGE && <DecidedList decided={season.decided} />}
        {page === UNUSED_PAGE && <UnusedFiles season={season} />}
      </div>
    </div>
  );
}

export default function ResultsScreen(): JSX.Element {
  useEffect(() => void reload(), [revision.value]);
  const season = overview.value;
  const isEmpty = season?.nights.length === 0 && season.unused.length + season.attention.length === 0;
  return (
    <Screen title={t('home.manager')} wide>
      <Progress />
      {keptOut.value.length > 0 && (
        <div class="notice warning row">
          <span class="grow">{t('manager.stay-removed', { count: keptOut.value.length })}</span>
          <button type="button" onClick={addKeptOut}>
            {t('manager.add-anyway')}
          </button>
        </div>
      )}
      {isEmpty && <AddFiles isInviting />}
      {season && !isEmpty && <Work season={season} />}
    </Screen>
  );
}
