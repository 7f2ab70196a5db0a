import { groupBy, sumOf } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import { type Log, SITE_FIELDS, type Station, sentExchange } from '../radio/log';
import type { Qso } from '../radio/qso';
import { warning } from '../texts/finding';
import { type RecognisedLog, rulesOf } from './checked-log';

type Parts = [RecognisedLog, ...RecognisedLog[]];

function joinKey(log: RecognisedLog): string | null {
  const rules = rulesOf(log);
  if (!rules?.joinsBands) return null;
  const { entry } = rules;
  return [baseCall(entry.station.call), entry.rules, entry.series, entry.day, Boolean(entry.isCheckLog)].join();
}

function sharesBand(a: RecognisedLog, b: RecognisedLog): boolean {
  const bands = new Set(a.log.qsos.map(({ band }) => band));
  return b.log.qsos.some(({ band }) => band !== null && bands.has(band));
}

/** A log's QSOs as part of another station's log: each keeps the call and site that it was made with. */
export function qsosUnder(station: Station, { station: own, qsos }: Log): Qso[] {
  return qsos.map(({ myCall = own.call, ...qso }) => {
    const sent = sentExchange(own, qso);
    for (const field of SITE_FIELDS) if (sent[field] === station[field]) delete sent[field];
    // A mere square adds nothing to a locator that lies in it, and would cost the distance.
    if (sent.locator && station.locator?.startsWith(sent.locator)) delete sent.locator;
    return { ...qso, sent, ...(myCall && myCall !== station.call && { myCall }) };
  });
}

/** One entry made of several logs. The first gives the station and the rules. */
export function joined(parts: Parts): RecognisedLog {
  const [first] = parts;
  if (parts.length === 1) return first;
  const logs = parts.map(({ log }) => log);
  const hasClaim = logs.every(({ claimedScore }) => claimedScore !== undefined);
  return {
    ...first,
    files: parts.flatMap(({ files }) => files),
    findings: parts.flatMap(({ findings }) => findings),
    leftAside: parts.flatMap(({ leftAside }) => leftAside ?? []),
    log: {
      ...first.log,
      qsos: logs.flatMap((log) => qsosUnder(first.log.station, log)),
      claimedScore: hasClaim ? sumOf(logs, ({ claimedScore }) => claimedScore ?? 0) : undefined,
      remarks: [...new Set(logs.flatMap(({ remarks }) => remarks ?? []))],
      unreadLines: logs.flatMap(({ unreadLines }) => unreadLines ?? []),
    },
  };
}

function withoutRepeatedBands(logs: Parts): Parts[] {
  const sets: Parts[] = [];
  for (const log of logs) {
    const set = sets.find((parts) => !parts.some((part) => sharesBand(part, log)));
    if (set) set.push(log);
    else if (sets.length === 0) sets.push([log]);
    else sets.push([{ ...log, findings: [...log.findings, warning('band-twice')] }]);
  }
  return sets;
}

/** Makes one entry of the files of a station and session, where the rules want a file for each band. */
export const joinBands = (logs: readonly RecognisedLog[]): RecognisedLog[] =>
  [...groupBy(logs, (log) => joinKey(log) ?? log).values()].flatMap(withoutRepeatedBands).map(joined);
