import { type Band, lowerEdgeKhz } from '../../radio/band';
import type { Log } from '../../radio/log';
import { type Mode, modeClass } from '../../radio/mode';
import { byTime, type Qso } from '../../radio/qso';
import { dayOf } from '../../radio/time';
import { csvText } from '../csv';
import type { ExportFormat } from '../format';
import { foreignValue } from '../header';
import { asciiLine, asciiWord, compactClock } from '../plain-text';

/** Where SOTA's name for a band is not its lower edge in MHz, cut to a round figure. */
const BAND_NAMES: Partial<Record<Band, string>> = {
  '160m': '1.8MHz',
  '80m': '3.5MHz',
  '70cm': '432MHz',
  '33cm': '900MHz',
  '13cm': '2.3GHz',
  '9cm': '3.4GHz',
  '6cm': '5.6GHz',
  '3cm': '10GHz',
  '1.25cm': '24GHz',
};

function bandName(band: Band): string {
  const mhz = lowerEdgeKhz(band) / 1000;
  return BAND_NAMES[band] ?? `${Math.floor(mhz) || mhz}MHz`;
}

function sotaMode(mode: Mode | null): string {
  if (mode && ['CW', 'SSB', 'FM', 'AM'].includes(mode)) return mode;
  if (mode === 'DIGITALVOICE') return 'DV';
  return modeClass(mode) === 'digital' ? 'DATA' : 'OTHER';
}

/** SOTA takes only whole contacts. */
const isSotaContact = (qso: Qso): boolean => Boolean(qso.call && qso.band) && qso.time !== null && !qso.isVoid;

function writeSota({ station, qsos }: Log): string {
  const rows = qsos
    .filter(isSotaContact)
    .sort(byTime)
    .map(({ time, band, ...qso }) => [
      'V2',
      asciiWord(qso.myCall ?? station.call),
      asciiWord(foreignValue(qso.foreign, 'adif', 'MY_SOTA_REF') ?? station.summit),
      dayOf(time ?? 0)
        .slice(2)
        .split('-')
        .reverse()
        .join('/'),
      compactClock(time ?? 0),
      band && bandName(band),
      sotaMode(qso.mode),
      asciiWord(qso.call),
      asciiWord(qso.theirSummit),
      asciiLine([qso.received.locator, qso.note].join(' ')),
    ]);
  return csvText(rows, ',');
}

const keptOf = ({ station, day, qsos }: Log): Log => ({
  station: { call: station.call, summit: station.summit },
  day,
  qsos: qsos.map(({ time, call, band, mode, myCall, theirSummit, note, received }) => ({
    ...{ time, call, band, myCall, theirSummit, note },
    mode: sotaMode(mode),
    sent: {},
    received: { locator: received.locator },
  })),
});

export const sota: ExportFormat = {
  name: 'SOTA CSV',
  extensions: ['.csv'],
  isOfferedAsCopy: true,
  write: writeSota,
  accepts: isSotaContact,
  keptOf,
};
