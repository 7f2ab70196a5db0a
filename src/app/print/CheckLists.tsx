import type { JSX } from 'preact';
import type { Verdict } from '../../contests/rule-set';
import { groupBy } from '../../radio/lists';
import { t } from '../language';
import { byBand, multipliersIn, type SheetProps } from './by-band';

function ListsByBand({ card, namesIn }: SheetProps & { namesIn(verdicts: Verdict[]): string[] }): JSX.Element {
  const bands = byBand(card.verdicts.filter(({ status }) => status !== 'invalid'));
  return (
    <>
      {bands.map(({ label, verdicts }) => {
        const names = namesIn(verdicts).sort();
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

const stationsIn = (verdicts: Verdict[]): string[] =>
  [...groupBy(verdicts, ({ qso, original }) => original ?? qso)].map(([{ call }, { length }]) =>
    length > 1 ? `${call} ×${length}` : call,
  );

export const DuplicateList = ({ card }: SheetProps): JSX.Element => (
  <>
    <p class="muted">{t('print.duplicates-hint')}</p>
    <ListsByBand card={card} namesIn={stationsIn} />
  </>
);
