// The text protocols of Kenwood, Elecraft and newer Yaesu radios. An answer repeats its command, with the value before the `;`.
import type { Mode } from '../radio/mode';
import { asciiBytes, type Protocol, type Query, type Reading } from './protocol';

type Modes = Record<string, Mode>;

const KENWOOD_MODES: Modes = { 1: 'SSB', 2: 'SSB', 3: 'CW', 4: 'FM', 5: 'AM', 6: 'DATA', 7: 'CW', 9: 'DATA' };

const YAESU_MODES: Modes = { ...KENWOOD_MODES, 8: 'DATA', A: 'DATA', B: 'FM', C: 'DATA', D: 'AM', F: 'DATA' };

function query(command: string, shape: string, read: (value: string) => Partial<Reading> | undefined): Query {
  const answer = new RegExp(`${command}(${shape});`, 'g');
  return {
    request: asciiBytes(`${command};`),
    parse(received) {
      const text = String.fromCharCode(...received);
      const value = [...text.matchAll(answer)].at(-1)?.[1];
      if (value) return read(value);
      return text.includes('?;') ? 'refused' : undefined;
    },
  };
}

const textProtocol = (digits: number, readMode: string, modes: Modes): Protocol => ({
  queries: [
    query('FA', `\\d{${digits}}`, (value) => (Number(value) > 0 ? { hz: Number(value) } : undefined)),
    query(readMode, '[\\dA-Z]', (value) => ({ mode: modes[value] ?? null })),
  ],
});

export const KENWOOD = textProtocol(11, 'MD', KENWOOD_MODES);

/** The 0 names the main receiver and sets nothing. */
export const YAESU = textProtocol(9, 'MD0', YAESU_MODES);
