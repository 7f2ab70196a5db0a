import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { worthOf } from '../../../planning/goals';
import { missingGoals, missingRegulars, repeatQsos } from '../../../planning/still-to-get';
import { bandLabel } from '../../../radio/band';
import { bearingDegrees, distanceKm } from '../../../radio/locator';
import type { Mode } from '../../../radio/mode';
import type { Qso } from '../../../radio/qso';
import type { Instant } from '../../../radio/time';
import type { Scorecard } from '../../../scoring/scorecard';
import { Arrow } from '../../components/Arrow';
import { t } from '../../shell/language';

interface Props {
  card: Scorecard;
  others: Scorecard[];
  now: Instant;
  myMode: Mode | undefined;
}

interface Target {
  name: string;
  badge: string;
  detail: ComponentChildren;
  bearing: number | null;
}

const TARGETS_AT_FIRST = 12;
const STATIONS_A_GOAL = 4;

function Targets({ title, targets }: { title: string; targets: Target[] }): JSX.Element | null {
  const [shown, setShown] = useState(TARGETS_AT_FIRST);
  if (targets.length === 0) return null;
  return (
    <section class="card targets">
      <h2>{title}</h2>
      <ul aria-label={title}>
        {targets.slice(0, shown).map(({ name, badge, detail, bearing }, index) => (
          <li key={index}>
            <div class="grow">
              <strong class="mono">{name}</strong> <span class="badge">{badge}</span> <p class="muted">{detail}</p>
            </div>
            {bearing !== null && <Arrow bearing={bearing} />}
          </li>
        ))}
      </ul>
      {targets.length > shown && (
        <button type="button" onClick={() => setShown(shown * 4)}>
          {t('app.show-more', { count: targets.length - shown })}
        </button>
      )}
    </section>
  );
}

export function StillToGet({ card, others, now, myMode }: Props): JSX.Element {
  const home = card.rules.entry.station.locator;
  const station = ({ call, received: { locator, canton, dok } }: Qso, badge: string): Target => {
    const km = distanceKm(home, locator);
    const detail = [locator, canton, dok, km && `${km} km`].filter(Boolean).join(' · ');
    return { name: call, badge, detail, bearing: bearingDegrees(home, locator) };
  };
  const goals = missingGoals(card, others).map((goal) => ({
    ...goal,
    badge: worthOf(goal),
    detail: goal.workedBefore
      .slice(0, STATIONS_A_GOAL)
      .map(({ call, received }) => [call, received.locator].join('\u00a0'))
      .join(', '),
  }));
  const regulars = missingRegulars(card, others).map(({ last, nights }) =>
    station(last, t('targets.nights', { count: nights })),
  );
  const again = repeatQsos(card, now, myMode).map(({ qso, modes }) =>
    station(qso, [card.rules.bands.length > 1 && qso.band && bandLabel(qso.band), ...modes].filter(Boolean).join(' ')),
  );
  return (
    <>
      <Targets title={t('targets.still-to-get')} targets={goals} />
      <Targets title={t('targets.regulars')} targets={regulars} />
      <Targets title={t('targets.other-mode')} targets={again} />
    </>
  );
}
