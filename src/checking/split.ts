import { seriesById } from '../contests';
import type { EntryOverrides, LoadedContest } from '../contests/contest';
import { formatOf } from '../formats';
import type { ReadFile } from '../intake/logs';
import { groupBy, sumOf } from '../lib/lists';
import { isHf } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import { excerpt } from '../radio/log';
import type { Qso } from '../radio/qso';
import { note, sourceOf } from '../texts/finding';
import type { RecognisedLog } from './checked-log';
import { joined } from './join-bands';
import { recognise, unscored } from './recognise';
import { sessionsFoundIn } from './sessions';

const labelOf = ({ entry, log }: RecognisedLog): string =>
  entry ? [baseCall(log.station.call), seriesById(entry.series).name, entry.category, entry.day].join(' ') : '';

function withOnly(file: ReadFile, qsos: Qso[]): ReadFile {
  const kept = new Set(qsos.map(({ source }) => source));
  const others = new Set(file.log.qsos.flatMap(({ source }) => (kept.has(source) ? [] : (source ?? []))));
  const findings = file.findings.filter((finding) => !others.has(sourceOf(finding) as NonNullable<Qso['source']>));
  return { ...file, findings, log: excerpt({ ...file.log, claimedScore: undefined, day: undefined }, qsos) };
}

/** Under one header: the bands where each is ranked apart, or sessions that follow each other and hold every QSO. */
function runsOf(contests: LoadedContest[], file: ReadFile, { contest }: RecognisedLog): Qso[][] {
  const { qsos } = file.log;
  if (contest?.ranking.comesBandByBand)
    return qsos.every(({ band }) => band) ? [...groupBy(qsos, ({ band }) => band).values()] : [];
  if (!contest || formatOf(file.format).holdsGeneralLogs) return [];
  const sessions = sessionsFoundIn(
    contests,
    file.log,
    contest.series.map(({ id }) => id),
  )
    .toReversed()
    .map((found) => found.qsos);
  const isInOrder = sessions.flat().every((qso, at) => qso === qsos[at]);
  return isInOrder && sumOf(sessions, ({ length }) => length) === qsos.length ? sessions : [];
}

/** A file that holds several bands or sessions, as the entries that they are. Any other file stays whole. */
export function splitEntries(contests: LoadedContest[], file: ReadFile, overrides: EntryOverrides = {}): ReadFile[] {
  const whole = recognise(contests, file, overrides);
  const isOnHf = file.log.qsos.some(({ band }) => band && isHf(band));
  if (whole.contest?.ranking.comesBandByBand && isOnHf) return [file];
  const runs = file.sections ? [] : runsOf(contests, file, whole);
  const pieces =
    file.sections?.map((section) => ({ ...section, name: file.name })) ??
    (runs.length > 1 ? runs.map((qsos) => withOnly(file, qsos)) : []);
  const entryOf = (piece: ReadFile) => recognise(contests, piece, { ...overrides, day: undefined });
  const groups = [...groupBy(pieces, (piece) => labelOf(entryOf(piece)))];
  if (groups.length < 2 || pieces.some(({ log }) => log.qsos.length === 0)) return [file];
  const parts = groups.map(([part, [first, ...rest]]) => {
    const { log, findings } = joined([unscored(first), ...rest.map(unscored)]);
    return { ...first, log, part, findings: [note('file-split', { count: groups.length }), ...findings] };
  });
  const onDay = parts.filter((part) => entryOf(part).entry?.day === overrides.day);
  return onDay.length > 0 ? onDay : parts;
}
