import { type Band, lowerEdgeKhz } from '../../radio/band';
import type { Log, Station } from '../../radio/log';
import { type Mode, modeClass } from '../../radio/mode';
import { byTime, type Qso } from '../../radio/qso';
import { activationName, isOnMySummit, isViaRepeater, summitOf } from '../../radio/summit';
import { dayOf } from '../../radio/time';
import { type Finding, note, warning } from '../../texts/finding';
import { csvText } from '../csv';
import type { ExportFormat } from '../format';
import { asciiLine, asciiWord, compactClock } from '../plain-text';
import { ROW_START, readSota, TITLE } from './read';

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

/** The file cannot say that a QSO does not count, so such a QSO stays out of it. */
const isSotaContact = (station: Station, qso: Qso): boolean =>
  isWhole(qso) && !isViaRepeater(qso) && !isOnMySummit(station, qso);

function remarksOn({ station, qsos }: Log): Finding[] {
  const count = (holds: (qso: Qso) => boolean) => qsos.filter((qso) => isWhole(qso) && holds(qso)).length;
  const relayed = count(isViaRepeater);
  const onMySummit = count((qso) => !isViaRepeater(qso) && isOnMySummit(station, qso));
  const withoutSummit = count((qso) => isSotaContact(station, qso) && !summitOf(station, qso) && !qso.theirSummit);
  return [
    relayed > 0 && note('sota-relayed', { count: relayed }),
    onMySummit > 0 && note('sota-same-summit', { count: onMySummit }),
    withoutSummit > 0 && warning('sota-no-summit', { count: withoutSummit }),
  ].filter((finding) => finding !== false);
}

function writeSota({ station, qsos }: Log): string {
  const rows = qsos
    .filter((qso) => isSotaContact(station, qso))
    .sort(byTime)
    .map((qso) => [
      'V2',
      asciiWord(qso.myCall ?? station.call),
      asciiWord(summitOf(station, qso)),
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
  contestName: TITLE,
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
  canBeJoined: true,
  accepts: isWhole,
  partName: activationName,
  remarksOn,
  keptOf,
};
