import type { JSX } from 'preact';
import { editionById } from '../../../contests';
import { bandGridOf, goalsOf } from '../../../planning/goals';
import { explainScore } from '../../../scoring/explain';
import { Dialog } from '../../components/Dialog';
import { FindingList } from '../../components/FindingList';
import { Goals, MultiplierGrid } from '../../components/Goals';
import type { LogScreenProps } from '../../components/Screen';
import { entryLabel, formatDay, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';

export function ScoreDialog({ open, onClose }: LogScreenProps & { onClose(): void }): JSX.Element {
  return (
    <Dialog title={t('score.details')} onClose={onClose}>
      <ScoreDetails open={open} />
    </Dialog>
  );
}

export function ScoreDetails({ open }: LogScreenProps): JSX.Element {
  const { card } = open.scored.value;
  const { totals, multiplier, review, rules } = card;
  const edition = editionById(rules.entry.rules);
  const rows = [
    [
      rules.stationsNeeded ? t('summit.score') : t('score.qso-points', { count: totals.validQsos }),
      formatNumber(totals.qsoPoints),
    ],
    review.penalty > 0 && [t('score.penalty'), `− ${formatNumber(review.penalty)}`],
    multiplier !== null && [t('score.multipliers'), `× ${multiplier}`],
    totals.bonus > 0 && [t('score.bonuses'), `+ ${formatNumber(totals.bonus)}`],
  ];
  return (
    <>
      <p class="muted">
        {entryLabel(rules)} · {formatDay(rules.entry.day)}
      </p>
      <table class="breakdown">
        <tbody>
          {rows.map(
            (row) =>
              row && (
                <tr key={row[0]}>
                  <th scope="row">{row[0]}</th>
                  <td class="number">{row[1]}</td>
                </tr>
              ),
          )}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">{t('score.total')}</th>
            <td class="number" title={explainScore(card)}>
              {formatNumber(card.score)}
            </td>
          </tr>
        </tfoot>
      </table>
      <Goals goals={goalsOf(card)} />
      <MultiplierGrid {...bandGridOf(card)} />
      {review.findings.length > 0 && <FindingList findings={review.findings} />}
      {edition?.sourceUrl && (
        <a class="button" href={edition.sourceUrl} target="_blank" rel="noreferrer">
          {t('score.rules-link', { site: new URL(edition.sourceUrl).hostname.replace('www.', '') })}
        </a>
      )}
    </>
  );
}
