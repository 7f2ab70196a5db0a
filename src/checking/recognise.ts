import { CONTESTS, contestOf, rulesFor, seriesById } from '../contests';
import { recogniseAs } from '../contests/recognisers';
import { withoutFolder } from '../contests/recognising';
import type { Contest, Insisted, Recognition } from '../contests/rule-set';
import { note, warning } from '../radio/finding';
import { excerpt, SITE_FIELDS } from '../radio/log';
import { isContact, type ReadFile, type RecognisedLog } from './checked-log';
import { placeExchanges } from './exchange';
import { isGeneralLog, type SessionFound, sessionsFoundIn } from './sessions';

/** For an EDI log of a contest that Hilltop does not know: every such contest counts kilometres. */
const RULES_FOR_ANY_EDI = 'distance';

function contestNamed({ rules, series }: Insisted): Contest | undefined {
  return series ? contestOf(series) : CONTESTS.find(({ editions }) => editions.some(({ id }) => id === rules));
}

function recognition(file: ReadFile, insisted: Insisted): Recognition | null {
  const name = withoutFolder(file.name);
  const named = contestNamed(insisted);
  if (named) return recogniseAs(named, file.log, name, insisted);
  for (const contest of CONTESTS) {
    const found = recogniseAs(contest, file.log, name);
    if (found) return insisted.category || insisted.day ? recogniseAs(contest, file.log, name, insisted) : found;
  }
  return file.format === 'edi' ? recognition(file, { ...insisted, rules: RULES_FOR_ANY_EDI }) : null;
}

const unscored = ({ name, format, log, findings }: ReadFile): RecognisedLog => ({
  files: [name],
  format,
  log,
  entry: null,
  findings,
});

function recogniseWhole(file: ReadFile, insisted: Insisted): RecognisedLog {
  const found = recognition(file, insisted);
  if (!found) return unscored({ ...file, findings: [...file.findings, note('contest-unknown')] });
  const { exchange, asMeant } = rulesFor(found.entry);
  const log = placeExchanges(file.log, exchange);
  const station = { ...found.entry.station };
  for (const field of SITE_FIELDS) if (log.station[field]) station[field] = log.station[field];
  return {
    ...unscored(file),
    log: { ...log, station, qsos: asMeant ? log.qsos.map(asMeant) : log.qsos },
    entry: { ...found.entry, station },
    findings: [...file.findings, ...found.findings],
  };
}

const describeSession = ({ session }: SessionFound) => ({ series: seriesById(session.series).name, day: session.day });

function recogniseSession(file: ReadFile, found: SessionFound, insisted: Insisted): RecognisedLog {
  const chosen = new Set(found.qsos);
  const leftAside = file.log.qsos.filter((qso) => !chosen.has(qso));
  // A record without a time may belong to the session, so what was found on it stays.
  const irrelevant = new Set(leftAside.flatMap(({ time, place }) => (time === null ? [] : (place ?? []))));
  const findings = file.findings.filter(({ qso }) => !qso?.place || !irrelevant.has(qso.place));
  const { series, day } = found.session;
  const inFileOrder = file.log.qsos.filter((qso) => chosen.has(qso));
  const log = excerpt({ ...file.log, claimedScore: undefined, day }, inFileOrder);
  const taken = note('session-taken', { ...describeSession(found), count: leftAside.filter(isContact).length });
  return {
    ...recogniseWhole({ ...file, log, findings: [taken, ...findings] }, { ...insisted, series, day }),
    leftAside,
  };
}

/** Finds what a file is entered as. Of a general log only one session is scored, and only if it is clear which. */
export function recognise(file: ReadFile, insisted: Insisted = {}): RecognisedLog {
  if (!isGeneralLog(file)) return recogniseWhole(file, insisted);
  const named = contestNamed(insisted);
  const seriesIds = insisted.series
    ? [insisted.series]
    : (named ? [named] : CONTESTS).flatMap(({ series }) => series.map(({ id }) => id));
  const all = sessionsFoundIn(file.log, seriesIds);
  const sessions = all.filter(({ session }) => !insisted.day || session.day === insisted.day);
  const [first] = sessions;
  // QSOs may fall on a contest evening by chance, so unless the user names the contest, it has to know them.
  const isMeant = ({ qsos }: SessionFound) =>
    named || insisted.day || recognition({ ...file, log: excerpt(file.log, qsos) }, {});
  if (first && sessions.length === 1 && isMeant(first)) return recogniseSession(file, first, insisted);
  if (!first && named) return recogniseWhole(file, insisted);
  const offered = first ? sessions : all;
  const listed = offered.map((found) => note('session-found', { ...describeSession(found), count: found.qsos.length }));
  const summary = offered.length > 0 ? warning('general-log', { count: offered.length }) : note('contest-unknown');
  return unscored({ ...file, findings: [summary, ...listed, ...file.findings] });
}
