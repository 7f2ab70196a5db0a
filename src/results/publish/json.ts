import { type EntryJson, entryJson, listedQsos, type QsoJson } from '../../checking/report-json';
import type { Translator } from '../../texts/translator';
import { type AttentionItem, attentionText } from '../attention/item';
import type { Match } from '../cross-check/model';
import { withoutQuotedText } from '../entrant-report';
import type { Results } from '../results';
import { type Entrant, findingsOf, matchOf, type Standing, standingOf } from '../season';
import type { SessionRanking, Winner } from '../session-rankings';

// Scripts depend on this shape: add to it, and change nothing.
export interface EntrantJson extends EntryJson {
  date: string;
  standing: Standing;
  qsos: (QsoJson & { match?: Match; rightCall?: string })[];
}

/** It names the files, so it is for the manager's scripts and not for publishing. */
export function entrantJson(entrant: Entrant): EntrantJson {
  const checked = { ...entrant, findings: findingsOf(entrant).map(withoutQuotedText) };
  const json: EntrantJson = { date: entrant.entry.day, standing: standingOf(entrant), ...entryJson(checked) };
  if (!entrant.crossCheck) return json;
  const contacts = new Map(entrant.crossCheck.contacts.map((contact) => [contact.qso, contact]));
  listedQsos(checked).forEach((qso, index) => {
    const [contact, listed] = [contacts.get(qso), json.qsos[index]];
    if (!contact || !listed) return;
    listed.match = matchOf(entrant, contact);
    if (listed.match === 'busted-call' && contact.partner) listed.rightCall = contact.partner.sender.call;
  });
  return json;
}

// Scripts depend on these shapes: add to them, and change nothing.

export interface AttentionJson extends Pick<AttentionItem, 'call' | 'date' | 'files'> {
  code: string;
  message: string;
}

export function attentionJson(item: AttentionItem, translator: Translator): AttentionJson {
  const { finding, call, date, files } = item;
  return { code: finding.code, call, date, files, message: attentionText(item, translator) };
}

export interface ResultsJson extends Omit<Results, 'sessions'> {
  sessions: (Omit<SessionRanking, 'winners'> & { winners: (Omit<Winner, 'of'> & { of: string })[] })[];
}

export const resultsJson = (results: Results, { phraseText }: Translator): ResultsJson => ({
  ...results,
  sessions: results.sessions.map((session) => ({
    ...session,
    winners: session.winners.map((winner) => ({ ...winner, of: phraseText(winner.of) })),
  })),
});
