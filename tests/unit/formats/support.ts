import { readFileSync } from 'node:fs';
import type { Reading } from '../../../src/formats/read';
import { readLog } from '../../../src/formats/read';
import type { Qso } from '../../../src/radio/qso';
import { isoOf } from '../../../src/radio/time';

export const READABLE = ['edi', 'cabrillo', 'stf', 'adif'] as const;

export const deviation = (path: string): Buffer => readFileSync(`tests/fixtures/deviations/${path}`);

export const CLEAN_FILES = {
  edi: 'edi/clean.edi',
  cabrillo: 'cabrillo/clean.log',
  stf: 'stf/clean.stf',
  adif: 'adif/clean.adi',
};

export const read = (content: string | Uint8Array, name = 'log'): Reading =>
  readLog({ name, bytes: typeof content === 'string' ? Buffer.from(content) : content });

const sideOf = ({ report, serial, dok, locator, canton, other }: Qso['sent']) =>
  [report, serial, dok, locator, canton, other].filter(Boolean).join(' ');

/** `2027-01-05 18:02 HB9QAA 2m SSB | 59 001 | 57 011 JN45LW TI`: what was sent comes first. */
export function lineOf({ time, call, band, mode, sent, received }: Qso): string {
  const when = time === null ? null : isoOf(time).slice(0, 16).replace('T', ' ');
  return `${when} ${call} ${band} ${mode} | ${sideOf(sent)} | ${sideOf(received)}`;
}

export interface Expectation {
  /** The codes of the findings; none unless given. */
  findings?: string[];
  /** The QSOs, where they differ from those of the clean file. */
  qsos?: string[];
  log?: object;
}
