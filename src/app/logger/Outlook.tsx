import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Line } from '../../entry/line';
import { doubtAbout, offersFor } from '../../entry/offers';
import type { LogScreenProps } from '../screens';
import { Offers, Shortcuts } from './Offers';
import { Preview } from './Preview';
import { useKnownStations } from './use-known-stations';
import type { Parking } from './use-parked';

interface Props extends LogScreenProps {
  line: Line;
  hasFailed: boolean;
  parking: Parking;
  onTake(line: string): void;
}

/** Above the entry line: what the line would give, and the guesses that a tap or ↓ takes into it. */
export function Outlook({ open, line, hasFailed, parking, onTake }: Props): JSX.Element {
  const known = useKnownStations(open);
  const offers = offersFor(line, open.scored.value.card, known);
  const [first] = offers;
  useLayoutEffect(() => {
    const takeFirst = (event: KeyboardEvent) => {
      if (!first || event.key !== 'ArrowDown' || !(event.target as Element).closest('.entry-line')) return;
      event.preventDefault();
      onTake(first.line);
    };
    addEventListener('keydown', takeFirst);
    return () => removeEventListener('keydown', takeFirst);
  }, [first?.line]);
  return (
    <>
      <Preview line={line} open={open} doubt={doubtAbout(line, known)} hasFailed={hasFailed} />
      <div class="offers">
        {line.words.length > 0 ? (
          <Offers offers={offers} onTake={onTake} />
        ) : (
          <Shortcuts open={open} dial={line.dial} parking={parking} onTake={onTake} />
        )}
      </div>
    </>
  );
}
