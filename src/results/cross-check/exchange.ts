import { isCanton } from '../../radio/canton';
import { subsquareOf } from '../../radio/locator';
import { type ExchangeField, paddedSerial } from '../../radio/qso';
import type { Line } from './lines';

export type CheckedField = Exclude<ExchangeField, 'report'>;

export interface Difference {
  field: CheckedField;
  logged: string;
  sent: string;
}

function serialSent(line: Line): number | null {
  const { serials } = line.sheet.ownFaults;
  if (!serials) return line.sentSerial;
  return serials === 'swapped' ? line.receivedSerial : null;
}

const serialCopied = (line: Line): number | null =>
  line.sheet.ownFaults.serials === 'swapped' ? line.sentSerial : line.receivedSerial;

const asText = (serial: number | null): string => (serial === null ? '' : paddedSerial(serial));

export const sentIn = (line: Line, field: CheckedField): string =>
  field === 'serial' ? asText(serialSent(line)) : (line.sender[field] ?? '');

export const copiedIn = (line: Line, field: CheckedField): string =>
  field === 'serial' ? asText(serialCopied(line)) : (line.qso.received[field] ?? '');

/** Whether a line holds what its partner sent; null where one of the logs does not say. */
export function agreesOn(field: CheckedField, line: Line, partner: Line): boolean | null {
  if (field === 'serial') {
    const logged = serialCopied(line);
    const sent = serialSent(partner);
    return logged === null || sent === null ? null : logged === sent;
  }
  const logged = line.qso.received[field];
  const sent = logged && partner.sender[field];
  if (!logged || !sent) return null;
  if (logged === sent || logged === partner.sheet.ownFaults[field]) return true;
  if (field === 'dok') return false;
  if (field === 'canton') return isCanton(sent) ? false : null;
  // Whether a locator may be short is for the rules to say; here it is only no miscopy.
  return subsquareOf(sent)?.startsWith(logged.slice(0, 6)) ?? null;
}

export const shareSerials = (a: Line, b: Line): boolean =>
  Boolean(agreesOn('serial', a, b) && agreesOn('serial', b, a));

/** A station sends either its DOK or a serial, so logging the one for the other is a miscopy too. */
function dokForSerial(line: Line, partner: Line): Difference | null {
  const [loggedDok, sentDok] = [copiedIn(line, 'dok'), sentIn(partner, 'dok')];
  const [loggedSerial, sentSerial] = [copiedIn(line, 'serial'), sentIn(partner, 'serial')];
  if (loggedDok && !sentDok && sentSerial) return { field: 'dok', logged: loggedDok, sent: sentSerial };
  if (loggedSerial && !loggedDok && sentDok && !sentSerial)
    return { field: 'dok', logged: loggedSerial, sent: sentDok };
  return null;
}

/** The first part of the exchange that a line holds otherwise than its partner sent it. */
export function miscopyIn(line: Line, partner: Line): Difference | null {
  const fields = line.sheet.log.rules.exchange;
  for (const field of fields) {
    if (field !== 'report' && agreesOn(field, line, partner) === false)
      return { field, logged: copiedIn(line, field), sent: sentIn(partner, field) };
  }
  return fields.includes('dok') ? dokForSerial(line, partner) : null;
}
