import type { Rules } from '../contests/rules';
import { groupBy } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import type { Log } from '../radio/log';
import { modeClass } from '../radio/mode';
import { byTime, type Qso } from '../radio/qso';
import { DAY, MINUTE, midnightOf } from '../radio/time';
import { placeExchanges } from './exchange';
import { qsosUnder } from './join-bands';
import { isDuring } from './sessions';

/** One program logs the start of a QSO and another its end. */
const SAME_QSO_WITHIN = 10 * MINUTE;

export interface Merge {
  fresh: Qso[];
  /** Already in the log. */
  known: Qso[];
  /** Outside the session or its bands. */
  elsewhere: Qso[];
}

const kindOf = ({ call, mode }: Qso): string => `${baseCall(call)} ${modeClass(mode)}`;

const apart = (a: Qso, b: Qso): number =>
  a.time === null || b.time === null ? SAME_QSO_WITHIN : Math.abs(a.time - b.time);

/** Pairs one to one and nearest first, so that a station really worked twice is not taken for one QSO. */
function alreadyLogged(logged: readonly Qso[], incoming: readonly Qso[]): Set<Qso> {
  const byKind = groupBy(logged, kindOf);
  const pairs = incoming
    .flatMap((theirs) => (byKind.get(kindOf(theirs)) ?? []).map((mine) => ({ mine, theirs, gap: apart(mine, theirs) })))
    .filter(
      ({ mine, theirs, gap }) => gap <= SAME_QSO_WITHIN && (!mine.band || !theirs.band || mine.band === theirs.band),
    );
  const taken = new Set<Qso>();
  const known = new Set<Qso>();
  for (const { mine, theirs } of pairs.sort((a, b) => a.gap - b.gap)) {
    if (taken.has(mine) || known.has(theirs)) continue;
    taken.add(mine);
    known.add(theirs);
  }
  return known;
}

/** Once a QSO is in Hilltop's care, its line in a file and another program's points for it mean nothing. */
export const asOwnQso = ({ source: _place, claimedPoints: _points, ...qso }: Qso): Qso => qso;

/** Sorts a file's QSOs by what adding them to a log would do. */
export function planMerge(rules: Rules, logged: readonly Qso[], file: Log): Merge {
  const incoming = qsosUnder(rules.entry.station, placeExchanges(file, rules.exchange)).sort(byTime);
  const known = alreadyLogged(logged, incoming);
  const { isPractice, day } = rules.entry;
  const period = isPractice ? { startsAt: midnightOf(day), endsAt: midnightOf(day) + DAY } : rules.session;
  const belongs = ({ time, band }: Qso) =>
    (time === null || isDuring(period, time)) && (band === null || rules.bands.includes(band));
  const unknown = incoming.filter((qso) => !known.has(qso));
  return {
    fresh: unknown.filter(belongs),
    known: [...known],
    elsewhere: unknown.filter((qso) => !belongs(qso)),
  };
}
