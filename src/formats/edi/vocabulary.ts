import { type Band, bandLabel, isHf, lowerEdgeKhz } from '../../radio/band';
import { type Mode, modeClass } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import type { StationKeys } from '../header';
import { wordsOf } from '../plain-text';

export const HEADER_KEYS = wordsOf(`TName TDate PCall PWWLo PExch PAdr1 PAdr2 PSect PBand PClub RName RCall RAdr1 RAdr2
  RPoCo RCity RCoun RPhon RHBBS MOpe1 MOpe2 STXEq SPowe SRXEq SAnte SAntH CQSOs CQSOP CWWLs CWWLB CExcs CExcB CDXCs CDXCB
  CToSc CODXC`);

/** The keys that sum up the records, and so are worked out anew for every file written. */
export const CLAIM_KEYS = HEADER_KEYS.filter((key) => key.startsWith('C'));

/** The keys that differ between the blocks of a file with several bands. */
export const EQUIPMENT_KEYS = HEADER_KEYS.filter((key) => key.startsWith('S'));

export const STATION_KEYS: StationKeys = {
  call: 'PCall',
  locator: 'PWWLo',
  site: 'PAdr1',
  section: 'PClub',
  name: 'RName',
  street: 'RAdr1',
  postCode: 'RPoCo',
  town: 'RCity',
  country: 'RCoun',
  phone: 'RPhon',
  email: 'RHBBS',
  operators: 'MOpe1',
  transmitter: 'STXEq',
  watts: 'SPowe',
  receiver: 'SRXEq',
  antenna: 'SAnte',
};

/** Starts a remark that is an extra. */
export const EXTRA_MARK = /^Hilltop (?=QSO \d|LOG )/i;

/** Tells a record from other text where no `[QSORecords]` line does. */
export const RECORD_START = /^\d{6,8} *; *\d{3,4} *;[^;]*;/;

/** By code: my mode, and theirs in a cross-mode contact. Code 0 is any other mode. */
export const MODES: readonly (readonly Mode[])[] = [
  [],
  ['SSB'],
  ['CW'],
  ['SSB', 'CW'],
  ['CW', 'SSB'],
  ['AM'],
  ['FM'],
  ['RTTY'],
  ['SSTV'],
  ['ATV'],
];

export function modeCode({ mode, theirMode }: Qso): string {
  if (mode === null) return '';
  const mine = modeClass(mode) === 'digital' ? 'RTTY' : mode;
  const codeWith = (theirs?: Mode) => MODES.findIndex((modes) => modes[0] === mine && modes[1] === theirs);
  return String(Math.max(0, codeWith(theirMode), codeWith()));
}

export function bandName(band: Band): string {
  if (band === '23cm') return '1,3 GHz';
  return (isHf(band) ? `${lowerEdgeKhz(band) / 1000} MHz` : bandLabel(band)).replace('.', ',');
}
