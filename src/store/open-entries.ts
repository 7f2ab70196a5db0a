// The entries of an open log: ticking them, and sending each.
import { signal } from '@preact/signals';
import { loadRules, seriesById } from '../contests';
import type { ContestEntry } from '../contests/rules';
import { entriesBeside, entryBeside, qsosFor } from '../contests/same-night';
import { distinct } from '../lib/lists';
import type { Station } from '../radio/log';
import type { Qso } from '../radio/qso';
import { Scorecard } from '../scoring/scorecard';
import { loadAllContests } from './contest-files';
import { otherLogs, type ScoredEntry, scoreOtherEntries } from './entries';
import { readLocal, writeLocal } from './local';
import type { OpenLog } from './open-log';
import type { OtherEntry, StoredLog, Undo } from './records';
import { contentChecksum } from './sent';

/** What the Send screen needs of one entry. A log with a single entry is that entry. */
export interface OpenEntry extends Pick<OpenLog, 'log' | 'scored' | 'qsos' | 'checksum'> {
  qsosToSend(): Qso[];
  change(part: Pick<StoredLog, 'sent' | 'mailTo'>): Promise<Undo>;
}

/** Unticking keeps the entry's details and its sent mark. */
export function changeOtherEntry(open: OpenLog, series: string, part: Partial<OtherEntry>): Promise<Undo> {
  return open.change((log) => {
    const fresh = () => withoutShared(entryBeside(open.scored.peek().card.rules, seriesById(series), open.qsos()));
    const entry = log.otherEntries?.[series] ?? { ...fresh(), isEntered: true };
    return { otherEntries: { ...log.otherEntries, [series]: { ...entry, ...part } } };
  });
}

/** Where the Send screen notes how far it has come with an entry, and the checksum of what it saved. */
export const progressKey = ({ log }: OpenEntry): string => `sending.${log.peek().id}.${log.peek().series}`;

/** Gives the station its summit. What was saved or sent for a contest that takes no notice of summits still holds. */
export async function nameSummit(open: OpenLog, station: Station): Promise<Undo> {
  const [own, ...others] = await openEntries(open);
  const isUnaffected = ({ scored }: OpenEntry) => !scored.peek().card.rules.asks.includes('summit');
  const staysSent = (entry: OpenEntry) => isUnaffected(entry) && entry.log.peek().sent === 'yes';
  const newChecksum = (entry: OpenEntry) => contentChecksum({ ...entry.log.peek(), station }, entry.qsos());
  for (const entry of [own, ...others].filter(isUnaffected)) {
    const progress = readLocal<{ checksum: string }>(progressKey(entry));
    if (progress?.checksum === entry.checksum())
      writeLocal(progressKey(entry), { ...progress, checksum: newChecksum(entry) });
  }
  return open.change((log) => {
    const otherEntries = log.otherEntries && { ...log.otherEntries };
    for (const entry of others.filter(staysSent)) {
      const { series } = entry.log.peek();
      if (otherEntries?.[series]) otherEntries[series] = { ...otherEntries[series], sentAs: newChecksum(entry) };
    }
    return { station, otherEntries, ...(staysSent(own) && { sentAs: newChecksum(own) }) };
  });
}

const withoutShared = ({ series: _series, day: _day, station: _station, ...own }: ContestEntry) => own;

function opened(open: OpenLog, { log, qsos, card }: ScoredEntry): OpenEntry {
  const checksum = () => contentChecksum(log, qsos);
  return {
    log: signal(log),
    scored: signal({ card }),
    qsos: () => qsos,
    qsosToSend: () => qsosFor(card.rules, open.qsosToSend(card.rules)),
    checksum,
    change: (part) =>
      changeOtherEntry(open, log.series, {
        ...('mailTo' in part && { mailTo: part.mailTo }),
        ...('sent' in part && { sentAs: part.sent && checksum() }),
      }),
  };
}

/** The log's own entry, then the ticked ones, as they are now. */
export async function openEntries(open: OpenLog): Promise<[OpenEntry, ...OpenEntry[]]> {
  const [log, qsos] = [open.log.peek(), open.qsos()];
  const others = await scoreOtherEntries(log, qsos);
  if (others.length === 0) return [open];
  const own: OpenEntry = {
    log: open.log,
    scored: signal({ card: new Scorecard(await loadRules(log), qsos) }),
    qsos: () => qsos,
    qsosToSend: () => open.qsosToSend(),
    checksum: () => open.checksum(),
    change: (part) => open.change(part),
  };
  return [own, ...others.map((other) => opened(open, other))];
}

/** The ids of the series that can be ticked. One that is ticked stays among them. */
export async function seriesToOffer(open: OpenLog): Promise<string[]> {
  const log = open.log.peek();
  if (log.isPractice) return [];
  await loadAllContests();
  const beside = await entriesBeside(open.scored.peek().card.rules);
  return distinct([...beside, ...(await otherLogs(log))].map(({ series }) => series));
}
