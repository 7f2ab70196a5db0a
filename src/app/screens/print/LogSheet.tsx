import type { JSX } from 'preact';
import type { Rules, ScoredQso } from '../../../contests/rules';
import { bandLabel } from '../../../radio/band';
import { sentExchange } from '../../../radio/log';
import type { Exchange } from '../../../radio/qso';
import { clockOf, dayOf } from '../../../radio/time';
import { t } from '../../shell/language';
import type { SheetProps } from './by-band';

type Column = [heading: string, cell: (scoredQso: ScoredQso) => string | number | null | undefined];

function columnsFor({ entry, exchange, asks, goals }: Rules): Column[] {
  const listens = asks.includes('counterStation');
  const passed = (values: Exchange) => [values.report, ...exchange.map((field) => values[field])].join(' ');
  const optional = (isWanted: boolean, column: Column) => (isWanted ? [column] : []);
  return [
    [t('setup.day'), ({ qso }) => qso.time && dayOf(qso.time)],
    ['UTC', ({ qso }) => qso.time && clockOf(qso.time)],
    [t('qso.band'), ({ qso }) => qso.band && bandLabel(qso.band)],
    [t('qso.mode'), ({ qso }) => qso.mode],
    [t('qso.call'), ({ qso }) => qso.call],
    listens
      ? [t('print.own-report'), ({ qso }) => qso.sent.report]
      : [t('print.sent'), ({ qso }) => passed(sentExchange(entry.station, qso))],
    [t('print.received'), ({ qso }) => passed(qso.received)],
    ...optional(listens, [t('qso.counterStation'), ({ qso }) => qso.counterStation]),
    ...optional(goals.length > 0, [t('print.new'), ({ awards }) => awards.map(({ name }) => name).join(' ')]),
  ];
}

export function LogSheet({ card }: SheetProps): JSX.Element {
  const columns = columnsFor(card.rules);
  return (
    <table>
      <thead>
        <tr>
          {columns.map(([heading]) => (
            <th key={heading}>{heading}</th>
          ))}
          <th class="number">{t('print.points')}</th>
        </tr>
      </thead>
      <tbody>
        {card.scoredQsos.map((scoredQso, index) => (
          <tr key={index}>
            {columns.map(([heading, cell]) => (
              <td key={heading}>{cell(scoredQso)}</td>
            ))}
            <td class="number">
              {scoredQso.status !== 'ok' && <em>{t(`print.${scoredQso.status}`)}</em>} {scoredQso.points}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
