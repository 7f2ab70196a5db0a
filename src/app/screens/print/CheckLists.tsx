import type { JSX } from 'preact';
import type { ScoredQso } from '../../../contests/rules';
import { groupBy } from '../../../lib/lists';
import { t } from '../../shell/language';
import { byBand, multipliersIn, type SheetProps } from './by-band';

function ListsByBand({ card, namesIn }: SheetProps & { namesIn(scoredQsos: ScoredQso[]): string[] }): JSX.Element {
  const bands = byBand(card.scoredQsos.filter(({ status }) => status !== 'invalid'));
  return (
    <>
      {bands.map(({ label, scoredQsos }) => {
        const names = namesIn(scoredQsos).sort();
        return (
          <div key={label}>
            <h3>
              {label} ({names.length})
            </h3>
            <ul class="print-list mono">
              {names.map((name, index) => (
                <li key={index}>{name}</li>
              ))}
            </ul>
          </div>
        );
      })}
    </>
  );
}

export const MultiplierList = ({ card }: SheetProps): JSX.Element => (
  <ListsByBand card={card} namesIn={multipliersIn} />
);

const stationsIn = (scoredQsos: ScoredQso[]): string[] =>
  [...groupBy(scoredQsos, ({ qso, original }) => original ?? qso)].map(([{ call }, { length }]) =>
    length > 1 ? `${call} ×${length}` : call,
  );

export const DuplicateList = ({ card }: SheetProps): JSX.Element => (
  <>
    <p class="muted">{t('print.duplicates-hint')}</p>
    <ListsByBand card={card} namesIn={stationsIn} />
  </>
);
