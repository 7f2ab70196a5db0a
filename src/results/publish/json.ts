import { type EntryJson, entryJson, listedQsos, type QsoJson } from '../../checking/report-json';
import type { Wording } from '../../texts/catalogue';
import type { Match } from '../cross-check/lines';
import type { Results } from '../results';
import { type Entrant, findingsOf, matchOf, type Standing, standingOf } from '../season';
import type { SessionRanking, Winner } from '../session-rankings';
import { unquoted } from './unquoted';

// Scripts depend on these shapes: add to them, and change nothing.

export interface ResultsJson extends Omit<Results, 'sessions'> {
  sessions: (Omit<SessionRanking, 'winners'> & { winners: (Omit<Winner, 'of'> & { of: string })[] })[];
}

export interface EntrantJson extends EntryJson {
  date: string;
  standing: Standing;
  qsos: (QsoJson & { match?: Match; rightCall?: string })[];
}

export const resultsJson = (results: Results, { say }: Wording): ResultsJson => ({
  ...results,
  sessions: results.sessions.map((session) => ({
    ...session,
    winners: session.winners.map((winner) => ({ ...winner, of: say(winner.of) })),
  })),
});

/** It names the files, so it is for the manager's scripts and not for publishing. */
export function entrantJson(entrant: Entrant): EntrantJson {
  const checked = { ...entrant, findings: findingsOf(entrant).map(unquoted) };
  const json: EntrantJson = { date: entrant.entry.day, standing: standingOf(entrant), ...entryJson(checked) };
  if (!entrant.sheet) return json;
  const lines = new Map(entrant.sheet.lines.map((line) => [line.qso, line]));
  listedQsos(checked).forEach((qso, index) => {
    const [line, listed] = [lines.get(qso), json.qsos[index]];
    if (!line || !listed) return;
    listed.match = matchOf(entrant, line);
    if (listed.match === 'busted-call' && line.partner) listed.rightCall = line.partner.sender.call;
  });
  return json;
}
