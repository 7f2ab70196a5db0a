import { type Band, bandLabel } from '../../radio/band';
import type { Qso } from '../../radio/qso';
import { clockOf, type Instant, MINUTE } from '../../radio/time';
import { warning } from '../../texts/finding';
import { applicable } from '../checks';
import type { SequenceRule } from '../rules';

const [RUNNING, MULTIPLIER] = [0, 1];

interface Stay {
  band: Band;
  until: Instant;
}

/**
 * Multi-one: the running station and the multiplier station each stay ten minutes on a band, from their first QSO
 * there, and the second works only new multipliers. The rules set no penalty, so these are warnings.
 */
export function tenMinuteRule(): SequenceRule {
  const stays: (Stay | undefined)[] = [];

  function stayBrokenBy(station: number, { band, time }: Qso): Stay | undefined {
    const stay = stays[station];
    return stay && band && time !== null && band !== stay.band && time < stay.until ? stay : undefined;
  }

  /** Interpretation: where the log names no transmitter, a QSO goes to the station that may make it. */
  function stationOf(qso: Qso, isNewMultiplier: boolean): number {
    if (qso.transmitter !== undefined) return qso.transmitter === RUNNING ? RUNNING : MULTIPLIER;
    const isAside = stays[RUNNING] !== undefined && stays[RUNNING].band !== qso.band;
    return isAside && isNewMultiplier && !stayBrokenBy(MULTIPLIER, qso) ? MULTIPLIER : RUNNING;
  }

  return {
    check(qso, isNewMultiplier) {
      const station = stationOf(qso, isNewMultiplier);
      const broken = stayBrokenBy(station, qso);
      return applicable([
        broken && warning('ten-minute-rule', { band: bandLabel(broken.band), until: clockOf(broken.until) }),
        station === MULTIPLIER && !isNewMultiplier && warning('not-a-new-multiplier'),
      ]);
    },
    record({ qso, awards }) {
      const { band, time } = qso;
      const station = stationOf(qso, awards.length > 0);
      if (!band || time === null || stays[station]?.band === band) return;
      if (qso.transmitter === undefined && stays[MULTIPLIER]?.band === band) {
        // What looked like the multiplier station was the running one, starting on its new band.
        stays[RUNNING] = stays.pop();
      } else {
        stays[station] = { band, until: Math.floor(time / MINUTE + 10) * MINUTE };
      }
    },
  };
}
