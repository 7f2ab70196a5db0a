import { type EntryJson, entryJson, listedQsos, type QsoJson } from '../../checking/report-json';
import type { Match } from '../cross-check/lines';
import { type Entrant, findingsOf, matchOf, type Standing, standingOf } from '../season';
import { unquoted } from './unquoted';

// Scripts depend on this shape: add to it, and change nothing.
export interface EntrantJson extends EntryJson {
  date: string;
  standing: Standing;
  qsos: (QsoJson & { match?: Match; rightCall?: string })[];
}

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
