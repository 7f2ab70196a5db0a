import { type Finding, warning } from '../../radio/finding';
import { commonest, groupBy } from '../../radio/lists';
import { SITE_FIELDS } from '../../radio/log';
import { agreesOn, copiedIn, sentIn } from './exchange';
import type { Line, OwnFaults, Sheet } from './lines';

type Supports = (witness: Line, line: Line) => boolean | null;

/** Whether the witnesses against a log are more than so many times those who bear it out. */
function outnumber(witnesses: number, times: number, { lines }: Sheet, supports: Supports): boolean {
  let supporters = 0;
  return lines.every((line) => !line.partner || !supports(line.partner, line) || ++supporters * times < witnesses);
}

/** What at least two stations, and more than two in three, have copied in place of what a log states. */
function consensus(
  sheet: Sheet,
  doubters: Line[],
  copied: (witness: Line) => string,
  supports: Supports,
): string | undefined {
  const dissent = doubters.filter((witness) => witness.partner && supports(witness, witness.partner) === false);
  if (dissent.length < 2) return undefined;
  const agreed = commonest(dissent.map(copied));
  const stations = new Set(
    dissent.filter((witness) => copied(witness) === agreed).map((witness) => witness.sheet.owner),
  );
  return stations.size >= 2 && outnumber(stations.size, 2, sheet, supports) ? agreed : undefined;
}

/** Both sides claim to have sent the same serial, and to have received the same other one. */
const isMirrored = (line: Line): boolean =>
  [sentIn, copiedIn].every((valueIn) => line.partner && valueIn(line, 'serial') === valueIn(line.partner, 'serial'));

function serialsByPartners(sheet: Sheet, doubters: Line[]): OwnFaults['serials'] {
  const supports: Supports = (witness, line) => agreesOn('serial', witness, line);
  const dissent = doubters.filter((witness) => witness.partner && supports(witness, witness.partner) === false);
  const mirrored = dissent.filter(isMirrored);
  if (mirrored.length >= 2 && outnumber(mirrored.length, 2, sheet, supports)) return 'swapped';
  return dissent.length >= 3 && outnumber(dissent.length, 3, sheet, supports) ? 'unreliable' : undefined;
}

/** The paired lines, by the log that holds their other side. */
const byPartnerSheet = (lines: readonly Line[]): [Sheet, Line[]][] =>
  [...groupBy(lines, ({ partner }) => partner?.sheet)].flatMap(([sheet, some]): [Sheet, Line[]][] =>
    sheet ? [[sheet, some]] : [],
  );

/** Finds where a log misstates what it sent, which its partners must not pay for. */
export function findExchangeFaults(disagreeing: readonly Line[]): void {
  // All logs are judged before any is corrected, so that their order does not matter.
  const faults = byPartnerSheet(disagreeing).map(([sheet, doubters]) => {
    const found: OwnFaults = { serials: serialsByPartners(sheet, doubters) };
    for (const field of SITE_FIELDS.filter((field) => sheet.log.rules.exchange.includes(field))) {
      const supports: Supports = (witness, line) => agreesOn(field, witness, line);
      found[field] = consensus(sheet, doubters, (witness) => copiedIn(witness, field), supports);
    }
    return { sheet, found };
  });
  for (const { sheet, found } of faults) if (Object.values(found).some(Boolean)) sheet.ownFaults = found;
}

/** Finds the logs whose header names another call than the one that their partners heard. */
export function findCallFaults(pairedLate: readonly Line[]): void {
  for (const [sheet, doubters] of byPartnerSheet(pairedLate)) {
    const call = consensus(
      sheet,
      doubters,
      ({ worked }) => worked.call,
      ({ worked }) => worked === sheet.owner,
    );
    if (call) sheet.ownFaults.call = call;
  }
}

/** What the cross-check has to say about a log as a whole. */
export function faultsOf({ hoursAhead, slip, ownFaults, log, missingQsos, lines }: Sheet): Finding[] {
  const hours = Math.abs(hoursAhead);
  const findings = (['call', ...SITE_FIELDS] as const).flatMap((field) => {
    const heard = ownFaults[field];
    return heard ? warning('header-disputed', { stated: log.rules.entry.station[field] ?? '', heard }) : [];
  });
  if (hours > 0) findings.push(warning(hoursAhead > 0 ? 'clock-fast' : 'clock-slow', { hours }));
  if (slip) findings.push(warning('clock-slipped', slip));
  if (ownFaults.serials) findings.push(warning(`serials-${ownFaults.serials}`));
  const lacksMany = missingQsos >= 3 && missingQsos * 4 > lines.length;
  if (lacksMany) findings.push(warning('log-lacks-many', { count: missingQsos }));
  return findings;
}
