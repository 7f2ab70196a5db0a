import { seriesById } from '../contests';
import { sumOf } from '../lib/lists';
import { baseCall, looksLikeCall } from '../radio/call-sign';
import { subsquareOf } from '../radio/locator';
import type { Qso } from '../radio/qso';
import type { Day } from '../radio/time';
import type { CrossCheckQso, Match } from './cross-check/model';
import { matchOf, type ScoredSession } from './season';

export interface ActiveStation {
  call: string;
  locator: string | null;
}

export interface SessionFigures {
  contest: string;
  date: Day;
  logs: number;
  /** The valid ones, each side counted. */
  qsos: number;
  /** Those that sent a log, and those of valid QSOs. */
  stations: ActiveStation[];
  /** Null without a cross-check. */
  matches: Record<Match, number> | null;
  longest: { from: ActiveStation; to: ActiveStation; km: number } | null;
}

function stationsOf({ entrants }: ScoredSession): ActiveStation[] {
  const stations = new Map<string, ActiveStation>();
  const add = (call: string, locator: string | undefined) => {
    const base = baseCall(call);
    if (!stations.has(base) && looksLikeCall(call)) stations.set(base, { call, locator: subsquareOf(locator ?? '') });
  };
  for (const { entry, crossCheck } of entrants)
    add(entry.station.call, crossCheck?.ownFaults.locator ?? entry.station.locator);
  for (const { card } of entrants) {
    for (const { qso, status } of card.scoredQsos) if (status === 'ok') add(qso.call, qso.received.locator);
  }
  return [...stations.values()];
}

function matchesIn({ entrants }: ScoredSession): SessionFigures['matches'] {
  const counts = { confirmed: 0, 'busted-call': 0, 'busted-exchange': 0, 'not-in-log': 0, 'no-log': 0, unique: 0 };
  for (const entrant of entrants) {
    if (!entrant.crossCheck) return null;
    for (const contact of entrant.crossCheck.contacts) if (!contact.qso.isVoid) counts[matchOf(entrant, contact)]++;
  }
  return counts;
}

function longestIn({ entrants }: ScoredSession): SessionFigures['longest'] {
  let longest: SessionFigures['longest'] = null;
  for (const entrant of entrants) {
    const { crossCheck, card } = entrant;
    // A distance from a locator that the partners dispute is no record.
    if (!crossCheck || crossCheck.isListener || crossCheck.ownFaults.locator) continue;
    let contacts: Map<Qso, CrossCheckQso> | undefined;
    for (const { qso, status, km } of card.scoredQsos) {
      if (status !== 'ok' || km === null || km <= (longest?.km ?? 0)) continue;
      contacts ??= new Map(crossCheck.contacts.map((contact) => [contact.qso, contact]));
      const contact = contacts.get(qso);
      if (!contact?.partner || matchOf(entrant, contact) !== 'confirmed') continue;
      const from = { call: contact.sender.call, locator: subsquareOf(contact.sender.locator ?? '') };
      longest = {
        from,
        to: { call: contact.partner.sender.call, locator: subsquareOf(qso.received.locator ?? '') },
        km,
      };
    }
  }
  return longest;
}

export const figuresOf = (night: ScoredSession): SessionFigures => ({
  contest: seriesById(night.series).name,
  date: night.day,
  logs: night.entrants.length,
  qsos: sumOf(night.entrants, ({ card }) => card.totals.validQsos),
  stations: stationsOf(night),
  matches: matchesIn(night),
  longest: longestIn(night),
});
