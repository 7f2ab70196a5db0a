import { doubtsOnMyCall } from '../../checking/advice';
import { TIME_FAULTS, timeFaults } from '../../checking/clock';
import type { Fix } from '../../checking/fixes';
import { isDuring } from '../../checking/sessions';
import type { ScoredQso } from '../../contests/rules';
import { groupBy } from '../../lib/lists';
import { baseCall } from '../../radio/call-sign';
import { type FindingCode, phrase } from '../../texts/catalogue';
import { type Finding, isError, warning } from '../../texts/finding';
import { type Action, changesTimes, fixAction, fixesOffered, stationActions, timeFix } from '../actions';
import { minutesApart } from '../cross-check/classify';
import { faultsOf } from '../cross-check/own-faults';
import { type Policy, qsoKey } from '../decisions';
import { withoutQuotedText } from '../entrant-report';
import { type Entrant, matchOf, overruleOf, standingOf } from '../season';
import { countingIn } from '../selection';
import type { Submission } from '../submissions';
import type { Doubt } from './item';

const OF_CATEGORY: FindingCode[] = [
  'category-overruled',
  'category-contradicts-qsos',
  'category-against-call',
  'category-unknown',
  'category-not-open',
  'cluster-not-allowed',
  'hb3-on-closed-band',
];
const OF_POWER: FindingCode[] = ['hb3-is-low-power', 'power-over-limit'];
const OF_FILE: FindingCode[] = ['record-count', 'log-unfinished'];
const FIXED_BY: Partial<Record<FindingCode, Fix['kind']>> = {
  'category-against-call': 'category',
  'category-contradicts-qsos': 'band',
};

const keepCategory = ({ entry: { category }, decisionsId }: Entrant): Action => ({
  label: phrase('attention.is-right', { category }),
  changes: { [decisionsId]: { category } },
});

/** Those of the reader and the rules that concern the manager, each code once. A decision settles its own. */
function findingsOnEntry(entrant: Entrant, policy: Policy): Doubt[] {
  const { findings, card, decisions, isMoved } = entrant;
  const concernsManager = (finding: Finding) =>
    (OF_CATEGORY.includes(finding.code) && !decisions.category && !isMoved) ||
    (OF_POWER.includes(finding.code) && !decisions.power) ||
    (OF_FILE.includes(finding.code) && finding.severity !== 'note') ||
    (finding.code === 'line-unreadable' && isError(finding));
  const byCode = groupBy([...findings, ...card.review.findings].filter(concernsManager), ({ code }) => code);
  return [...byCode].map(([code, found]) => ({
    finding:
      code === 'line-unreadable' ? warning('lines-unreadable', { count: found.length }) : withoutQuotedText(found[0]),
    actions:
      code === 'category-overruled'
        ? [keepCategory(entrant)]
        : FIXED_BY[code] && fixActions(entrant, policy, ({ kind }) => kind === FIXED_BY[code]),
  }));
}

function countOutsideSession({ card: { rules, scoredQsos } }: Entrant): number {
  const isOutside = ({ qso, status, findings }: ScoredQso) =>
    (qso.time !== null && !isDuring(rules.session, qso.time)) ||
    (status === 'invalid' && findings.some(({ code }) => TIME_FAULTS.includes(code)));
  return scoredQsos.filter(isOutside).length;
}

export const isMostlyOutside = (entrant: Entrant): boolean =>
  countOutsideSession(entrant) * 2 > entrant.card.scoredQsos.length;

const fixActions = (entrant: Entrant, policy: Policy, isWanted: (fix: Fix) => boolean): Action[] =>
  countingIn(entrant).flatMap((part) =>
    fixesOffered(entrant, part)
      .filter(isWanted)
      .map((fix) => fixAction(part, fix, policy)),
  );

/** A QSO just after the end is the entrant's own affair. A wrong clock or date is not. */
function wrongTimes(entrant: Entrant, policy: Policy): Doubt[] {
  const { card, log, contest, crossCheck } = entrant;
  const count = countOutsideSession(entrant);
  if (crossCheck?.hoursAhead || (count === 0 && !contest.ranking.hasNoSchedule)) return [];
  const total = card.scoredQsos.length;
  const [finding] = timeFaults(card, log.statedDay);
  if (finding) return [{ finding, actions: fixActions(entrant, policy, changesTimes) }];
  return count * 2 > total ? [{ finding: warning('times-outside-session', { count, total }) }] : [];
}

/** A `/P` that only the header or only the QSO lines have changes nothing. */
function doubtfulCall(entrant: Entrant, policy: Policy): Doubt[] {
  const { entry, log, card } = entrant;
  if (card.rules.asks.includes('counterStation')) return [];
  const asAnother = log.qsos.filter(({ myCall }) => myCall && baseCall(myCall) !== baseCall(entry.station.call));
  return doubtsOnMyCall(entry.station, asAnother)
    .slice(0, 1)
    .map((finding) => ({ finding, actions: fixActions(entrant, policy, ({ kind }) => kind === 'my-call') }));
}

const MIN_UNCONFIRMED = 3;

function doubtsOfCrossCheck(entrant: Entrant, policy: Policy): Doubt[] {
  const { crossCheck } = entrant;
  if (!crossCheck) return [];
  const setClock = (part: Submission) => fixAction(part, timeFix(part, -crossCheck.hoursAhead), policy);
  const doubts: Doubt[] = faultsOf(crossCheck).map((finding) => {
    const heard = String(finding.values.heard ?? '');
    if (heard) return { finding, subject: heard, actions: stationActions(entrant, heard) };
    if (finding.code !== 'clock-fast' && finding.code !== 'clock-slow') return { finding };
    // A wrong date is easier to understand than a clock that is off by 24 hours.
    const [wrongDate] = crossCheck.hoursAhead % 24 === 0 ? timeFaults(entrant.card, entrant.log.statedDay) : [];
    return { finding: wrongDate ?? finding, actions: countingIn(entrant).map(setClock) };
  });
  let [paired, missing] = [0, 0];
  for (const contact of crossCheck.contacts) {
    const { partner, qso } = contact;
    if (partner) paired++;
    else if (contact.match === 'not-in-log' && matchOf(entrant, contact) === 'not-in-log') missing++;
    // The QSO is listed under one of its two stations.
    if (contact.timeFault !== 'unclear' || !partner || contact.sender.call > partner.sender.call) continue;
    if (overruleOf(entrant, contact)) continue;
    const values = { call: contact.sender.call, other: partner.sender.call, minutes: minutesApart(contact, partner) };
    doubts.push({ finding: warning('time-disputed', values), subject: qsoKey(qso) });
  }
  if (missing >= MIN_UNCONFIRMED && missing > paired)
    doubts.push({ finding: warning('mostly-not-in-log', { count: missing }) });
  return doubts;
}

/** What is doubtful about the log that counts. */
export const doubtsOnLog = (entrant: Entrant, policy: Policy): Doubt[] => [
  ...findingsOnEntry(entrant, policy),
  ...doubtfulCall(entrant, policy),
  ...wrongTimes(entrant, policy),
  ...doubtsOfCrossCheck(entrant, policy),
];

/** For a log that is invalid or scores nothing, where no other doubt explains it. */
export function worthlessLog(entrant: Entrant): Doubt[] {
  const standing = standingOf(entrant);
  if (standing === 'ranked') return entrant.card.score > 0 ? [] : [{ finding: warning('no-points') }];
  const cause = standing === 'invalid' && entrant.card.review.findings.find(isError);
  return cause ? [{ finding: cause, consequences: [phrase('attention.not-ranked')] }] : [];
}
