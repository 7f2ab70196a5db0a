import type { JSX } from 'preact';
import type { QsoStatus, ScoredQso } from '../../../contests/rules';
import { sumOf } from '../../../lib/lists';
import { STATION_FIELDS } from '../../../radio/log';
import { explainScore } from '../../../scoring/explain';
import { formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { byBand, multipliersIn, type SheetProps } from './by-band';

type Column = [heading: string, figure: (scoredQsos: readonly ScoredQso[]) => number];

const countOf = (wanted: QsoStatus) => (scoredQsos: readonly ScoredQso[]) =>
  scoredQsos.filter(({ status }) => status === wanted).length;

export function SummarySheet({ card }: SheetProps): JSX.Element {
  const { entry, sending } = card.rules;
  const columns: Column[] = [
    [t('print.valid'), countOf('ok')],
    [t('print.dupes'), countOf('dupe')],
    [t('print.invalid'), countOf('invalid')],
    [t('print.points'), (scoredQsos) => sumOf(scoredQsos, ({ points }) => points)],
  ];
  if (card.multiplier !== null)
    columns.push([t('score.multipliers'), (scoredQsos) => multipliersIn(scoredQsos).length]);
  const row = (label: string, scoredQsos: readonly ScoredQso[]) => (
    <tr key={label}>
      <th scope="row">{label}</th>
      {columns.map(([heading, figure]) => (
        <td key={heading} class="number">
          {formatNumber(figure(scoredQsos))}
        </td>
      ))}
    </tr>
  );
  const sum = explainScore(card);
  return (
    <>
      <dl class="print-station">
        {STATION_FIELDS.filter((field) => entry.station[field]).map((field) => (
          <div key={field}>
            <dt class="muted">{t(`station.${field}`)}</dt>
            <dd>{entry.station[field]}</dd>
          </div>
        ))}
      </dl>
      <table>
        <thead>
          <tr>
            <th>{t('qso.band')}</th>
            {columns.map(([heading]) => (
              <th key={heading} class="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{byBand(card.scoredQsos).map(({ label, scoredQsos }) => row(label, scoredQsos))}</tbody>
        <tfoot>{row(t('score.total'), card.scoredQsos)}</tfoot>
      </table>
      <p class="print-score">
        {t('score.title')}: {sum !== String(card.score) && `${sum} = `}
        <strong>{formatNumber(card.score)}</strong>
      </p>
      {sending.takesPaper && (
        <>
          {!(entry.station.name && entry.station.town) && <p class="print-blank muted">{t('print.address')}</p>}
          <p>{t('print.declaration')}</p>
          <p class="print-blank muted">{t('print.signature')}</p>
        </>
      )}
    </>
  );
}
