import type { JSX } from 'preact';
import { type BandGrid, type Goal, worthOf } from '../../planning/goals';
import { bandLabel } from '../../radio/band';
import { t } from '../shell/language';
import './goals.css';

function Mark({ isWorked }: { isWorked: boolean }): JSX.Element {
  return (
    <span role="img" aria-label={t(isWorked ? 'goals.worked' : 'goals.missing')}>
      {isWorked ? '✓' : '○'}
    </span>
  );
}

export function MultiplierGrid({ bands, rows }: BandGrid): JSX.Element | null {
  if (rows.length === 0) return null;
  return (
    <table class="goal-grid">
      <caption>{t('goals.by-band')}</caption>
      <thead>
        <tr>
          <td />
          {bands.map((band) => (
            <th key={band} scope="col">
              {bandLabel(band)}
              <strong> {rows.filter(({ workedOn }) => workedOn.includes(band)).length}</strong>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, workedOn }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {bands.map((band) => (
              <td key={band} class={workedOn.includes(band) ? 'worked' : undefined}>
                <Mark isWorked={workedOn.includes(band)} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The bonuses worked and missing. */
export function Goals({ goals }: { goals: Goal[] }): JSX.Element | null {
  if (goals.length === 0) return null;
  return (
    <ul class="goals" aria-label={t('score.bonuses')}>
      {goals.map((goal) => (
        <li key={goal.name} class={goal.isWorked ? 'worked' : undefined}>
          <Mark isWorked={goal.isWorked} /> <strong>{goal.name}</strong> <small>{worthOf(goal)}</small>
        </li>
      ))}
    </ul>
  );
}
