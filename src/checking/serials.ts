import { groupBy } from '../lib/lists';
import { serialNumber } from '../radio/qso';
import type { Scorecard } from '../scoring/scorecard';
import { type Finding, warning } from '../texts/finding';

/** One finding for each serial that was sent more than once, on its second QSO. Two devices that log apart do this. */
export function serialsGivenTwice({ rules, scoredQsos }: Scorecard): Finding[] {
  // Programs write 000 where no serial was sent.
  const numbered = scoredQsos.map(({ qso }) => qso).filter(({ sent }) => serialNumber(sent.serial));
  // Some write one number on every line instead.
  const isFiller = numbered.length > 4 && numbered.every(({ sent }) => sent.serial === numbered[0]?.sent.serial);
  if (isFiller) return [];
  const bySerial = groupBy(numbered, ({ sent, band, transmitter, source }) => {
    // Other programs may count on each band and transmitter, whatever the rules say.
    const series = source ? [source.file, band, transmitter] : rules.sentSerials === 'per-band' ? [band] : [];
    return [...series, serialNumber(sent.serial)].join(' ');
  });
  return [...bySerial.values()].flatMap(([first, second]) =>
    second
      ? [{ ...warning('serial-given-twice', { serial: second.sent.serial ?? '', call: first.call }), qso: second }]
      : [],
  );
}
