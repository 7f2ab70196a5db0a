import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sumOf } from '../../../lib/lists';
import { clockOf } from '../../../radio/time';
import { formatNumber } from '../../shell/format';
import { describe, phraseText, t } from '../../shell/language';
import type { LogSummary } from '../../workers/log-summary';

const PAGE = 20;

const signed = (points: number): string => `${points < 0 ? '−' : '+'}${formatNumber(Math.abs(points))}`;

/** From the claimed score to the calculated one. What is folded away is summed, so the column always adds up. */
export function ClaimDifferences({ summary: { claimed, scoring } }: { summary: LogSummary }): JSX.Element | null {
  const [shown, setShown] = useState(PAGE);
  if (claimed === null || !scoring?.differences.length) return null;
  const folded = scoring.differences.slice(shown);
  return (
    <section class="card">
      <h2>{t('check.differences')}</h2>
      <table class="check-differences" aria-label={t('check.differences')}>
        <tbody>
          <tr>
            <th scope="row">{t('check.claimed')}</th>
            <td class="number">{formatNumber(claimed)}</td>
          </tr>
          {scoring.differences.slice(0, shown).map(({ points, reason, qso }, index) => (
            <tr key={index}>
              <td>
                {qso && <strong>{[qso.time && clockOf(qso.time), qso.call].filter(Boolean).join(' · ')} </strong>}
                {'key' in reason ? phraseText(reason) : describe(reason)}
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
