import { sumOf } from '../../lib/lists';
import { countryOf } from '../../radio/country';
import { serialNumber } from '../../radio/qso';
import { yearOf } from '../../radio/time';
import { error, type Finding, isError, note, warning } from '../../texts/finding';
import {
  allOf,
  applicable,
  type Check,
  exceedsPower,
  hasCall,
  hasCounterStation,
  hasMode,
  hasNoLeftover,
  hasReports,
  inSession,
  isNotCrossBand,
  lacksMyCall,
  mayBeOutdated,
  onBands,
} from '../checks';
import { callInFileName } from '../files';
import type { Award, ContestEntry, Review, Rules, ScoredQso, Sending } from '../rules';
import {
  CATEGORIES,
  isOpenTo,
  LISTENER,
  MAX_WATTS,
  MULTI_MULTI,
  MULTI_ONE,
  SAC_BANDS,
  type SacCategory,
  SINGLE_OP,
  SINGLE_OPS,
  statedPower,
} from './categories';
import {
  CANCELLED_YEARS,
  editionOfYear,
  editionWithId,
  excludedIn,
  NEWEST_YEAR,
  overlaysIn,
  type Part,
  partOf,
  type SacEdition,
  SITE,
  weekend,
} from './editions';
import { hasEntity, hasUnknownPrefix, type SideRules, sideOf } from './sides';
import { tenMinuteRule } from './ten-minute-rule';

export function sacRules(entry: ContestEntry): Rules {
  const edition = editionWithId(entry.rules) ?? editionOfYear(yearOf(entry.day));
  const category = CATEGORIES.find(({ id }) => id === entry.category) ?? SINGLE_OP;
  const part = partOf(entry.series);
  const session = weekend(edition, entry.series, entry.day);
  const side = sideOf(edition, entry);
  const bands = category.onlyBands ?? SAC_BANDS;
  const multiplier = (name: string, band: Award['band']): Award => ({
    kind: side.multiplierKind,
    name,
    band,
    worth: 'multiplier',
  });
  const onEntrant = findingsOnEntrant(edition, category, entry);
  return {
    entry,
    session,
    power: category.powerClasses.length > 0 ? statedPower(entry) : null,
    bands,
    modes: [part],
    overlays: overlaysOf(edition, category, entry),
    asksAssisted: SINGLE_OPS.includes(category) && !edition.forbidsClusterToSingleOps,
    stationFields: [],
    exchange: ['serial'],
    sentSerials: category === LISTENER ? 'optional' : category === MULTI_MULTI ? 'per-band' : 'required',
    asks: applicable(['frequency', category === MULTI_ONE && 'transmitter', category === LISTENER && 'counterStation']),
    minMultiplier: 0,
    goals: bands.flatMap((band) => side.commonMultipliers.map((name) => multiplier(name, band))),
    joinsBands: false,
    check: allOf(
      hasCall,
      inSession(entry, session),
      onBands(bands),
      hasMode,
      inModeOf(part),
      isNotCrossBand,
      side.worksOtherSide,
      hasSerial,
      hasReports(warning),
      category === LISTENER && hasCounterStation,
      hasEntity,
      part === 'SSB' && yearOf(entry.day) >= SSB_SEGMENTS_SINCE ? inSsbSegment : keepsSegmentsFree,
      hasNoLeftover,
    ),
    // Interpretation: a station is its call as logged.
    dupeKey: ({ call, band }) => `${call} ${band}`,
    points: (qso) => ({ points: side.points(qso) }),
    awards({ call, band }) {
      const name = side.multiplierOf(call);
      return name && band ? [multiplier(name, band)] : [];
    },
    sequenceRule: category === MULTI_ONE ? tenMinuteRule : undefined,
    review(scoredQsos) {
      const { findings, isValid, penalty } = claimedDupes(edition.penalisesClaimedDupes ? scoredQsos : [], side);
      return { findings: [...findings, ...onEntrant], isValid: isValid && !onEntrant.some(isError), penalty };
    },
    sending: sending(edition, category, entry),
  };
}

const inModeOf =
  (part: Part): Check =>
  ({ mode: logged, theirMode }) => {
    const mode = logged ?? 'SSB';
    if (mode !== part) return error('mode-not-allowed', { mode });
    return theirMode && theirMode !== mode ? error('cross-mode') : undefined;
  };

const hasSerial: Check = ({ received }) =>
  serialNumber(received.serial) === null ? error('serial-missing') : undefined;

const SEGMENTS = [
  warning('segment-kept-free', { from: 3560, to: 3600 }),
  warning('segment-kept-free', { from: 3650, to: 3700 }),
  warning('segment-kept-free', { from: 14060, to: 14125 }),
  warning('segment-kept-free', { from: 14300, to: 14350 }),
  note('segment-to-avoid', { from: 3790, to: 3800 }),
  note('segment-to-avoid', { from: 7090, to: 7100 }),
];

/** Interpretation: the edges themselves are allowed. */
const keepsSegmentsFree: Check = ({ frequencyKhz: khz }) =>
  khz ? SEGMENTS.find(({ values: { from, to } }) => khz > Number(from) && khz < Number(to)) : undefined;

const SSB_SEGMENTS_SINCE = 2026;

const SSB_SEGMENTS = [
  [3600, 3650],
  [3700, 3800],
  [7060, 7100],
  [7130, 7200],
  [14125, 14300],
  [21151, 21450],
  [28320, 29000],
] as const;

const inSsbSegment: Check = ({ frequencyKhz: khz }) =>
  khz && !SSB_SEGMENTS.some(([from, to]) => khz >= from && khz <= to)
    ? warning('outside-contest-segment', { khz })
    : undefined;

/** Interpretation: only a log that states points per QSO can claim a duplicate, and Cabrillo has no such column. */
function claimedDupes(scoredQsos: readonly ScoredQso[], side: SideRules): Review {
  const claimed = scoredQsos.filter(({ status, qso }) => status === 'dupe' && (qso.claimedPoints ?? 0) > 0);
  const penalty = 5 * sumOf(claimed, ({ qso }) => side.points(qso));
  const isDisqualified = claimed.length * 100 > scoredQsos.length;
  const findings = applicable([
    isDisqualified && error('disqualified-for-dupes'),
    claimed.length > 0 && error('claimed-dupes', { count: claimed.length, penalty }),
  ]);
  return { findings, isValid: !isDisqualified, penalty };
}

/** Interpretation: overlays are for single operators. */
const overlaysOf = (edition: SacEdition, category: SacCategory, { day }: ContestEntry): string[] =>
  SINGLE_OPS.includes(category) ? overlaysIn(edition, yearOf(day)) : [];

function findingsOnEntrant(edition: SacEdition, category: SacCategory, entry: ContestEntry): Finding[] {
  const { overlay, isAssisted } = entry;
  const year = yearOf(entry.day);
  return applicable([
    lacksMyCall(entry.station),
    excludedIn(edition, year).includes(countryOf(entry.station.call)?.prefix ?? '') && error('my-country-excluded'),
    CANCELLED_YEARS.includes(year) && warning('contest-cancelled', { year }),
    overlay !== undefined &&
      !overlaysOf(edition, category, entry).includes(overlay) &&
      warning('overlay-not-open', { overlay }),
    isAssisted && edition.forbidsClusterToSingleOps && SINGLE_OPS.includes(category) && warning('cluster-not-allowed'),
    hasUnknownPrefix(entry.station.call) && warning('my-prefix-unknown'),
    category.id !== entry.category && warning('category-unknown', { stated: entry.category, category: category.id }),
    !isOpenTo(category, edition, entry.station, year) && warning('category-not-open', { category: category.id }),
    category.powerClasses.length > 0 && exceedsPower(entry.station, MAX_WATTS[statedPower(entry)]),
    mayBeOutdated(entry, NEWEST_YEAR, SITE),
  ]);
}

const POWER_TAGS = { HP: 'HIGH', LP: 'LOW', QRP: 'QRP' };

function sending({ sendTo }: SacEdition, category: SacCategory, entry: ContestEntry): Sending {
  const part = partOf(entry.series);
  const power = category.powerClasses.length > 0 ? statedPower(entry) : '';
  const isByMail = sendTo.by === 'mail';
  return {
    formats: ['cabrillo'],
    to: sendTo,
    subject: `${part} ${entry.station.call} ${entry.isCheckLog ? 'CHECKLOG' : category.code + power}`,
    takesPaper: isByMail,
    prescribesNames: isByMail,
    files: (qsos) => [
      {
        name: `${callInFileName(entry.station)}.LOG`,
        qsos,
        contestName: `SAC-${part}`,
        categoryName: [category.id, power && POWER_TAGS[power], entry.isCheckLog && 'CHECKLOG']
          .filter(Boolean)
          .join(' '),
        categoryTags: {
          band: 'ALL',
          ...category.tags,
          ...(entry.isCheckLog && { operator: 'CHECKLOG' }),
          ...(category !== LISTENER && { power: POWER_TAGS[statedPower(entry)] }),
          mode: part,
          ...(entry.isAssisted !== undefined && { assisted: entry.isAssisted ? 'ASSISTED' : 'NON-ASSISTED' }),
          ...(entry.overlay && { overlay: entry.overlay }),
        },
      },
    ],
  };
}
