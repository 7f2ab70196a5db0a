import { groupBy, mostCommon } from '../../lib/lists';
import { SITE_FIELDS } from '../../radio/log';
import { type Finding, warning } from '../../texts/finding';
import { agreesOn, copiedIn, sentIn } from './exchange';
import type { CrossCheckLog, CrossCheckQso, OwnFaults } from './model';

type Agrees = (other: CrossCheckQso, contact: CrossCheckQso) => boolean | null;

/** Whether the partners that disagree with a log are more than so many times those that agree. */
function outnumber(others: number, times: number, { contacts }: CrossCheckLog, agrees: Agrees): boolean {
  let agreeing = 0;
  return contacts.every(
    (contact) => !contact.partner || !agrees(contact.partner, contact) || ++agreeing * times < others,
  );
}

/** What at least two stations, and more than two in three, have copied in place of what a log states. */
function consensus(
  log: CrossCheckLog,
  disputed: CrossCheckQso[],
  copied: (other: CrossCheckQso) => string,
  agrees: Agrees,
): string | undefined {
  const disagreeing = disputed.filter((other) => other.partner && agrees(other, other.partner) === false);
  if (disagreeing.length < 2) return undefined;
  const agreed = mostCommon(disagreeing.map(copied));
  const stations = new Set(disagreeing.filter((other) => copied(other) === agreed).map((other) => other.log.owner));
  return stations.size >= 2 && outnumber(stations.size, 2, log, agrees) ? agreed : undefined;
}

/** Both sides claim to have sent the same serial, and to have received the same other one. */
const isMirrored = (contact: CrossCheckQso): boolean =>
  [sentIn, copiedIn].every(
    (valueIn) => contact.partner && valueIn(contact, 'serial') === valueIn(contact.partner, 'serial'),
  );

function serialsByPartners(log: CrossCheckLog, disputed: CrossCheckQso[]): OwnFaults['serials'] {
  const agrees: Agrees = (other, contact) => agreesOn('serial', other, contact);
  const disagreeing = disputed.filter((other) => other.partner && agrees(other, other.partner) === false);
  const mirrored = disagreeing.filter(isMirrored);
  if (mirrored.length >= 2 && outnumber(mirrored.length, 2, log, agrees)) return 'swapped';
  return disagreeing.length >= 3 && outnumber(disagreeing.length, 3, log, agrees) ? 'unreliable' : undefined;
}

/** The paired contacts, by the log that holds their other side. */
const byPartnerLog = (contacts: readonly CrossCheckQso[]): [CrossCheckLog, CrossCheckQso[]][] =>
  [...groupBy(contacts, ({ partner }) => partner?.log)].flatMap(([log, some]): [CrossCheckLog, CrossCheckQso[]][] =>
    log ? [[log, some]] : [],
  );

/** Finds where a log misstates what it sent, which its partners must not pay for. */
export function findExchangeFaults(unconfirmed: readonly CrossCheckQso[]): void {
  // All logs are examined before any is corrected, so that their order does not matter.
  const faults = byPartnerLog(unconfirmed).map(([log, disputed]) => {
    const found: OwnFaults = { serials: serialsByPartners(log, disputed) };
    for (const field of SITE_FIELDS.filter((field) => log.rules.exchange.includes(field))) {
      const agrees: Agrees = (other, contact) => agreesOn(field, other, contact);
      found[field] = consensus(log, disputed, (other) => copiedIn(other, field), agrees);
    }
    return { log, found };
  });
  for (const { log, found } of faults) if (Object.values(found).some(Boolean)) log.ownFaults = found;
}

/** Finds the logs whose header names another call than the one that their partners heard. */
export function findCallFaults(pairedLate: readonly CrossCheckQso[]): void {
  for (const [log, disputed] of byPartnerLog(pairedLate)) {
    const call = consensus(
      log,
      disputed,
      ({ worked }) => worked.call,
      ({ worked }) => worked === log.owner,
    );
    if (call) log.ownFaults.call = call;
  }
}

/** What the cross-check has to say about a log as a whole. */
export function faultsOf(log: CrossCheckLog): Finding[] {
  const { hoursAhead, slip, minutesOff, ownFaults, rules, missingQsos, contacts } = log;
  const hours = Math.abs(hoursAhead);
  const findings = (['call', ...SITE_FIELDS] as const).flatMap((field) => {
    const heard = ownFaults[field];
    return heard ? warning('header-disputed', { stated: rules.entry.station[field] ?? '', heard }) : [];
  });
  if (hours > 0) findings.push(warning(hoursAhead > 0 ? 'clock-fast' : 'clock-slow', { hours }));
  if (slip) findings.push(warning('clock-slipped', slip));
  if (minutesOff) findings.push(warning('clock-off', { minutes: minutesOff }));
  if (ownFaults.serials) findings.push(warning(`serials-${ownFaults.serials}`));
  const lacksMany = missingQsos >= 3 && missingQsos * 4 > contacts.length;
  if (lacksMany) findings.push(warning('log-lacks-many', { count: missingQsos }));
  return findings;
}
