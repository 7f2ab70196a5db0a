import { groupBy } from '../lib/lists';
import { serialNumber } from '../radio/qso';
import { clockOf, MINUTE } from '../radio/time';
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

/** Less than this is a QSO that was logged late, and a cross-check still finds it. */
const MAX_TIME_SLIP = 30 * MINUTE;

/** A QSO whose serial lies between two others, while its time lies far from both: most often a mistyped hour. */
export function timesOutOfOrder({ scoredQsos }: Scorecard): Finding[] {
  const numbered = scoredQsos.filter(({ qso }) => qso.time !== null && serialNumber(qso.sent.serial));
  return [...groupBy(numbered, ({ qso }) => qso.band).values()].flatMap((onBand) => {
    const bySerial = new Map(onBand.map(({ qso }) => [Number(qso.sent.serial), qso.time ?? 0]));
    if (bySerial.size < onBand.length) return [];
    return onBand.flatMap(({ qso, status }) => {
      const [serial, time] = [Number(qso.sent.serial), qso.time ?? 0];
      const [before, after] = [bySerial.get(serial - 1), bySerial.get(serial + 1)];
      if (status !== 'ok' || !before || !after || before > after) return [];
      if (time >= before - MAX_TIME_SLIP && time <= after + MAX_TIME_SLIP) return [];
      return {
        ...warning('time-out-of-order', { time: clockOf(time), before: clockOf(before), after: clockOf(after) }),
        qso,
      };
    });
  });
}
