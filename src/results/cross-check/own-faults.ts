import { type Finding, warning } from '../../radio/finding';
import { commonest } from '../../radio/lists';
import { SITE_FIELDS } from '../../radio/log';
import { agreesOn, copiedIn, serialOf } from './exchange';
import type { Line, OwnFaults, Sheet } from './lines';

/** What the stations that contradict a log agree on, if they are at least two and more than twice its supporters. */
function consensus(dissent: { value: string | undefined; witness: Line }[], supporters: number): string | undefined {
  const agreed = commonest(dissent.map(({ value }) => value));
  const stations = new Set(dissent.filter(({ value }) => value === agreed).map(({ witness }) => witness.sheet.owner));
  return stations.size >= 2 && stations.size > 2 * supporters ? agreed : undefined;
}

function siteByPartners({ lines }: Sheet, field: (typeof SITE_FIELDS)[number]): string | undefined {
  const dissent = [];
  let supporters = 0;
  for (const line of lines) {
    if (!line.partner) continue;
    const agrees = agreesOn(field, line.partner, line);
    if (agrees === false) dissent.push({ value: copiedIn(line.partner, field), witness: line.partner });
    else if (agrees && ++supporters * 3 >= lines.length) return undefined;
  }
  return consensus(dissent, supporters);
}

function serialsByPartners({ lines }: Sheet): OwnFaults['serials'] {
  let [right, wrong, swapped] = [0, 0, 0];
  for (const line of lines) {
    if (!line.partner) continue;
    const agrees = agreesOn('serial', line.partner, line);
    if (agrees && ++right * 3 >= lines.length) return undefined;
    if (agrees !== false) continue;
    wrong++;
    const { sent, received } = line.partner.qso;
    const isMirrored =
      serialOf(received.serial) === serialOf(line.qso.received.serial) &&
      serialOf(sent.serial) === serialOf(line.qso.sent.serial);
    if (isMirrored) swapped++;
  }
  if (swapped >= 2 && swapped > 2 * right) return 'swapped';
  return wrong >= 3 && wrong > 3 * right ? 'unreliable' : undefined;
}

/** Finds where a log misstates what it sent, which its partners must not pay for. */
export function findExchangeFaults(sheets: readonly Sheet[]): void {
  // All logs are judged before any is corrected, so that their order does not matter.
  const faults = sheets.map((sheet) => {
    const found: OwnFaults = { serials: serialsByPartners(sheet) };
    for (const field of SITE_FIELDS)
      if (sheet.log.rules.exchange.includes(field)) found[field] = siteByPartners(sheet, field);
    return found;
  });
  for (const [index, sheet] of sheets.entries()) sheet.ownFaults = faults[index] ?? {};
}

/** Finds the logs whose header names another call than the one that their partners heard. */
export function findCallFaults(sheets: readonly Sheet[]): void {
  for (const sheet of sheets) {
    const dissent = [];
    let supporters = 0;
    for (const { partner } of sheet.lines) {
      if (partner?.worked === sheet.owner) supporters++;
      else if (partner) dissent.push({ value: partner.worked.call, witness: partner });
    }
    sheet.ownFaults.call = consensus(dissent, supporters);
  }
}

/** What the cross-check has to say about a log as a whole. */
export function faultsOf({ hoursAhead, slip, ownFaults, log }: Sheet): Finding[] {
  const hours = Math.abs(hoursAhead);
  const findings = (['call', ...SITE_FIELDS] as const).flatMap((field) => {
    const heard = ownFaults[field];
    return heard ? warning('header-disputed', { stated: log.rules.entry.station[field] ?? '', heard }) : [];
  });
  if (hours > 0) findings.push(warning(hoursAhead > 0 ? 'clock-ahead' : 'clock-behind', { hours }));
  if (slip) findings.push(warning('clock-slipped', slip));
  if (ownFaults.serials) findings.push(warning(`serials-${ownFaults.serials}`));
  return findings;
}
