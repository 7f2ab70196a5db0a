import type { JSX } from 'preact';
import { seriesById } from '../../../contests';
import type { Rules } from '../../../contests/rules';
import { slotLines } from '../../../planning/calendar';
import { goalsOf, worthOf } from '../../../planning/goals';
import { clockOf } from '../../../radio/time';
import { Scorecard } from '../../../scoring/scorecard';
import { formatDay, formatDeadline } from '../../shell/format';
import { t } from '../../shell/language';

/** What fits on a page of A4. A long list of bonuses or slots takes some away. */
const LINES = 28;
const LISTED_PER_LINE = 5;

function columnsOf({ bands, modes, exchange, sentSerials, asks }: Rules): { name: string; isWide?: boolean }[] {
  return [
    { name: 'UTC' },
    { name: t('qso.call'), isWide: true },
    ...(bands.length > 1 ? [{ name: t('qso.band') }] : []),
    ...(modes.length > 1 ? [{ name: t('qso.mode') }] : []),
    { name: t('paper.sent'), isWide: sentSerials !== 'optional' },
    { name: t('paper.received') },
    ...exchange.flatMap((field) =>
      field === 'report' ? [] : { name: t(`qso.${field}`), isWide: field === 'locator' },
    ),
    ...(asks.includes('counterStation') ? [{ name: t('qso.counterStation'), isWide: true }] : []),
  ];
}

export function PaperSheet({ rules }: { rules: Rules }): JSX.Element {
  const { entry, session } = rules;
  const { call, locator, canton, dok, site, summit } = entry.station;
  const goals = goalsOf(new Scorecard(rules, []));
  const lines = LINES - Math.ceil((goals.length + session.slots.length) / LISTED_PER_LINE);
  const columns = columnsOf(rules);
  return (
    <article class="card stack paper">
      <header>
        <div>
          <h2>{seriesById(entry.series).name}</h2>
          <p>
            {formatDay(entry.day)}, {clockOf(session.startsAt)}–{clockOf(session.endsAt)} UTC
          </p>
          {session.deadline !== null && <p>{t('schedule.log-by', { deadline: formatDeadline(session.deadline) })}</p>}
        </div>
        <div>
          <p class="paper-exchange mono">{[call, locator, canton, dok].filter(Boolean).join(' ')}</p>
          <p>{[site, summit].filter(Boolean).join(' · ')}</p>
        </div>
      </header>
      {goals.length > 0 && (
        <ul class="paper-list" aria-label={t('score.bonuses')}>
          {goals.map((goal) => (
            <li key={goal.name} class="paper-goal">
              <strong>{goal.name}</strong> {worthOf(goal)} {goal.bearing !== null && `${goal.bearing}°`}
            </li>
          ))}
        </ul>
      )}
      {session.slots.length > 0 && (
        <ul class="paper-list slots">
          {slotLines(session).map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      )}
      <table>
        <thead>
          <tr>
            {columns.map(({ name, isWide }) => (
              <th key={name} scope="col" style={{ width: `${(isWide ? 180 : 80) / columns.length}%` }}>
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Array.from({ length: lines }, (_, line) => (
            <tr key={line}>
              {columns.map(({ name }) => (
                <td key={name} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </article>
  );
}
