import { distinct, groupBy, sumOf } from '../../lib/lists';
import { type Band, bandLabel, isHf, parseBand } from '../../radio/band';
import { baseCall } from '../../radio/call-sign';
import { distanceKm, isLocator, squareOf } from '../../radio/locator';
import { myLocator } from '../../radio/log';
import { type Mode, modeClass } from '../../radio/mode';
import { type Qso, serialNumber } from '../../radio/qso';
import { type Instant, yearOf } from '../../radio/time';
import { phrase } from '../../texts/catalogue';
import { error, type Finding, isError, note, warning } from '../../texts/finding';
import {
  allOf,
  applicable,
  type Check,
  exceedsPower,
  hasCall,
  hasLocator,
  hasMode,
  hasNoLeftover,
  hasReports,
  inSession,
  isDirect,
  lacksMyCall,
  lacksMyLocator,
  onBands,
} from '../checks';
import { bandInFileName, callInFileName, splitIntoFiles } from '../files';
import type { ContestEntry, Review, Rules, ScoredQso, Sending } from '../rules';
import { isWithin } from '../session';
import type { ContestFile } from './schema';
import { categoryOn, type KmCategory, type KmSeries } from './series';
import { operatingTime, type TimeLimits, timeLimitRule } from './time-limit';

/** A contest file with the series of one entry. */
export interface KmContext {
  file: ContestFile;
  series: KmSeries;
  isInRequiredCountry(call: string): boolean;
}

const DEFAULT_MODES: Mode[] = ['SSB', 'FM', 'CW', 'AM', 'RTTY', 'FT8'];

/** `DATA` in a contest file allows every digital mode. In a log it is the one code that EDI has for all of them. */
const inModes =
  (modes: Mode[]): Check =>
  ({ mode: mine, theirMode }) => {
    const isAllowed = (mode: Mode) =>
      modes.includes(mode) ||
      (modeClass(mode) === 'digital' &&
        modes.some((allowed) => allowed === 'DATA' || (mode === 'DATA' && modeClass(allowed) === 'digital')));
    const mode = [mine ?? 'SSB', theirMode].find((used) => used && !isAllowed(used));
    return mode ? error('mode-not-allowed', { mode }) : undefined;
  };

/** Interpretation: a gap in report or serial is a warning. Only the other log can show whether the QSO was complete. */
const hasSerials: Check = ({ sent, received }) => {
  if (serialNumber(received.serial) === null) return warning('serial-missing');
  return serialNumber(sent.serial) ? undefined : warning('sent-serial-missing');
};

/** A place is typed as a note. EDI has no field that is long enough, so a QSO from a file need not have one. */
const hasPlace: Check = ({ note, received, source }) =>
  note || received.other || source ? undefined : warning('place-missing');

function validQso({ file, series, isInRequiredCountry }: KmContext, entry: ContestEntry): Rules['check'] {
  const { exchange, requiredCountries } = file;
  const { modes } = series.data;
  const hasRequiredEnd: Check = ({ call, myCall = entry.station.call }) =>
    !call || isInRequiredCountry(call) || isInRequiredCountry(myCall)
      ? undefined
      : error('no-end-in-countries', { prefixes: requiredCountries?.prefixes.join(' ') ?? '' });
  return allOf(
    hasCall,
    series.hours && inSession(entry, series.session(entry.day)),
    !file.servesAnyContest && onBands(series.bands),
    (modes !== undefined || file.oncePer === 'band-and-mode') && hasMode,
    modes && inModes(modes),
    exchange.includes('report') && hasReports(warning),
    exchange.includes('serial') && hasSerials,
    hasLocator(error),
    exchange.includes('place') && hasPlace,
    !file.allowsRelays && isDirect,
    requiredCountries?.in === 'qso' && hasRequiredEnd,
    hasNoLeftover,
  );
}

function findingsOnEntrant(context: KmContext, entry: ContestEntry, own: KmCategory): Finding[] {
  const { file, series, isInRequiredCountry } = context;
  const { station, category, day } = entry;
  return applicable([
    !file.servesAnyContest &&
      category !== own.id &&
      warning('category-unknown', { stated: category, category: own.id }),
    file.requiredCountries?.barsEntrants &&
      isInRequiredCountry(station.call) &&
      warning('category-not-open', { category: own.id }),
    exceedsPower(station, own.section?.maxWatts),
    file.needsEmail && !/\S@\S+\.\S/.test(station.email ?? '') && warning('email-missing'),
    series.hasSchedule &&
      !entry.isPractice &&
      !series.days(yearOf(day)).includes(day) &&
      warning('day-not-scheduled', { day }),
    file.exchange.includes('place') && note('place-not-in-file'),
    series.data.isJudgedNationally && note('judged-nationally'),
  ]);
}

function bandsWithoutRequiredQso(context: KmContext, scoredQsos: readonly ScoredQso[], own: Band): Band[] {
  const onItsBands = scoredQsos.filter(({ qso: { band } }) => band && context.series.bands.includes(band));
  const isRequired = ({ status, qso }: ScoredQso) => status === 'ok' && context.isInRequiredCountry(qso.call);
  if (onItsBands.length === 0) return [own];
  return [...groupBy(onItsBands, ({ qso }) => qso.band ?? own)].flatMap(([band, some]) =>
    some.some(isRequired) ? [] : band,
  );
}

function validLog(context: KmContext, entry: ContestEntry, own: KmCategory): Rules['review'] {
  const { duplicatePenalty, requiredCountries, servesAnyContest } = context.file;
  const onEntrant = findingsOnEntrant(context, entry, own);
  const prefixes = requiredCountries?.prefixes.join(' ') ?? '';
  return (scoredQsos): Review => {
    const hfBand = servesAnyContest && scoredQsos.find(({ qso: { band } }) => band && isHf(band))?.qso.band;
    const lacking = requiredCountries?.in === 'log' ? bandsWithoutRequiredQso(context, scoredQsos, own.band) : [];
    const findings = applicable([
      lacksMyCall(entry.station),
      lacksMyLocator(entry.station, scoredQsos) && error('my-locator-missing'),
      hfBand ? warning('band-unlikely', { band: bandLabel(hfBand) }) : undefined,
      ...lacking.map((band) => error('no-qso-in-countries', { band: bandLabel(band), prefixes })),
      ...onEntrant,
    ]);
    const isValid = !findings.some(isError);
    const claimed = duplicatePenalty
      ? scoredQsos.filter(({ status, qso }) => status === 'dupe' && qso.claimedPoints)
      : [];
    const penalty = (duplicatePenalty ?? 0) * sumOf(claimed, ({ qso }) => qso.claimedPoints ?? 0);
    if (penalty > 0) findings.push(error('claimed-dupes', { count: claimed.length, penalty }));
    const stillNeeded = lacking.length > 0 ? phrase('contests.qso-needed', { prefixes }) : undefined;
    return { findings, isValid, penalty, stillNeeded };
  };
}

function sending(context: KmContext, entry: ContestEntry, own: KmCategory): Sending {
  const { file, series } = context;
  const { sendTo = '', servesAnyContest } = file;
  const checkLog = file.sections?.find(({ isCheckLog }) => isCheckLog)?.id ?? 'CHECKLOG';
  // A QSO on a band outside the contest is no entry, and stays with the log's own band.
  const entryBandOf = ({ band }: Qso) => (band && (servesAnyContest || series.bands.includes(band)) ? band : null);
  return {
    formats: ['edi'],
    to: sendTo.includes('@') || !sendTo ? { by: 'mail', address: sendTo } : { by: 'upload', url: sendTo },
    subject: `${servesAnyContest ? '' : `${series.data.name} `}${entry.station.call} ${entry.day}`,
    takesPaper: false,
    prescribesNames: Boolean(file.prescribesFileName),
    servesAnyContest,
    keepsDeletedQsos: file.keepsDeletedQsos,
    files: (all) =>
      splitIntoFiles(all, entryBandOf, own.band).map(([band, qsos]) => {
        const category = categoryOn(series, band, own.section?.id ?? '');
        const section = entry.isCheckLog ? checkLog : (category.section?.id ?? 'SINGLE');
        return {
          name: file.fileName
            .replaceAll('{call}', callInFileName(entry.station))
            .replaceAll('{band}', bandInFileName(band))
            .replaceAll('{section}', section)
            .replaceAll('{date}', entry.day),
          // Most programs read only the first band of a file.
          qsos: servesAnyContest ? qsos : qsos.toSorted((a, b) => Number(b.band === band) - Number(a.band === band)),
          rules: servesAnyContest ? undefined : kmRules(context, { ...entry, category: category.id }),
          contestName: series.data.name,
          categoryName: section,
        };
      }),
  };
}

function categoryOf(series: KmSeries, id: string): KmCategory {
  return series.categories.find((category) => category.id === id) ?? categoryOn(series, series.bands[0], id);
}

/** One point per km. The entry's category names one band, and the QSOs on each other band are an entry like it. */
export function kmRules(context: KmContext, given: ContestEntry): Rules {
  const { file, series } = context;
  const own = categoryOf(series, given.category);
  const entry = own.section?.isCheckLog ? { ...given, isCheckLog: true } : given;
  const session = series.session(entry.day);
  const factors = new Map(file.bandFactors?.map(({ band, factor }) => [parseBand(band), factor]));
  const needsSerials = file.exchange.includes('serial');
  const limitsByBand = new Map<Band | null, NonNullable<KmCategory['section']>['timeLimit']>(
    own.section?.timeLimit && series.bands.map((band) => [band, categoryOn(series, band, own.id).section?.timeLimit]),
  );
  const limits: TimeLimits = {
    on: (band) => limitsByBand.get(band),
    isOperating: (qso): qso is Qso & { time: Instant } =>
      qso.time !== null && (Boolean(entry.isPractice) || isWithin(session, qso.time)),
  };
  return {
    entry,
    session,
    power: null,
    bands: distinct([own.band, ...series.bands]),
    modes: series.data.modes ?? DEFAULT_MODES,
    stationFields: ['locator'],
    exchange: needsSerials ? ['serial', 'locator'] : ['locator', 'serial'],
    sentSerials: needsSerials ? 'per-band' : 'optional',
    asks: [],
    asksPlace: file.exchange.includes('place'),
    minMultiplier: null,
    goals: [],
    joinsBands: false,
    check: validQso(context, entry),
    dupeKey: ({ call, band, mode }) => `${baseCall(call)} ${band} ${file.oncePer === 'band' ? '' : modeClass(mode)}`,
    points(qso) {
      const perKm = factors.get(qso.band) ?? 1;
      const km = distanceKm(myLocator(entry.station, qso), qso.received.locator);
      return km === null ? { points: 0 } : { points: km * perKm, perKm };
    },
    awards({ band, received: { locator = '' } }) {
      if (!file.squareBonus || !isLocator(locator)) return [];
      const perBand = band && series.bands.length > 1 && { band };
      return [{ kind: 'square', name: squareOf(locator), worth: file.squareBonus, ...perBand }];
    },
    ...(limitsByBand.size > 0 && {
      sequenceRule: () => timeLimitRule(limits),
      operatingTime: (scoredQsos, band, now) => operatingTime(limits, scoredQsos, band, now),
    }),
    review: validLog(context, entry, own),
    sending: sending(context, entry, own),
  };
}
