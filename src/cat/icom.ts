// Icom CI-V. A frame is FE FE, the receiver, the sender, a command, its data, and FD.
import type { Mode } from '../radio/mode';
import { asciiBytes, type Bytes, decimalPairs, type Protocol, type Query, type Reading } from './protocol';

const START = 0xfe;
const END = 0xfd;
const COMPUTER = 0xe0;
const READ_FREQUENCY = 0x03;
const READ_MODE = 0x04;
const REFUSAL = 0xfa;

const MODES: Record<number, Mode> = {
  0: 'SSB',
  1: 'SSB',
  2: 'AM',
  3: 'CW',
  4: 'RTTY',
  5: 'FM',
  6: 'FM',
  7: 'CW',
  8: 'RTTY',
  23: 'DIGITALVOICE',
};

/** The IC-905 adds a sixth byte on its highest bands. Below them, a sixth byte is noise. */
const MIN_SIX_BYTE_HZ = 5.65e9;

/** `A4` or `A4h`. 00 addresses all radios, and from E0 on the values are for computers and for framing. */
export function parseAddress(text: string): number | null {
  const address = Number.parseInt(/^(?:0x)?([\da-f]{1,2})h?$/i.exec(text.trim())?.[1] ?? '', 16);
  return address > 0 && address < COMPUTER ? address : null;
}

/** The whole frames, without their start and end. A new start ends a frame that was cut off. */
function framesIn(received: Bytes): Bytes[] {
  const frames: Bytes[] = [];
  let frame: number[] | undefined;
  for (const [index, byte] of received.entries()) {
    if (byte === START) frame = received[index - 1] === START ? [] : undefined;
    else if (byte !== END) frame?.push(byte);
    else if (frame) {
      frames.push(frame);
      frame = undefined;
    }
  }
  return frames;
}

function frequencyIn(data: Bytes): Partial<Reading> | undefined {
  const hz = decimalPairs([...data].reverse());
  return hz && (data.length === 5 || (data.length === 6 && hz >= MIN_SIX_BYTE_HZ)) ? { hz } : undefined;
}

/** The mode, and one of three filters. Were the filter optional for all, it would pass for the mode when that is lost. */
function modeIn([code, ...filter]: Bytes, mayOmitFilter: boolean): Partial<Reading> | undefined {
  const isWhole = filter.length === 0 ? mayOmitFilter : filter.length === 1 && Number(filter[0]) <= 3;
  return code !== undefined && isWhole ? { mode: MODES[code] ?? null } : undefined;
}

export function icom(address: number, mayOmitFilter = false): Protocol {
  const query = (command: number, read: (data: Bytes) => Partial<Reading> | undefined): Query => ({
    request: [START, START, address, COMPUTER, command, END],
    parse(received) {
      const answers = framesIn(received).filter(([to, from]) => to === COMPUTER && from === address);
      const answer = answers.findLast((frame) => frame[2] === command);
      if (answer) return read(answer.slice(3));
      return answers.some((frame) => frame[2] === REFUSAL) ? 'refused' : undefined;
    },
  });
  return { queries: [query(READ_FREQUENCY, frequencyIn), query(READ_MODE, (data) => modeIn(data, mayOmitFilter))] };
}

const PAIRING = [START, 0xf1, 0x00];

/** What an IC-705 wants over Bluetooth before it speaks CI-V: a UUID that it remembers, a name to show, and a fixed token. */
export const pairingFrames = (uuid: string): Bytes[] => [
  [...PAIRING, 0x61, ...asciiBytes(uuid), END],
  [...PAIRING, 0x62, ...asciiBytes('Hilltop'.padEnd(16)), END],
  [...PAIRING, 0x63, 0xee, 0x39, 0x09, 0x10, END],
];

export const PAIRING_ACCEPTED: Bytes = [...PAIRING, 0x64];
