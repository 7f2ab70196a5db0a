import type { JSX } from 'preact';
import { chaptersOf } from '../../results/publish/tables';
import { t, wording } from '../language';
import { useLoaded } from '../widgets/use-loaded';
import { Publish } from './Publish';
import { clerk, overview } from './state';
import { RankingTable } from './TableCard';

/** The tables of a year, as they will be published. */
export function YearView({ year }: { year: number }): JSX.Element {
  const results = useLoaded(() => clerk.results(year), [year, overview.value]);
  const chapters = results ? chaptersOf(results, wording.value) : [];
  return (
    <>
      <section class="card stack">
        <h2>{t('desk.year', { year })}</h2>
        <Publish scope={year} />
      </section>
      {chapters.map(({ title, tables }) => (
        <div key={title} class="stack">
          <h3>{title}</h3>
          {tables.map((table) => (
            <RankingTable key={table.title} table={table} />
          ))}
        </div>
      ))}
    </>
  );
}
