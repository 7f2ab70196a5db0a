import { distinct } from '../../lib/lists';
import { BANDS, type Band, bandLabel, isHf } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import { parseSummit } from '../../radio/exchange';
import { isLocator } from '../../radio/locator';
import type { Station } from '../../radio/log';
import { modeClass } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import { activationName, hasOtherMode, isOnMySummit, isViaRepeater, summitOf } from '../../radio/summit';
import { type Day, dayOf } from '../../radio/time';
import { error, isError, note, warning } from '../../texts/finding';
import { allOf, applicable, type Check, hasCall, hasMode, hasNoLeftover, lacksMyCall, onBands } from '../checks';
import { callInFileName, splitIntoFiles } from '../files';
import type { Activation, ContestEntry, Review, Rules, ScoredQso, WantedFile } from '../rules';
import type { Session } from '../session';

export const TITLE = 'SOTA';

const STATIONS_NEEDED = 4;

/** Those that are used most on summits come first. */
const USUAL_BANDS: Band[] = ['2m', '40m', '20m', '30m', '70cm', '60m', '17m', '15m', '12m', '10m', '6m', '80m'];

const hasTime: Check = ({ time }) => (time === null ? error('time-missing') : undefined);

const statesMode: Check = (qso) => {
  if (hasOtherMode(qso)) return undefined;
  return qso.mode || qso.unreadable?.mode ? hasMode(qso) : error('mode-needed');
};

const usesNoRepeater: Check = (qso) =>
  isViaRepeater(qso) ? error('relayed', { via: qso.propagation ?? '' }) : undefined;

const REPEATER_WORD = /\b(RPTR?|repeater|relais|ripetitore|echolink)\b/i;

/** Only the operator knows whether such a remark is about this QSO. */
const mentionsNoRepeater: Check = ({ note, propagation }) =>
  !propagation && REPEATER_WORD.test(note ?? '') ? warning('repeater-in-remark') : undefined;

type Segment = [fromKhz: number, toKhz: number];

const CW_SEGMENTS: Segment[] = [
  [3500, 3570],
  [7000, 7040],
  [10100, 10150],
  [14000, 14070],
  [18068, 18095],
  [21000, 21070],
  [24890, 24915],
  [28000, 28070],
];

const FM_CHANNELS: Segment[] = [
  [145_200, 145_600],
  [433_390, 433_600],
];

/** A typed frequency or band leaves the mode as it was. A band's edge stands for the whole band. */
const hasLikelyMode: Check = ({ mode, band, frequencyKhz: khz }) => {
  if (!mode || !band) return undefined;
  const isIn = (segments: Segment[]) => segments.some(([from, to]) => khz && from < khz && khz < to);
  const isUnlikely =
    (modeClass(mode) === 'phone' && isIn(CW_SEGMENTS)) ||
    (['SSB', 'CW'].includes(mode) && isIn(FM_CHANNELS)) ||
    (mode === 'FM' && isHf(band) && band !== '10m');
  return isUnlikely ? warning('mode-unlikely', { mode, where: khz ? `${khz} kHz` : bandLabel(band) }) : undefined;
};

/** On the air, a reference is often given without its association. */
const isUnderstood: Check = (qso) =>
  /^[A-Z]{2}-?\d{3}$/.test(qso.leftover ?? '')
    ? warning('summit-short', { text: qso.leftover ?? '' })
    : hasNoLeftover(qso);

const hasNoOddLocator: Check = ({ received: { locator } }) =>
  locator && !isLocator(locator) ? warning('locator-malformed', { locator }) : undefined;

const oddSummit = (summit: string | undefined) =>
  summit && !parseSummit(summit) ? warning('summit-malformed', { summit }) : undefined;

const isElsewhere =
  (station: Station): Check =>
  (qso) =>
    isOnMySummit(station, qso) ? error('same-summit') : oddSummit(qso.theirSummit);

const dayIn = (entry: ContestEntry, { time }: Qso): Day => (time === null ? entry.day : dayOf(time));

/** An activation is one summit on one UTC day. */
const activationKey = (entry: ContestEntry, qso: Qso): string =>
  `${summitOf(entry.station, qso) ?? ''} ${dayIn(entry, qso)}`;

function activationsIn(entry: ContestEntry, scoredQsos: readonly ScoredQso[]): Activation[] {
  const activations = new Map<string, Activation>();
  for (const { qso, status } of scoredQsos) {
    const summit = summitOf(entry.station, qso);
    if (!summit || status === 'invalid') continue;
    const key = activationKey(entry, qso);
    const activation = activations.get(key) ?? { summit, day: dayIn(entry, qso), stations: 0, summitQsos: 0 };
    activations.set(key, activation);
    if (status === 'ok') activation.stations++;
    if (qso.theirSummit) activation.summitQsos++;
  }
  return [...activations.values()];
}

function review(entry: ContestEntry, scoredQsos: readonly ScoredQso[]): Review {
  const activations = activationsIn(entry, scoredQsos);
  const findings = applicable([
    lacksMyCall(entry.station),
    ...distinct([entry.station.summit, ...activations.map(({ summit }) => summit)]).map(oddSummit),
    !entry.station.summit && activations.length === 0 && note('no-own-summit'),
    ...activations.map(
      ({ summit, day, stations }) =>
        stations < STATIONS_NEEDED && warning('too-few-stations', { summit, day, stations, needed: STATIONS_NEEDED }),
    ),
  ]);
  return { findings, isValid: !findings.some(isError), penalty: 0, activations };
}

const HEADING = { contestName: TITLE, categoryName: '' };

const fileName = ({ station }: ContestEntry, parts: string, extension: string): string =>
  `${callInFileName(station)} ${parts.trim().replace(/[^\w -]/g, '-')}.${extension}`;

/** More would make the file name too long. */
const MAX_NAMED_SUMMITS = 4;

function adifFile(entry: ContestEntry, qsos: Qso[]): WantedFile {
  const summits = distinct(qsos.flatMap((qso) => summitOf(entry.station, qso) ?? []));
  const named = summits.length > MAX_NAMED_SUMMITS ? [] : summits;
  return { ...HEADING, name: fileName(entry, [...named, entry.day].join(' '), 'adi'), qsos };
}

/** SOTA would take one summit on two days for one activation. */
function csvFiles(entry: ContestEntry, all: Qso[]): WantedFile[] {
  const keyOf = (qso: Qso) => (qso.time === null ? undefined : activationName(entry.station, qso) || entry.day);
  return splitIntoFiles(all, keyOf, `${entry.station.summit ?? ''} ${entry.day}`).map(([key, qsos]) => ({
    ...HEADING,
    name: fileName(entry, key, 'csv'),
    qsos,
  }));
}

export function sotaRules(entry: ContestEntry, session: Session): Rules {
  const { station } = entry;
  return {
    entry,
    session,
    power: null,
    bands: distinct([...USUAL_BANDS, ...BANDS]),
    modes: ['SSB', 'FM', 'CW', 'AM', 'FT8', 'FT4', 'RTTY', 'PSK', 'DIGITALVOICE'],
    stationFields: [],
    exchange: ['locator'],
    sentSerials: 'optional',
    asks: ['frequency', 'summit'],
    minMultiplier: null,
    goals: [],
    stationsNeeded: STATIONS_NEEDED,
    joinsBands: false,
    check: allOf(
      hasCall,
      hasTime,
      onBands(BANDS),
      statesMode,
      usesNoRepeater,
      isElsewhere(station),
      mentionsNoRepeater,
      hasLikelyMode,
      hasNoOddLocator,
      isUnderstood,
    ),
    // Interpretation: the score is the number of different stations that count, added up over the activations.
    dupeKey: (qso) => `${baseCall(qso.call)} ${activationKey(entry, qso)}`,
    isWelcomeDupe: (qso, first) =>
      qso.band !== first.band || qso.mode !== first.mode || qso.theirSummit !== first.theirSummit,
    points: () => ({ points: 1 }),
    awards: () => [],
    review: (scoredQsos) => review(entry, scoredQsos),
    sending: {
      formats: ['sota', 'adif'],
      to: { by: 'upload', url: 'https://www.sotadata.org.uk' },
      subject: `${station.call} ${entry.day}`,
      takesPaper: false,
      prescribesNames: false,
      files: (qsos, format) => (format === 'sota' ? csvFiles(entry, qsos) : [adifFile(entry, qsos)]),
    },
  };
}
