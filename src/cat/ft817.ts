// The Yaesu FT-817, FT-818 and FT-857. A request and its answer are five bytes each, with nothing around them.
import type { Mode } from '../radio/mode';
import { type Bytes, decimalPairs, type Protocol, type Reading } from './protocol';

const READ_FREQUENCY_AND_MODE = [0x00, 0x00, 0x00, 0x00, 0x03];

const MODES: Record<number, Mode> = {
  0: 'SSB',
  1: 'SSB',
  2: 'CW',
  3: 'CW',
  4: 'AM',
  6: 'FM',
  8: 'FM',
  10: 'DATA',
  12: 'DATA',
};

/** The mode's top bit stands for a narrow filter. */
const MODE_BITS = 0x7f;

/** Nothing tells noise from the answer, so one byte too many or an unknown mode spoils all of it. */
function parse(received: Bytes): Reading | undefined {
  if (received.length !== 5) return undefined;
  const tensOfHz = decimalPairs(received.slice(0, 4));
  const mode = MODES[(received[4] ?? 0) & MODE_BITS];
  return tensOfHz && mode ? { hz: tensOfHz * 10, mode } : undefined;
}

export const FT817: Protocol = { queries: [{ request: READ_FREQUENCY_AND_MODE, parse }], isUnframed: true };
