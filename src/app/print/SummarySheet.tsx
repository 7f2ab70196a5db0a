import type { JSX } from 'preact';
import type { QsoStatus, Verdict } from '../../contests/rule-set';
import { sumOf } from '../../radio/lists';
import { STATION_FIELDS } from '../../radio/log';
import { explainScore } from '../../scoring/explain';
import { formatNumber } from '../format';
import { t } from '../language';
import { byBand, multipliersIn, type SheetProps } from './by-band';

type Column = [heading: string, figure: (verdicts: readonly Verdict[]) => number];

const countOf = (wanted: QsoStatus) => (verdicts: readonly Verdict[]) =>
  verdicts.filter(({ status }) => status === wanted).length;

export function SummarySheet({ card }: SheetProps): JSX.Element {
  const { entry, sending } = card.rules;
  const columns: Column[] = [
    [t('print.valid'), countOf('ok')],
    [t('print.dupes'), countOf('dupe')],
    [t('print.invalid'), countOf('invalid')],
    [t('print.points'), (verdicts) => sumOf(verdicts, ({ points }) => points)],
  ];
  if (card.multiplier !== null) columns.push([t('score.multipliers'), (verdicts) => multipliersIn(verdicts).length]);
  const row = (label: string, verdicts: readonly Verdict[]) => (
    <tr key={label}>
      <th scope="row">{label}</th>
      {columns.map(([heading, figure]) => (
        <td key={heading} class="number">
          {formatNumber(figure(verdicts))}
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
        <tbody>{byBand(card.verdicts).map(({ label, verdicts }) => row(label, verdicts))}</tbody>
        <tfoot>{row(t('score.total'), card.verdicts)}</tfoot>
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
