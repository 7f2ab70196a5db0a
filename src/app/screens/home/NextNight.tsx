import type { JSX } from 'preact';
import { seriesById } from '../../../contests';
import type { Session } from '../../../contests/session';
import { isWithin } from '../../../contests/session';
import { clockOf, type Instant } from '../../../radio/time';
import { formatDay, formatDuration, localHours } from '../../shell/format';
import { t } from '../../shell/language';

export function NextNight({ session, now }: { session: Session; now: Instant }): JSX.Element {
  const { series, day, startsAt, endsAt } = session;
  return (
    <header class="next-night">
      <svg viewBox="0 0 260 130" aria-hidden="true">
        <path class="far-ridge" d="M0 130l60-30 22 8 42-34 30 20 70-26 36 22v40z" />
        <path class="near-ridge" d="M70 130l62-24 20 4 52-54 22 26 12-4 22 22v30z" />
        <path class="antenna" d="M204 57V24M188 28l34-8M192 21l3 13M201 20l3 11M210 18l3 10M218 17l2 8" />
      </svg>
      <div>
        <h1>Hilltop</h1>
        <h2>{seriesById(series).name}</h2>
        <p class="countdown" role="timer">
          {now >= endsAt
            ? t('home.ended')
            : isWithin(session, now)
              ? t('home.running', { duration: formatDuration(endsAt - now) })
              : t('home.countdown', { duration: formatDuration(startsAt - now) })}
        </p>
        <p>
          {formatDay(day)}, {localHours(session)}
        </p>
        <p>
          {clockOf(startsAt)}–{clockOf(endsAt)} UTC
        </p>
      </div>
    </header>
  );
}
