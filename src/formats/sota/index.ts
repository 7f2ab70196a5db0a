import { type Band, lowerEdgeKhz } from '../../radio/band';
import { isAtStationSite, type Log } from '../../radio/log';
import { type Mode, modeClass } from '../../radio/mode';
import { byTime, type Qso } from '../../radio/qso';
import { dayOf } from '../../radio/time';
import { type Finding, note, warning } from '../../texts/finding';
import { csvText } from '../csv';
import type { ExportFormat } from '../format';
import { foreignValue } from '../header';
import { asciiLine, asciiWord, compactClock } from '../plain-text';
import { ROW_START, readSota } from './read';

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
const isWhole = (qso: Qso): boolean => Boolean(qso.call && qso.band) && qso.time !== null && !qso.isVoid;

/** Satellites count, but repeaters and links over the internet do not. */
const isRelayed = ({ propagation = '' }: Qso): boolean => ['RPT', 'ECH', 'IRL', 'INTERNET'].includes(propagation);

const isSotaContact = (qso: Qso): boolean => isWhole(qso) && !isRelayed(qso);

/** The station's summit is not that of a QSO from another site, nor of any QSO where the others name their own. */
function mySummits({ station, qsos }: Log): (qso: Qso) => string | undefined {
  const ownOf = (qso: Qso) => foreignValue(qso.foreign, 'adif', 'MY_SOTA_REF');
  const shared = qsos.some(ownOf) ? undefined : station.summit;
  return (qso) => ownOf(qso) ?? qso.mySite?.summit ?? (isAtStationSite(station, qso) ? shared : undefined);
}

function remarksOn(log: Log): Finding[] {
  const mySummit = mySummits(log);
  const relayed = log.qsos.filter((qso) => isWhole(qso) && isRelayed(qso)).length;
  const withoutSummit = log.qsos.filter((qso) => isSotaContact(qso) && !mySummit(qso) && !qso.theirSummit).length;
  return [
    relayed > 0 && note('sota-relayed', { count: relayed }),
    withoutSummit > 0 && warning('sota-no-summit', { count: withoutSummit }),
  ].filter((finding) => finding !== false);
}

function writeSota(log: Log): string {
  const { station, qsos } = log;
  const mySummit = mySummits(log);
  const rows = qsos
    .filter(isSotaContact)
    .sort(byTime)
    .map((qso) => [
      'V2',
      asciiWord(qso.myCall ?? station.call),
      asciiWord(mySummit(qso)),
      dayOf(qso.time ?? 0)
        .slice(2)
        .split('-')
        .reverse()
        .join('/'),
      compactClock(qso.time ?? 0),
      qso.band && bandName(qso.band),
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
  signature: ROW_START,
  read: readSota,
  holdsGeneralLogs: true,
  accepts: isWhole,
  remarksOn,
  keptOf,
};
