import { distinct } from '../../lib/lists';
import { bandLabel } from '../../radio/band';
import { baseCall, parseCall } from '../../radio/call-sign';
import type { Qso } from '../../radio/qso';
import { yearOf } from '../../radio/time';
import { error, isError, warning } from '../../texts/finding';
import {
  allOf,
  applicable,
  type Check,
  hasCall,
  hasCounterStation,
  hasLocator,
  hasMode,
  hasNoLeftover,
  inSession,
  isDirect,
  isNotCrossBand,
  lacksMyCall,
  lacksMyLocator,
  mayBeOutdated,
  onBands,
} from '../checks';
import { callInFileName, splitIntoFiles } from '../files';
import type { ContestEntry, Review, Rules, ScoredQso, Sending, SequenceRule } from '../rules';
import type { Session } from '../session';
import { isWithin, slotAt } from '../session';
import { classesOf, isCategory, LISTENERS, MIXED, type SchwabenClass, VHF } from './classes';
import { contestDay, modeInSlot, SITE, usualDay, withFmForPhone, YEAR } from './slots';

export function schwabenRules(entry: ContestEntry): Rules {
  const session = contestDay(entry.series, entry.day);
  const classes = classesOf(entry.category);
  const listens = classes.includes(LISTENERS);
  const bands = distinct(classes.flatMap(({ bands }) => bands));
  const hasVhf = bands.some((band) => VHF.includes(band));
  const classOf = (qso: Qso) =>
    classes.find(
      ({ bands, modes }) => qso.band && bands.includes(qso.band) && modes.includes(modeInSlot(session, qso)),
    );
  const inClass: Check = (qso) => (classOf(qso) ? undefined : error('outside-class', { category: entry.category }));
  const onBand = onBands(bands);
  const inSlotOfClass: Check = (qso) => onBand(qso) ?? inClass(qso) ?? inSlot(entry, session, qso);
  return {
    entry,
    session,
    power: null,
    bands,
    modes: distinct(classes.flatMap(({ modes }) => modes)),
    stationFields: listens ? [] : hasVhf ? ['dok', 'locator'] : ['dok'],
    exchange: hasVhf ? ['dok', 'serial', 'locator'] : ['dok', 'serial'],
    sentSerials: listens || entry.station.dok ? 'optional' : 'required',
    asks: listens ? ['counterStation', 'isClub'] : ['isClub'],
    minMultiplier: null,
    goals: [],
    joinsBands: false,
    asMeant: (qso) => withFmForPhone(session, qso),
    check: allOf(
      hasCall,
      inSession(entry, session),
      hasMode,
      inSlotOfClass,
      hasDokOrSerial,
      hasLocatorOnVhf,
      isDirect,
      isNotCrossBand,
      listens && hasCounterStation,
      inContestSegment(session),
      hasNoLeftover,
    ),
    // With or without /P; SSB and FM are different modes. Interpretation: a listener's points go by the station heard.
    dupeKey: (qso) => `${baseCall(qso.call)} ${qso.band} ${modeInSlot(session, qso)}`,
    points: (qso) => ({ points: pointsFor(qso) }),
    awards: () => [],
    sequenceRule: listens ? fiveInARow : undefined,
    review: (scoredQsos) => review(entry, listens, scoredQsos),
    sending: sending(entry, classOf, classes[0] ?? MIXED),
  };
}

function inSlot({ isPractice }: ContestEntry, session: Session, qso: Qso): ReturnType<Check> {
  if (isPractice || qso.time === null || !isWithin(session, qso.time)) return undefined;
  const slot = slotAt(session, qso.time);
  if (!slot) return error('between-slots');
  if (slot.band === qso.band && slot.modes.includes(modeInSlot(session, qso))) return undefined;
  return error('outside-slot', { band: bandLabel(slot.band), modes: slot.modes.join('/') });
}

/** Interpretation: a QSO with neither is invalid, whereas a missing locator is a warning. */
const hasDokOrSerial: Check = ({ received: { dok, serial } }) => (dok || serial ? undefined : error('dok-missing'));

const isOnVhf = ({ band }: Qso): boolean => band !== null && VHF.includes(band);

const hasLocatorOnVhf: Check = (qso) => (isOnVhf(qso) ? hasLocator(warning)(qso) : undefined);

/** IARU Region 1, in kHz. FM has its meeting frequencies instead. */
const CONTEST_SEGMENTS: [mode: string, from: number, to: number][] = [
  ['CW', 3510, 3560],
  ['SSB', 3600, 3650],
  ['SSB', 3700, 3800],
  ['CW', 7000, 7040],
  ['SSB', 7060, 7100],
  ['SSB', 7130, 7200],
  ['CW', 144_000, 144_400],
  ['SSB', 144_150, 144_400],
  ['CW', 432_000, 432_400],
  ['SSB', 432_100, 432_400],
];

const inContestSegment =
  (session: Session): Check =>
  (qso) => {
    const khz = qso.frequencyKhz;
    const mode = khz && modeInSlot(session, qso);
    if (!khz || mode === 'FM') return undefined;
    const isInside = CONTEST_SEGMENTS.some(([only, from, to]) => only === mode && khz >= from && khz <= to);
    return isInside ? undefined : warning('outside-contest-segment', { khz });
  };

function review(entry: ContestEntry, listens: boolean, scoredQsos: readonly ScoredQso[]): Review {
  const { station, category, day } = entry;
  const usual = usualDay(yearOf(day));
  const sent = listens ? [] : scoredQsos;
  const onVhf = sent.filter(({ qso }) => isOnVhf(qso));
  const findings = applicable([
    lacksMyCall(station),
    !station.dok && sent.some(({ qso }) => !qso.sent.dok && !qso.sent.serial) && warning('my-dok-missing'),
    onVhf.length > 0 && lacksMyLocator(station, onVhf) && warning('my-locator-missing'),
    !isCategory(category) && warning('category-unknown', { stated: category, category: MIXED.id }),
    day !== usual && !entry.isPractice && warning('unusual-date', { day: usual }),
    mayBeOutdated(entry, YEAR, SITE),
  ]);
  return { findings, isValid: !findings.some(isError), penalty: 0 };
}

function sending(
  entry: ContestEntry,
  classOf: (qso: Qso) => SchwabenClass | undefined,
  fallback: SchwabenClass,
): Sending {
  const operator = entry.isCheckLog ? 'CHECKLOG' : 'SINGLE-OP';
  return {
    formats: ['cabrillo', 'stf'],
    to: { by: 'mail', address: 'DL1TS@darc.de' },
    subject: `Schwabencontest ${yearOf(entry.day)} ${entry.station.call}`,
    takesPaper: true,
    prescribesNames: false,
    files: (all, format) =>
      splitIntoFiles(all, classOf, fallback).map(([{ id, tags }, qsos]) => ({
        name: `${callInFileName(entry.station)}-${id}.${format === 'stf' ? 'STF' : 'LOG'}`,
        qsos,
        rules: schwabenRules({ ...entry, category: id }),
        contestName: 'Schwaben Contest',
        categoryName: entry.isCheckLog ? `${id} CHECKLOG` : id,
        categoryTags: { operator, band: 'ALL', ...tags },
      })),
  };
}

const ALWAYS_TEN = ['DL0YLT', 'DK0SQ'];

/** Interpretation: `T` and two digits, or `Z30`. Special DOKs such as TESLA are not in the district. */
const DISTRICT_DOK = /^(T\d\d|Z30)$/;

/** Interpretation: short and event calls cannot be told from the call; the operator marks those. */
const CLUB_CALL = /^D[AFKLP]0/;

/** Interpretation: DN9 is an ordinary licence. A call with `/T` is a training station too. */
const TRAINING_CALL = /^DN[1-8]/;

function pointsFor({ call, isClub, received: { dok = '' } }: Qso): number {
  const { base, suffixes } = parseCall(call);
  if (ALWAYS_TEN.includes(base)) return 10;
  if (!DISTRICT_DOK.test(dok)) return 1;
  return isClub || CLUB_CALL.test(base) || TRAINING_CALL.test(base) || suffixes.includes('T') ? 10 : 5;
}

const MAX_IN_A_ROW = 5;

/**
 * Listeners: after five entries with the same counter-station, five with others must follow before it counts again.
 * Interpretation: the first five are in a row, and only entries that score are counted.
 */
function fiveInARow(): SequenceRule {
  let entries = 0;
  let row = { call: '', length: 0 };
  const restsUntilEntry = new Map<string, number>();
  return {
    check({ counterStation = '' }) {
      const count = (restsUntilEntry.get(baseCall(counterStation)) ?? 0) - entries;
      return count > 0 ? [error('counter-station-resting', { call: counterStation, count })] : [];
    },
    record({ status, qso: { counterStation = '' } }) {
      if (status !== 'ok') return;
      const call = baseCall(counterStation);
      entries++;
      row = { call, length: call === row.call ? row.length + 1 : 1 };
      if (row.length === MAX_IN_A_ROW) restsUntilEntry.set(call, entries + MAX_IN_A_ROW);
    },
  };
}
