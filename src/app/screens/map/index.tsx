import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { bandGridOf, goalsOf } from '../../../planning/goals';
import { longestQso } from '../../../planning/pace';
import { myLocator } from '../../../radio/log';
import type { Scorecard } from '../../../scoring/scorecard';
import { readScoredLogs } from '../../../store/scored-logs';
import { MultiplierGrid } from '../../components/Goals';
import { useLoaded, useNow } from '../../components/hooks';
import { LocatorMap } from '../../components/map/LocatorMap';
import type { Marks } from '../../components/map/shapes';
import type { LogScreenProps } from '../../components/Screen';
import { Screen } from '../../components/Screen';
import { t } from '../../shell/language';
import { Pace } from './Pace';
import { StillToGet } from './StillToGet';
import './map-screen.css';

function marksOf(card: Scorecard): Marks {
  const { station } = card.rules.entry;
  const longest = longestQso(card)?.qso;
  // Where labels collide, the first one is shown.
  const qsos = card.scoredQsos
    .filter(({ status }) => status !== 'dupe')
    .sort((a, b) => b.points - a.points)
    .map(({ qso }) => qso);
  return {
    home: station.locator,
    goals: goalsOf(card),
    points: qsos.map(({ call, received }) => ({ locator: received.locator ?? '', label: call })),
    paths: qsos.map((qso) => ({
      from: myLocator(station, qso) ?? '',
      to: qso.received.locator ?? '',
      isStrong: qso === longest,
    })),
  };
}

export default function MapScreen({ open }: LogScreenProps): JSX.Element {
  const { id, dial } = open.log.value;
  const scored = open.scored.value;
  const { card } = scored;
  const now = useNow();
  const hasMap = card.rules.exchange.includes('locator');
  const marks = useMemo(() => marksOf(card), [scored]);
  const others = useLoaded(
    async () => (await readScoredLogs()).flatMap((night) => (night.logId === id ? [] : night.card)),
    [id],
  );
  return (
    <Screen title={t('logger.map')} back={`/log/${id}`} wide={hasMap}>
      <div class={hasMap ? 'map-screen' : 'stack'}>
        <div class="stack">
          {hasMap && <LocatorMap {...marks} />}
          <Pace card={card} others={others ?? []} now={now} />
        </div>
        <div class="stack">
          <MultiplierGrid {...bandGridOf(card)} />
          {others && <StillToGet card={card} others={others} now={now} myMode={dial?.mode} />}
        </div>
      </div>
    </Screen>
  );
}
