import { seriesById } from '../contests';
import type { EntryOverrides, LoadedContest } from '../contests/contest';
import { busiestDay } from '../contests/recognising';
import { formatOf } from '../formats';
import { statedDays } from '../formats/notes';
import type { ReadFile } from '../intake/logs';
import { distinct, groupBy } from '../lib/lists';
import { isHf } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import { excerpt } from '../radio/log';
import { type Qso, serialNumber } from '../radio/qso';
import { dayOf } from '../radio/time';
import { note, sourceOf } from '../texts/finding';
import { isContact, type RecognisedLog } from './checked-log';
import { joined } from './join-bands';
import { recognise, unscored } from './recognise';
import { isGeneralLog, type SessionFound, sessionsFoundIn } from './sessions';

const labelOf = ({ entry, log }: RecognisedLog): string =>
  entry ? [baseCall(log.station.call), seriesById(entry.series).name, entry.category, entry.day].join(' ') : '';

function withOnly(file: ReadFile, qsos: Qso[]): ReadFile {
  const kept = new Set(qsos.map(({ source }) => source));
  const others = new Set(file.log.qsos.flatMap(({ source }) => (kept.has(source) ? [] : (source ?? []))));
  const findings = file.findings.filter((finding) => !others.has(sourceOf(finding) as NonNullable<Qso['source']>));
  return { ...file, findings, log: excerpt({ ...file.log, claimedScore: undefined, day: undefined }, qsos) };
}

/** The QSOs of each session, with those of its band and day that were too early or late. None, if any QSO is left. */
function sessionRuns(contests: LoadedContest[], { log }: ReadFile, candidates: LoadedContest[]): Qso[][] {
  const seriesIds = candidates.flatMap(({ series }) => series.map(({ id }) => id));
  const sessions = sessionsFoundIn(contests, log, seriesIds).toReversed();
  if (sessions.length < 2) return [];
  const dayAndBand = ({ time, band }: Qso) => `${dayOf(time ?? 0)} ${band}`;
  const sessionAt = new Map<Qso | string, SessionFound>(
    sessions.flatMap((found) =>
      found.qsos.flatMap((qso) => [qso, dayAndBand(qso)].map((key) => [key, found] as const)),
    ),
  );
  const runs = groupBy(log.qsos, (qso) => sessionAt.get(qso) ?? sessionAt.get(dayAndBand(qso)));
  const ordered = sessions.map((found) => runs.get(found) ?? []).filter(({ length }) => length > 0);
  // A lone QSO that is numbered on with the others has a wrong date.
  const serials = log.qsos.flatMap(({ sent }) => serialNumber(sent.serial) ?? []);
  const hasStray =
    serials.length > 0 && distinct(serials).length === serials.length && ordered.some(({ length }) => length === 1);
  return runs.has(undefined) || hasStray ? [] : ordered;
}

/** The lines of notes under each date. Those above the first date go with it. */
function linesByDate(lines: Qso[]): Qso[][] {
  const days = statedDays(lines.flatMap(({ source }) => source ?? [])).map(([day]) => day);
  const first = days.find(Boolean);
  const dayOfLine = new Map(lines.map((line, at) => [line, days[at] ?? first]));
  return [...groupBy(lines, (line) => dayOfLine.get(line)).values()];
}

/** Under one header: the bands where each is ranked apart, or sessions that hold every QSO. */
function runsOf(contests: LoadedContest[], file: ReadFile, { contest }: RecognisedLog): Qso[][] {
  const { qsos } = file.log;
  if (file.format === 'notes') return linesByDate(qsos);
  if (contest?.ranking.comesBandByBand)
    return qsos.every(({ band }) => band) ? [...groupBy(qsos, ({ band }) => band).values()] : [];
  if (isGeneralLog(file)) return sessionRuns(contests, file, contest ? [contest] : contests);
  const runs = contest && !formatOf(file.format).holdsGeneralLogs ? sessionRuns(contests, file, [contest]) : [];
  // A QSO in the middle of another session has a wrong date.
  const isInOrder = runs.flat().every((qso, at) => qso === qsos[at]);
  return isInOrder ? runs : [];
}

/** A file that holds several bands or sessions, as the entries that they are. Any other file stays whole. */
export function splitEntries(contests: LoadedContest[], file: ReadFile, overrides: EntryOverrides = {}): ReadFile[] {
  const whole = recognise(contests, file, overrides);
  const isOnHf = file.log.qsos.some(({ band }) => band && isHf(band));
  if (whole.contest?.ranking.comesBandByBand && isOnHf) return [file];
  const runs = file.sections ? [] : runsOf(contests, file, whole);
  const cut: ReadFile[] =
    file.sections?.map((section) => ({ ...section, name: file.name })) ??
    (runs.length > 1 ? runs.map((qsos) => withOnly(file, qsos)) : []);
  // The 144 MHz part of a contest on several bands is no activity night, even on such an evening.
  const rules = whole.contest?.ranking.comesBandByBand ? whole.entry?.rules : undefined;
  const isSameContest = ({ log }: ReadFile) =>
    log.contestName === file.log.contestName && busiestDay(log) === busiestDay(file.log);
  const pieces = cut.every(isSameContest) ? cut.map((piece) => ({ ...piece, rules })) : cut;
  const entryOf = (piece: ReadFile) => recognise(contests, piece, { ...overrides, day: undefined });
  const groups = [...groupBy(pieces, (piece) => labelOf(entryOf(piece)))];
  const isGeneral = runs.length > 1 && groups.some(([label]) => !label);
  if (groups.length < 2 || isGeneral || pieces.some(({ log }) => !log.qsos.some(isContact))) return [file];
  const parts = groups.map(([part, [first, ...rest]]) => {
    const { log, findings } = joined([unscored(first), ...rest.map(unscored)]);
    return { ...first, log, part, findings: [note('file-split', { count: groups.length }), ...findings] };
  });
  const onDay = parts.filter((part) => entryOf(part).entry?.day === overrides.day);
  return onDay.length > 0 ? onDay : parts;
}
