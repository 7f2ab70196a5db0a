import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { revision } from '../../store/tabs';
import { t } from '../language';
import { Progress } from '../widgets/Progress';
import { Screen } from '../widgets/Screen';
import type { Overview } from './clerk';
import { EntrantView } from './EntrantView';
import { Intake } from './Intake';
import { NightView } from './NightView';
import { OptionsPanel } from './OptionsPanel';
import { rowsOf } from './overview';
import { type Page, show, UNUSED_PAGE, wantedPlace } from './place';
import { SeasonList } from './SeasonList';
import { overview, reload } from './state';
import { UnusedFiles } from './UnusedFiles';
import { YearView } from './YearView';
import './desk.css';

/** The page asked for while it exists, else the newest night. */
function pageToShow({ nights, unused }: Overview, wanted: Page | undefined): Page {
  const exists = nights.some(
    ({ key, day }) => wanted === key || (typeof wanted === 'number' && day.startsWith(`${wanted}`)),
  );
  if (wanted && (exists || (wanted === UNUSED_PAGE && unused.length > 0))) return wanted;
  return nights.at(-1)?.key ?? UNUSED_PAGE;
}

function Work({ season }: { season: Overview }): JSX.Element {
  const wanted = wantedPlace();
  const page = pageToShow(season, wanted.page);
  const night = season.nights.find(({ key }) => key === page);
  const entrant = night && rowsOf(night).find(({ key }) => key === wanted.entrant);
  useEffect(() => scrollTo(0, 0), [entrant?.key]);
  return (
    <div class={entrant ? 'desk at-entrant' : 'desk'}>
      <aside class="stack">
        <Intake isInviting={false} />
        <SeasonList season={season} page={page} onChoose={(page) => show({ page })} />
        <OptionsPanel />
      </aside>
      <div class="stack">
        {entrant && <EntrantView key={entrant.key} entrantKey={entrant.key} onBack={() => show({ page })} />}
        {night && !entrant && (
          <NightView key={night.key} night={night} onChoose={(entrant) => show({ page, entrant })} />
        )}
        {typeof page === 'number' && <YearView year={page} />}
        {page === UNUSED_PAGE && <UnusedFiles season={season} />}
      </div>
    </div>
  );
}

export default function Desk(): JSX.Element {
  useEffect(() => void reload(), [revision.value]);
  const season = overview.value;
  const isEmpty = season?.nights.length === 0 && season.unused.length === 0;
  return (
    <Screen title={t('home.desk')} wide>
      <Progress />
      {isEmpty && <Intake isInviting />}
      {season && !isEmpty && <Work season={season} />}
    </Screen>
  );
}
