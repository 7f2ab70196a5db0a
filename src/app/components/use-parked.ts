import { useEffect, useState } from 'preact/hooks';
import { collection } from '../../store/collections';
import { newId } from '../../store/logs';

export interface ParkedLine {
  id: string;
  logId: string;
  text: string;
}

const parkedLines = collection<ParkedLine>('parked');

export const parkedIn = async (logId: string): Promise<ParkedLine[]> =>
  (await parkedLines.all()).filter((line) => line.logId === logId);

export const moveParked = async (fromLogId: string, logId: string): Promise<void> =>
  parkedLines.put((await parkedIn(fromLogId)).map((line) => ({ ...line, logId })));

export interface Parking {
  lines: ParkedLine[];
  park(text: string): void;
  unpark(line: ParkedLine): void;
}

/** Half-copied QSOs, put aside until the station is heard again. */
export function useParked(logId: string): Parking {
  const [lines, setLines] = useState<ParkedLine[]>([]);
  useEffect(() => void parkedIn(logId).then(setLines), [logId]);
  return {
    lines,
    park(text) {
      const line = { id: newId(), logId, text: text.trim().toUpperCase() };
      setLines((before) => [line, ...before]);
      void parkedLines.put([line]);
    },
    unpark({ id }) {
      setLines((before) => before.filter((line) => line.id !== id));
      void parkedLines.remove([id]);
    },
  };
}
