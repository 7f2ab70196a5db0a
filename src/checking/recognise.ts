import { contestAmong, defaultEdition, presentEditionId, seriesById } from '../contests';
import type { EntryOverrides, LoadedContest, Recognition } from '../contests/contest';
import { withoutFolder } from '../contests/recognising';
import { formatOf } from '../formats';
import { siteContradictions } from '../formats/header';
import { ParseContext } from '../formats/parse-context';
import type { ReadFile } from '../intake/logs';
import { assignPresent } from '../lib/values';
import { baseCall } from '../radio/call-sign';
import { excerpt, type Log, SITE_FIELDS } from '../radio/log';
import { type Day, yearOf } from '../radio/time';
import { note, warning } from '../texts/finding';
import { isContact, type RecognisedLog } from './checked-log';
import { completed } from './complete';
import { placeExchanges } from './exchange';
import { type FixedFile, withFixes } from './fixes';
import { hasOnlyDateSlips, isGeneralLog, justOutside, type SessionFound, sessionsFoundIn } from './sessions';

function contestNamed(contests: LoadedContest[], { rules, series }: EntryOverrides): LoadedContest | undefined {
  return series
    ? contestAmong(contests, series)
    : contests.find(({ editions }) => editions.some(({ id }) => id === rules));
}

/** What one contest makes of a log, completed with its edition and station. */
export function recogniseAs(
  contest: LoadedContest,
  log: Log,
  fileName: string,
  overrides?: EntryOverrides,
): Recognition | null {
  const recognised = contest.recognise(log, fileName, overrides);
  if (!recognised) return null;
  const { entry, findings } = recognised;
  const edition = contest.editions.find(({ id }) => id === overrides?.rules) ?? defaultEdition(entry.series, entry.day);
  return { contest, entry: { ...entry, rules: edition.id, station: log.station }, findings };
}

function recognition(contests: LoadedContest[], file: ReadFile, overrides: EntryOverrides): Recognition | null {
  const name = [file.title?.replace(/[\\/]/g, ' '), withoutFolder(file.name)].join(' ').trim();
  if (file.rules && !overrides.rules && !overrides.series)
    return recognition(contests, file, { ...overrides, rules: file.rules });
  // Notes keep their lines of dates and remarks, which say nothing about the contest.
  const log = file.format === 'notes' ? { ...file.log, qsos: file.log.qsos.filter(isContact) } : file.log;
  const named = contestNamed(contests, overrides);
  if (named) return recogniseAs(named, log, name, overrides);
  for (const contest of contests) {
    const found = recogniseAs(contest, log, name);
    if (found) return overrides.category || overrides.day ? recogniseAs(contest, log, name, overrides) : found;
  }
  const rules = formatOf(file.format).fallbackRules;
  const fallback = contestNamed(contests, { rules });
  const found = fallback ? recogniseAs(fallback, log, name, { ...overrides, rules }) : null;
  const titled = contests.find((contest) => contest.isInTitle?.(file.log));
  if (titled) found?.findings.push(warning('title-against-date', { name: titled.name }));
  return found;
}

export const unscored = ({ name, format, log, findings }: ReadFile): RecognisedLog => ({
  files: [name],
  format,
  log,
  contest: null,
  entry: null,
  findings,
});

function lastDayOf(series: string, today: Day): Day | undefined {
  const { hasFreeDate, days } = seriesById(series);
  return hasFreeDate ? today : [yearOf(today) - 1, yearOf(today)].flatMap(days).findLast((day) => day <= today);
}

function recogniseWhole(contests: LoadedContest[], given: FixedFile, overrides: EntryOverrides): RecognisedLog {
  const isUndated =
    !overrides.day &&
    formatOf(given.format).isInformal &&
    !given.log.day &&
    given.log.qsos.every(({ time }) => time === null);
  const undated = recognition(contests, withFixes(given), overrides);
  const day = isUndated && undated && overrides.today && lastDayOf(undated.entry.series, overrides.today);
  const found = day ? recognition(contests, withFixes(given), { ...overrides, day }) : undated;
  if (!found) return unscored(withFixes({ ...given, findings: [...given.findings, note('contest-unknown')] }));
  const rules = found.contest.rulesFor(found.entry);
  const { exchange, asMeant } = rules;
  const file = withFixes(completed(given, rules));
  const context = new ParseContext(file.name);
  const log = placeExchanges(file.log, exchange, (text, value) => context.understood(text, value, undefined));
  if (isUndated) context.add(warning('date-assumed', { day: found.entry.day }));
  const station = { ...found.entry.station };
  for (const field of SITE_FIELDS) if (log.station[field]) station[field] = log.station[field];
  return {
    ...unscored(file),
    log: {
      ...log,
      statedDay: overrides.day ?? log.statedDay,
      station,
      qsos: asMeant ? log.qsos.map(asMeant) : log.qsos,
    },
    contest: found.contest,
    entry: { ...found.entry, station },
    findings: [
      ...file.findings,
      ...context.findings,
      ...siteContradictions(file.log.station, station),
      ...found.findings,
    ],
  };
}

const describeSession = ({ session }: SessionFound) => ({ series: seriesById(session.series).name, day: session.day });

function recogniseSession(
  contests: LoadedContest[],
  file: ReadFile,
  found: SessionFound,
  overrides: EntryOverrides,
): RecognisedLog {
  const chosen = new Set(found.qsos);
  const leftAside = file.log.qsos.filter((qso) => !chosen.has(qso));
  // A record without a time may belong to the session, so what was found on it stays.
  const irrelevant = new Set(leftAside.flatMap(({ time, source }) => (time === null ? [] : (source ?? []))));
  const findings = file.findings.filter(({ qso }) => !qso?.source || !irrelevant.has(qso.source));
  const { series, day } = found.session;
  const inFileOrder = file.log.qsos.filter((qso) => chosen.has(qso));
  const log = excerpt({ ...file.log, claimedScore: undefined, day }, inFileOrder);
  const taken = note('session-taken', { ...describeSession(found), count: leftAside.filter(isContact).length });
  const count = justOutside(found, leftAside).length;
  if (count > 0) findings.push(warning('session-missed', { count }));
  return {
    ...recogniseWhole(contests, { ...file, log, findings: [taken, ...findings] }, { ...overrides, series, day }),
    leftAside,
  };
}

/** What the user says counts, and a file that says otherwise draws a warning. */
function withStation(file: FixedFile, { station }: EntryOverrides): FixedFile {
  if (!station) return file;
  const findings = (['call', ...SITE_FIELDS] as const).flatMap((field) => {
    const [used, stated] = [station[field], file.log.station[field]];
    // A title may well leave out the /P.
    const isSame = used === stated || (field === 'call' && file.title && baseCall(used ?? '') === stated);
    return used && stated && !isSame ? warning('station-overridden', { used, stated }) : [];
  });
  const log = { ...file.log, station: assignPresent({ ...file.log.station }, station) };
  return { ...file, log, findings: [...file.findings, ...findings] };
}

/** An imported contest may have been updated or removed since the user chose it. */
function stillListed(contests: LoadedContest[], overrides: EntryOverrides): EntryOverrides {
  const isListed = contests.some(({ series }) => series.some(({ id }) => id === overrides.series));
  const chosen = overrides.series && !isListed ? { station: overrides.station, today: overrides.today } : overrides;
  return { ...chosen, rules: chosen.rules && presentEditionId(chosen.rules) };
}

/** Finds what a file is entered as. Of a general log only one session is scored, and only if it is clear which. */
export function recognise(contests: LoadedContest[], given: FixedFile, chosen: EntryOverrides = {}): RecognisedLog {
  const overrides = stillListed(contests, chosen);
  const stated = withStation(given, overrides);
  const file = withFixes(stated);
  if (!isGeneralLog(file)) return recogniseWhole(contests, stated, overrides);
  const named = contestNamed(contests, overrides);
  const isForAnyDay = recognition(contests, file, overrides)?.contest.series.some(({ isAnyDay }) => isAnyDay);
  if (isForAnyDay) return recogniseWhole(contests, stated, overrides);
  const seriesIds = overrides.series
    ? [overrides.series]
    : (named ? [named] : contests).flatMap(({ series }) => series.map(({ id }) => id));
  const found = sessionsFoundIn(contests, file.log, seriesIds);
  // Activity contests share their evenings, so those on request are offered only where no other fits.
  const usual = found.filter(({ session }) => !seriesById(session.series).isOnRequest);
  const all = usual.length > 0 ? usual : found;
  const sessions = all.filter(({ session }) => !overrides.day || session.day === overrides.day);
  const [first] = sessions;
  // QSOs may fall on a contest evening by chance, so unless the user names the contest, it has to know them.
  const isMeant = ({ qsos }: SessionFound) =>
    named || overrides.day || recognition(contests, { ...file, log: excerpt(file.log, qsos) }, {});
  if (first && sessions.length === 1 && isMeant(first)) {
    if (!hasOnlyDateSlips(first, file.log)) return recogniseSession(contests, file, first, overrides);
    return recogniseWhole(contests, stated, { ...overrides, series: first.session.series });
  }
  if (!first && named) return recogniseWhole(contests, file, overrides);
  const offered = first ? sessions : all;
  const listed = offered.map((found) => note('session-found', { ...describeSession(found), count: found.qsos.length }));
  const summary = offered.length > 0 ? warning('general-log', { count: offered.length }) : note('contest-unknown');
  return unscored({ ...file, findings: [summary, ...listed, ...file.findings] });
}
