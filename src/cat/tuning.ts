// What a reading means for a log.
import { type Band, bandAt } from '../radio/band';
import { type Mode, modeClass } from '../radio/mode';
import type { Dial } from '../radio/qso';
import type { Reading } from './protocol';

/** What the transverter for a band adds to the radio's frequency, in Hz. */
export type Offsets = Partial<Record<Band, number>>;

export interface OnAir {
  band: Band;
  hz: number;
}

/** `1152`, `-116` or `10224,005`, in MHz. */
export function parseOffset(text: string): number | null {
  const figure = text.trim().replace(',', '.').replace('−', '-');
  return /^[+-]?\d{1,7}(\.\d{0,6})?$/.test(figure) ? Math.round(Number(figure) * 1e6) : null;
}

/** In MHz, where the narrow-band segment starts that a band's transverters are built for. */
const TRANSVERTER_MHZ: Partial<Record<Band, number>> = {
  '6m': 50,
  '4m': 70,
  '2m': 144,
  '70cm': 432,
  '23cm': 1296,
  '13cm': 2320,
  '9cm': 3400,
  '6cm': 5760,
  '3cm': 10_368,
  '1.25cm': 24_048,
};

/** The offset that brings a radio on this frequency into that segment, for the user to confirm. */
export function usualOffset(band: Band, radioHz: number): number | undefined {
  const mhz = (TRANSVERTER_MHZ[band] ?? 0) - Math.floor(radioHz / 1e6);
  return mhz > 0 ? mhz * 1e6 : undefined;
}

/** In MHz, to the kHz and beyond where the radio stands between two: `144.300`, `7.03250`. */
export function formatMhz(hz: number): string {
  return (hz / 1e6).toFixed(hz % 1000 === 0 ? 3 : 5);
}

export const readingText = ({ hz, mode }: Reading): string => `${formatMhz(hz)} MHz ${mode ?? ''}`.trim();

/**
 * Undefined where the radio is outside `bands`. It cannot tell which transverter is connected, so only the offset of the
 * log's present band is tried.
 */
export function onAir(radioHz: number, logBand: Band, bands: readonly Band[], offsets: Offsets): OnAir | undefined {
  const converted = radioHz + (offsets[logBand] ?? 0);
  if (bands.includes(logBand) && bandAt(converted / 1000) === logBand) return { band: logBand, hz: converted };
  const band = bandAt(radioHz / 1000);
  return band && bands.includes(band) ? { band, hz: radioHz } : undefined;
}

/** A radio that only says "data" leaves the choice among the digital modes to the operator. */
const modeAfter = (shown: Mode | null, chosen: Mode): Mode =>
  shown === null || (shown === 'DATA' && modeClass(chosen) === 'digital') ? chosen : shown;

/** A radio outside `bands` is in use for something else, so its mode does not count either. */
export function followedDial(dial: Dial, reading: Reading, bands: readonly Band[], offsets: Offsets): Dial {
  const band = onAir(reading.hz, dial.band, bands, offsets)?.band;
  return band ? { ...dial, band, mode: modeAfter(reading.mode, dial.mode), frequencyKhz: undefined } : dial;
}
