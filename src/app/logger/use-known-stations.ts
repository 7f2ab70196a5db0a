import { useEffect, useMemo, useState } from 'preact/hooks';
import { type KnownStation, KnownStations, stationIn } from '../../entry/known-stations';
import type { OpenLog } from '../../store/open-log';

/** Years of logs take a moment to read, and the entry line does not wait for them. */
const READ_AFTER_MS = 200;

export function useKnownStations(open: OpenLog): KnownStations {
  const [earlier, setEarlier] = useState<KnownStation[]>([]);
  useEffect(() => {
    const read = async () =>
      setEarlier(await (await import('../known-stations')).stationsKnownBesides(open.log.value.id));
    const timer = setTimeout(read, READ_AFTER_MS);
    return () => clearTimeout(timer);
  }, [open]);

  // An edit makes a new scorecard, and the index starts afresh without the miscopied call. A new QSO is only added.
  const { card } = open.scored.value;
  const index = useMemo(() => ({ known: new KnownStations(earlier), qsosAdded: 0 }), [earlier, card]);
  for (const { qso } of card.verdicts.slice(index.qsosAdded)) index.known.add(stationIn(qso));
  index.qsosAdded = card.verdicts.length;
  return index.known;
}
