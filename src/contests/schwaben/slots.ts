import type { Band } from '../../radio/band';
import type { Mode } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import { addDays, type Day, HOUR, midnightOf, nthWeekday, SATURDAY, swissTime, yearOf } from '../../radio/time';
import type { Session } from '../session';
import { slotAt } from '../session';

export const SERIES_ID = 'schwaben';
export const YEAR = 2020;
export const SITE = 'www.darc.de/t01';

/** Hours are UTC. Interpretation: a slot includes its start and not its end. */
const SLOTS: [from: number, to: number, band: Band, modes: Mode[], meetingKhz?: number][] = [
  [7, 8, '80m', ['CW']],
  [8, 9, '80m', ['SSB']],
  [9, 10, '40m', ['CW']],
  [10, 11, '40m', ['SSB']],
  [12, 13.5, '2m', ['SSB', 'CW']],
  [13.5, 14.5, '2m', ['FM'], 145_250],
  [14.5, 15.5, '70cm', ['SSB', 'CW']],
  [15.5, 16, '70cm', ['FM'], 430_250],
];

/** The first Saturday of January, or the second when the first is New Year's Day. */
export function usualDay(year: number): Day {
  const first = nthWeekday(year, 1, SATURDAY, 1);
  return first.endsWith('-01') ? addDays(first, 7) : first;
}

export function contestDay(series: string, day: Day): Session {
  const at = (hour: number) => midnightOf(day) + hour * HOUR;
  const slots = SLOTS.map(([from, to, band, modes, meetingKhz]) => ({
    startsAt: at(from),
    endsAt: at(to),
    band,
    modes,
    meetingKhz,
  }));
  const endsAt = Math.max(...slots.map((slot) => slot.endsAt));
  // Germany's clocks show Swiss time. A contest moved past January has no known deadline.
  const deadline = swissTime(`${yearOf(day)}-01-31`, 24);
  const startsAt = Math.min(...slots.map((slot) => slot.startsAt));
  return { series, day, startsAt, endsAt, deadline: deadline > endsAt ? deadline : null, slots };
}

function isInFmSlot(session: Session, { time, band }: Qso): boolean {
  const slot = time === null ? undefined : slotAt(session, time);
  return slot?.band === band && slot.modes.includes('FM');
}

/** Interpretation: `PH` inside an FM slot is FM, because some programs write that. A line that says SSB means it. */
export function withFmForPhone(session: Session, qso: Qso): Qso {
  const saysPhone = qso.mode === 'SSB' && /\bPH(ONE)?\b/i.test(qso.source?.text ?? '');
  return saysPhone && isInFmSlot(session, qso) ? { ...qso, mode: 'FM' } : qso;
}

/** A QSO without a mode counts as the phone mode of its slot. */
export const modeInSlot = (session: Session, qso: Qso): Mode => qso.mode ?? (isInFmSlot(session, qso) ? 'FM' : 'SSB');
