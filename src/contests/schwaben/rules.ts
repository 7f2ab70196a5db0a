import { bandLabel } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import { error, isError, warning } from '../../radio/finding';
import { distinct } from '../../radio/lists';
import type { Qso } from '../../radio/qso';
import { yearOf } from '../../radio/time';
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
import { callInFileName, dealOut } from '../files';
import type { Entry, Review, Rules, Sending, Session, Verdict } from '../rule-set';
import { isWithin, slotAt } from '../session';
import { classesOf, isCategory, LISTENERS, MIXED, type SchwabenClass, VHF } from './classes';
import { fiveInARow } from './five-in-a-row';
import { pointsFor } from './points';
import { contestDay, modeInSlot, usualDay, withFmForPhone } from './slots';

export const YEAR = 2020;
export const SITE = 'www.darc.de/t01';

export function schwabenRules(entry: Entry): Rules {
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
    leastMultiplier: null,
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
    // With or without /P; SSB and FM are different modes. Reading: a listener's points go by the station heard.
    dupeKey: (qso) => `${baseCall(qso.call)} ${qso.band} ${modeInSlot(session, qso)}`,
    points: (qso) => ({ points: pointsFor(qso) }),
    awards: () => [],
    sequenceRule: listens ? fiveInARow : undefined,
    review: (verdicts) => review(entry, listens, verdicts),
    sending: sending(entry, classOf, classes[0] ?? MIXED),
  };
}

function inSlot({ isPractice }: Entry, session: Session, qso: Qso): ReturnType<Check> {
  if (isPractice || qso.time === null || !isWithin(session, qso.time)) return undefined;
  const slot = slotAt(session, qso.time);
  if (!slot) return error('between-slots');
  if (slot.band === qso.band && slot.modes.includes(modeInSlot(session, qso))) return undefined;
  return error('outside-slot', { band: bandLabel(slot.band), modes: slot.modes.join('/') });
}

/** Reading: a QSO with neither is invalid, whereas a missing locator is a warning. */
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

function review(entry: Entry, listens: boolean, verdicts: readonly Verdict[]): Review {
  const { station, category, day } = entry;
  const usual = usualDay(yearOf(day));
  const sent = listens ? [] : verdicts;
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

function sending(entry: Entry, classOf: (qso: Qso) => SchwabenClass | undefined, usual: SchwabenClass): Sending {
  const operator = entry.isCheckLog ? 'CHECKLOG' : 'SINGLE-OP';
  return {
    formats: ['cabrillo', 'stf'],
    to: { by: 'mail', address: 'DL1TS@darc.de' },
    subject: `Schwabencontest ${yearOf(entry.day)} ${entry.station.call}`,
    takesPaper: true,
    prescribesNames: false,
    files: (all, format) =>
      dealOut(all, classOf, usual).map(([{ id, tags }, qsos]) => ({
        name: `${callInFileName(entry.station)}-${id}.${format === 'stf' ? 'STF' : 'LOG'}`,
        qsos,
        entry: { ...entry, category: id },
        contestName: 'Schwaben Contest',
        categoryName: entry.isCheckLog ? `${id} CHECKLOG` : id,
        categoryTags: { operator, band: 'ALL', ...tags },
      })),
  };
}
