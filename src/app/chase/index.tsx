import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { bandGridOf, goalsOf } from '../../planning/goals';
import { longestQso } from '../../planning/pace';
import { myLocator } from '../../radio/log';
import type { Scorecard } from '../../scoring/scorecard';
import { t } from '../language';
import { LocatorMap } from '../map/LocatorMap';
import type { Marks } from '../map/marks';
import type { LogScreenProps } from '../screens';
import { Screen } from '../widgets/Screen';
import { useLoaded } from '../widgets/use-loaded';
import { useNow } from '../widgets/use-now';
import { readNights } from '../year/nights';
import { MultiplierGrid } from './Goals';
import { Pace } from './Pace';
import { StillToGet } from './StillToGet';
import './chase.css';

function marksOf(card: Scorecard): Marks {
  const { station } = card.rules.entry;
  const longest = longestQso(card)?.qso;
  const qsos = card.verdicts.filter(({ status }) => status !== 'dupe').map(({ qso }) => qso);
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

export default function Chase({ open }: LogScreenProps): JSX.Element {
  const { id, dial } = open.log.value;
  const scored = open.scored.value;
  const { card } = scored;
  const now = useNow();
  const marks = useMemo(() => marksOf(card), [scored]);
  const others = useLoaded(
    async () => (await readNights()).flatMap((night) => (night.logId === id ? [] : night.card)),
    [id],
  );
  return (
    <Screen title={t('logger.chase')} back={`/log/${id}`} wide>
      <div class="chase">
        <div class="stack">
          {card.rules.exchange.includes('locator') && <LocatorMap {...marks} />}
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
