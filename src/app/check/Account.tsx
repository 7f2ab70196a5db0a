import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sumOf } from '../../radio/lists';
import { clockOf } from '../../radio/time';
import { formatNumber } from '../format';
import { describe, say, t } from '../language';
import type { Report } from './report';

const PAGE = 20;

const signed = (points: number): string => `${points < 0 ? '−' : '+'}${formatNumber(Math.abs(points))}`;

/** From the claimed score to the true one. What is folded away is summed, so the column always adds up. */
export function Account({ report: { claimed, scoring } }: { report: Report }): JSX.Element | null {
  const [shown, setShown] = useState(PAGE);
  if (claimed === null || !scoring?.account.length) return null;
  const folded = scoring.account.slice(shown);
  return (
    <section class="card">
      <h2>{t('check.account')}</h2>
      <table class="check-account" aria-label={t('check.account')}>
        <tbody>
          <tr>
            <th scope="row">{t('check.claimed')}</th>
            <td class="number">{formatNumber(claimed)}</td>
          </tr>
          {scoring.account.slice(0, shown).map(({ points, reason, qso }, index) => (
            <tr key={index}>
              <td>
                {qso && <strong>{[qso.time && clockOf(qso.time), qso.call].filter(Boolean).join(' · ')} </strong>}
                {'key' in reason ? say(reason) : describe(reason)}
              </td>
              <td class={points < 0 ? 'number loss' : 'number gain'}>{signed(points)}</td>
            </tr>
          ))}
          {folded.length > 0 && (
            <tr>
              <td>
                <button type="button" onClick={() => setShown(shown + PAGE * 5)}>
                  {t('app.show-more', { count: folded.length })}
                </button>
              </td>
              <td class="number">{signed(sumOf(folded, ({ points }) => points))}</td>
            </tr>
          )}
          <tr>
            <th scope="row">{t('check.score')}</th>
            <td class="number">{formatNumber(scoring.score)}</td>
          </tr>
        </tbody>
      </table>
    </section>
  );
}
