import type { ComponentChildren, JSX } from 'preact';
import type { AttentionItem } from '../../../results/attention/item';
import { isNumeric, type Table, tableGroupsOf, withoutEmptyColumns } from '../../../results/publish/tables';
import { useLoaded } from '../../components/hooks';
import { formatNumber } from '../../shell/format';
import { t, translator } from '../../shell/language';
import { resultsService } from '../../workers/client';
import { AttentionList } from './AttentionList';
import { Publish } from './Publish';
import { overview } from './state';

interface Props extends Pick<Table, 'title' | 'isYearly'> {
  children: ComponentChildren;
}

/** A titled table that scrolls sideways where the screen is too narrow for it. */
export function TableCard({ title, isYearly, children }: Props): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
    <section class={isYearly ? 'card manager-table yearly' : 'card manager-table'} aria-label={title} tabIndex={0}>
      <table>
        <caption>{title}</caption>
        {children}
      </table>
    </section>
  );
}

export function RankingTable({ table }: { table: Table }): JSX.Element {
  const classes = table.columns.map((_, column) => (isNumeric(table, column) ? 'number' : undefined));
  return (
    <TableCard title={table.title} isYearly={table.isYearly}>
      <thead>
        <tr>
          {table.columns.map((name, column) => (
            <th key={column} class={classes[column]}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {table.rows.map((cells, row) => (
          <tr key={row}>
            {cells.map((cell, column) => (
              <td key={column} class={classes[column]}>
                {typeof cell === 'number' ? formatNumber(cell) : cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </TableCard>
  );
}

/** The tables of a year, as they will be published. */
export function YearView({ year, attention }: { year: number; attention: AttentionItem[] }): JSX.Element {
  const results = useLoaded(() => resultsService().results(year), [year, overview.value]);
  const groups = results ? tableGroupsOf(results, translator.value) : [];
  return (
    <>
      <section class="card stack">
        <h2>{t('manager.year', { year })}</h2>
        <Publish scope={year} attention={attention} />
      </section>
      <AttentionList items={attention} />
      {groups.map(({ title, tables }) => (
        <div key={title} class="stack">
          <h3>{title}</h3>
          {tables.map((table) => (
            <RankingTable key={table.title} table={{ ...table, ...withoutEmptyColumns(table) }} />
          ))}
        </div>
      ))}
    </>
  );
}
