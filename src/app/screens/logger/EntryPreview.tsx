import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { type KnownStation, KnownStations, stationIn } from '../../../qso-input/known-stations';
import type { ParsedLine } from '../../../qso-input/line';
import { suggestionsFor, warningFromHistory } from '../../../qso-input/suggestions';
import type { OpenLog } from '../../../store/open-log';
import type { LogScreenProps } from '../../components/Screen';
import type { Parking } from '../../components/use-parked';
import { Preview } from './Preview';
import { Shortcuts, Suggestions } from './Suggestions';

interface Props extends LogScreenProps {
  line: ParsedLine;
  hasFailed: boolean;
  parking: Parking;
  onTake(line: string): void;
}

/** Above the entry line: what the line would give, and the guesses that a tap or ↓ takes into it. */
export function EntryPreview({ open, line, hasFailed, parking, onTake }: Props): JSX.Element {
  const known = useKnownStations(open);
  const suggestions = suggestionsFor(line, open.scored.value.card, known);
  const [first] = suggestions;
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
      <Preview line={line} open={open} doubt={warningFromHistory(line, known)} hasFailed={hasFailed} />
      <div class="offers">
        {line.words.length > 0 ? (
          <Suggestions suggestions={suggestions} onTake={onTake} />
        ) : (
          <Shortcuts open={open} dial={line.dial} parking={parking} onTake={onTake} />
        )}
      </div>
    </>
  );
}

/** Years of logs take a moment to read, and the entry line does not wait for them. */
const READ_AFTER_MS = 200;

export function useKnownStations(open: OpenLog): KnownStations {
  const [earlier, setEarlier] = useState<KnownStation[]>([]);
  useEffect(() => {
    const read = async () =>
      setEarlier(await (await import('../../../store/known-stations')).stationsKnownBesides(open.log.value.id));
    const timer = setTimeout(read, READ_AFTER_MS);
    return () => clearTimeout(timer);
  }, [open]);

  // An edit makes a new scorecard, and the index starts afresh without the miscopied call. A new QSO is only added.
  const { card } = open.scored.value;
  const index = useMemo(() => ({ known: new KnownStations(earlier), qsosAdded: 0 }), [earlier, card]);
  for (const { qso } of card.scoredQsos.slice(index.qsosAdded)) index.known.add(stationIn(qso));
  index.qsosAdded = card.scoredQsos.length;
  return index.known;
}
