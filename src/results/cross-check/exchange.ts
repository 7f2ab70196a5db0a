import { isCanton } from '../../radio/canton';
import { subsquareOf } from '../../radio/locator';
import { type ExchangeField, paddedSerial } from '../../radio/qso';
import type { CrossCheckQso } from './model';

export type CheckedField = Exclude<ExchangeField, 'report'>;

export interface Miscopy {
  field: CheckedField;
  logged: string;
  sent: string;
}

function serialSent(contact: CrossCheckQso): number | null {
  const { serials } = contact.log.ownFaults;
  if (!serials) return contact.sentSerial;
  return serials === 'swapped' ? contact.receivedSerial : null;
}

const serialCopied = (contact: CrossCheckQso): number | null =>
  contact.log.ownFaults.serials === 'swapped' ? contact.sentSerial : contact.receivedSerial;

const asText = (serial: number | null): string => (serial === null ? '' : paddedSerial(serial));

export const sentIn = (contact: CrossCheckQso, field: CheckedField): string =>
  field === 'serial' ? asText(serialSent(contact)) : (contact.sender[field] ?? '');

export const copiedIn = (contact: CrossCheckQso, field: CheckedField): string =>
  field === 'serial' ? asText(serialCopied(contact)) : (contact.qso.received[field] ?? '');

/** Whether a contact holds what its partner sent; null where one of the logs does not say. */
export function agreesOn(field: CheckedField, contact: CrossCheckQso, partner: CrossCheckQso): boolean | null {
  if (field === 'serial') {
    const logged = serialCopied(contact);
    const sent = serialSent(partner);
    return logged === null || sent === null ? null : logged === sent;
  }
  const logged = contact.qso.received[field];
  const sent = logged && partner.sender[field];
  if (!logged || !sent) return null;
  if (logged === sent || logged === partner.log.ownFaults[field]) return true;
  if (field === 'dok') return false;
  if (field === 'canton') return isCanton(sent) ? false : null;
  // Whether a locator may be short is for the rules to say; here it is only no miscopy.
  return subsquareOf(sent)?.startsWith(logged.slice(0, 6)) ?? null;
}

export const shareSerials = (a: CrossCheckQso, b: CrossCheckQso): boolean =>
  Boolean(agreesOn('serial', a, b) && agreesOn('serial', b, a));

/** A station sends either its DOK or a serial, so logging the one for the other is a miscopy too. */
function dokForSerial(contact: CrossCheckQso, partner: CrossCheckQso): Miscopy | null {
  const [loggedDok, sentDok] = [copiedIn(contact, 'dok'), sentIn(partner, 'dok')];
  const [loggedSerial, sentSerial] = [copiedIn(contact, 'serial'), sentIn(partner, 'serial')];
  if (loggedDok && !sentDok && sentSerial) return { field: 'dok', logged: loggedDok, sent: sentSerial };
  if (loggedSerial && !loggedDok && sentDok && !sentSerial)
    return { field: 'dok', logged: loggedSerial, sent: sentDok };
  return null;
}

/** The first part of the exchange that a contact holds otherwise than its partner sent it. */
export function miscopyIn(contact: CrossCheckQso, partner: CrossCheckQso): Miscopy | null {
  const fields = contact.log.rules.exchange;
  for (const field of fields) {
    if (field !== 'report' && agreesOn(field, contact, partner) === false)
      return { field, logged: copiedIn(contact, field), sent: sentIn(partner, field) };
  }
  return fields.includes('dok') ? dokForSerial(contact, partner) : null;
}
