import { isInSwitzerland } from '../radio/call-sign';
import { isCanton } from '../radio/canton';
import { parseDok, parseSerial } from '../radio/exchange';
import { isLocator } from '../radio/locator';
import { gatherStation, type Log, sentExchange } from '../radio/log';
import type { Exchange, ExchangeField } from '../radio/qso';

/** A Swiss station's two letters are its canton even when miscopied, so that the rules can name the fault. */
const SHAPES: [ExchangeField, (word: string, sender: string) => boolean][] = [
  ['locator', isLocator],
  ['serial', (word) => /^\d+$/.test(word)],
  ['canton', isCanton],
  ['canton', (word, sender) => /^[A-Z]{2}$/.test(word) && isInSwitzerland(sender)],
  ['dok', (word) => /[A-Z]/.test(word)],
];

type Tell = (text: string, value: string) => void;

function placed(exchange: Exchange, sender: string, fields: readonly ExchangeField[], tell: Tell): Exchange {
  const { other, ...known } = exchange;
  const words = other?.split(/\s+/) ?? [];
  for (const [field, fits] of SHAPES) {
    if (known[field] || !fields.includes(field)) continue;
    const index = words.findIndex((word) => fits(word.toUpperCase(), sender));
    if (index >= 0) known[field] = words.splice(index, 1)[0]?.toUpperCase();
  }
  // `T7` is a DOK where the contest has them, and `TT7` a serial in cut numbers.
  const dok = known.dok && parseDok(known.dok);
  const serial =
    !known.serial &&
    fields.includes('serial') &&
    !dok &&
    [known.dok ?? '', ...words].find((word) =>
      /^[TO]{2}/.test(word) || word !== known.dok ? parseSerial(word) : null,
    );
  if (known.dok && dok && dok !== known.dok) tell(known.dok, dok);
  if (dok) known.dok = dok;
  if (serial) {
    known.serial = parseSerial(serial) ?? serial;
    tell(serial, known.serial);
    if (serial === known.dok) delete known.dok;
    else words.splice(words.indexOf(serial), 1);
  }
  return words.length > 0 ? { ...known, other: words.join(' ') } : known;
}

const hasUnplacedWords = ({ qsos }: Log): boolean => qsos.some(({ sent, received }) => sent.other || received.other);

/** A reader cannot tell a canton from a DOK. Once the contest is known, such words move to their fields. */
export function placeExchanges(log: Log, fields: readonly ExchangeField[], tell: Tell = () => undefined): Log {
  if (!hasUnplacedWords(log)) return log;
  const station = { ...log.station };
  const qsos = log.qsos.map((qso) => ({
    ...qso,
    sent: placed(qso.sent, qso.myCall ?? station.call, fields, tell),
    received: placed(qso.received, qso.call, fields, tell),
  }));
  if (log.qsos.some(({ sent }) => sent.other)) {
    // The QSOs that say nothing were made from the station's site, and count for it.
    for (const qso of qsos) qso.sent = sentExchange(station, qso);
    gatherStation(station, qsos);
  }
  return { ...log, station, qsos };
}
