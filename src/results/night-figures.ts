import { seriesById } from '../contests';
import { baseCall, looksLikeCall } from '../radio/call-sign';
import { sumOf } from '../radio/lists';
import { subsquareOf } from '../radio/locator';
import { dictionary } from '../radio/remember';
import type { Day } from '../radio/time';
import type { Match } from './cross-check/lines';
import { matchOf, type Night } from './season';

export interface OnTheAir {
  call: string;
  locator: string | null;
}

export interface NightFigures {
  contest: string;
  date: Day;
  logs: number;
  /** The valid ones, each side counted. */
  qsos: number;
  /** Those that sent a log, and those of valid QSOs. */
  stations: OnTheAir[];
  /** Null without a cross-check. */
  matches: Record<Match, number> | null;
  longest: { from: OnTheAir; to: OnTheAir; km: number } | null;
}

function stationsOf({ entrants }: Night): OnTheAir[] {
  const stations = new Map<string, OnTheAir>();
  const seen = dictionary<true>();
  const add = (call: string, locator: string | undefined) => {
    if (seen[call]) return;
    seen[call] = true;
    const base = baseCall(call);
    if (!stations.has(base) && looksLikeCall(call)) stations.set(base, { call, locator: subsquareOf(locator ?? '') });
  };
  for (const { entry, sheet } of entrants) add(entry.station.call, sheet?.ownFaults.locator ?? entry.station.locator);
  for (const { card } of entrants) {
    for (const { qso, status } of card.verdicts) if (status === 'ok') add(qso.call, qso.received.locator);
  }
  return [...stations.values()];
}

function matchesIn({ entrants }: Night): NightFigures['matches'] {
  const counts = { confirmed: 0, 'busted-call': 0, 'busted-exchange': 0, 'not-in-log': 0, 'no-log': 0, unique: 0 };
  for (const entrant of entrants) {
    if (!entrant.sheet) return null;
    for (const line of entrant.sheet.lines) if (!line.qso.isVoid) counts[matchOf(entrant, line)]++;
  }
  return counts;
}

function longestIn({ entrants }: Night): NightFigures['longest'] {
  let longest: NightFigures['longest'] = null;
  for (const entrant of entrants) {
    const { sheet, card } = entrant;
    // A distance from a locator that the partners dispute is no record.
    if (!sheet || sheet.isListener || sheet.ownFaults.locator) continue;
    for (const { qso, status, km } of card.verdicts) {
      if (status !== 'ok' || km === null || km <= (longest?.km ?? 0)) continue;
      const line = sheet.lines.find((candidate) => candidate.qso === qso);
      if (!line?.partner || matchOf(entrant, line) !== 'confirmed') continue;
      const from = { call: line.sender.call, locator: subsquareOf(line.sender.locator ?? '') };
      longest = { from, to: { call: line.partner.sender.call, locator: subsquareOf(qso.received.locator ?? '') }, km };
    }
  }
  return longest;
}

export const figuresOf = (night: Night): NightFigures => ({
  contest: seriesById(night.series).name,
  date: night.day,
  logs: night.entrants.length,
  qsos: sumOf(night.entrants, ({ card }) => card.totals.validQsos),
  stations: stationsOf(night),
  matches: matchesIn(night),
  longest: longestIn(night),
});
