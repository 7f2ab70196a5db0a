import { isCanton } from '../../radio/canton';
import { subsquareOf } from '../../radio/locator';
import type { ExchangeField } from '../../radio/qso';
import type { Line } from './lines';

export interface Difference {
  field: Exclude<ExchangeField, 'report'>;
  logged: string;
  sent: string;
}

/** Programs write 000 or 0 where no serial was passed, and some leave a stroke behind the number. */
export const serialOf = (text: string | undefined): number | null => (text && Number.parseInt(text, 10)) || null;

function serialIn({ qso, sheet }: Line, side: 'sent' | 'received'): string | undefined {
  const isSwapped = sheet.ownFaults.serials === 'swapped';
  return ((side === 'sent') !== isSwapped ? qso.sent : qso.received).serial;
}

export function sentIn(line: Line, field: ExchangeField): string | undefined {
  if (field === 'serial') return line.sheet.ownFaults.serials === 'unreliable' ? undefined : serialIn(line, 'sent');
  if (field === 'report') return line.qso.sent.report;
  return line.qso.sent[field] || line.sheet.log.rules.entry.station[field];
}

export const copiedIn = (line: Line, field: ExchangeField): string | undefined =>
  field === 'serial' ? serialIn(line, 'received') : line.qso.received[field];

/** Whether a line holds what its partner sent; null where one of the logs does not say. */
export function agreesOn(field: ExchangeField, line: Line, partner: Line): boolean | null {
  const logged = copiedIn(line, field);
  const sent = sentIn(partner, field);
  if (!logged || !sent || field === 'report') return null;
  if (field === 'serial') {
    const [ours, theirs] = [serialOf(logged), serialOf(sent)];
    return ours === null || theirs === null ? null : ours === theirs;
  }
  if (logged === sent || logged === partner.sheet.ownFaults[field]) return true;
  if (field === 'dok') return false;
  if (field === 'canton') return isCanton(sent) ? false : null;
  const subsquare = subsquareOf(sent);
  // Whether a locator may be short is for the rules to say; here it is only no miscopy.
  return subsquare === null ? null : subsquare.startsWith(logged.slice(0, 6));
}

/** A station sends either its DOK or a serial, so logging the one for the other is a miscopy too. */
function dokForSerial(line: Line, partner: Line): Difference | null {
  const [loggedDok, sentDok] = [copiedIn(line, 'dok'), sentIn(partner, 'dok') ?? partner.sheet.ownFaults.dok];
  const logged = loggedDok || copiedIn(line, 'serial');
  const sentSerial = sentIn(partner, 'serial');
  if (!logged || Boolean(loggedDok) === Boolean(sentDok) || Boolean(sentDok) === Boolean(sentSerial)) return null;
  return { field: 'dok', logged, sent: sentDok || sentSerial || '' };
}

/** The first part of the exchange that a line holds otherwise than its partner sent it. */
export function miscopyIn(line: Line, partner: Line): Difference | null {
  const fields = line.sheet.log.rules.exchange;
  for (const field of fields) {
    if (field !== 'report' && agreesOn(field, line, partner) === false)
      return { field, logged: copiedIn(line, field) ?? '', sent: sentIn(partner, field) ?? '' };
  }
  return fields.includes('dok') ? dokForSerial(line, partner) : null;
}
