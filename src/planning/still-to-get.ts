import { distinct, groupBy } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import type { Mode } from '../radio/mode';
import { byTime, type Qso } from '../radio/qso';
import { type Instant, MINUTE } from '../radio/time';
import type { Scorecard } from '../scoring/scorecard';
import { isError } from '../texts/finding';
import { type Goal, goalsOf } from './goals';
import { validScoredQsos } from './pace';

export interface MissingGoal extends Goal {
  /** The last QSO with each station worked there before, the latest first. */
  workedBefore: Qso[];
}

export interface Regular {
  last: Qso;
  nights: number;
}

export interface RepeatQso {
  qso: Qso;
  modes: Mode[];
}

const stationOf = ({ call }: Qso): string => baseCall(call);
const validQsos = (card: Scorecard): Qso[] => validScoredQsos(card).map(({ qso }) => qso);

/** The QSOs of other nights with stations that are not in tonight's score, the latest first. */
function notYetWorked(tonight: Scorecard, others: Scorecard[]): Qso[] {
  const worked = new Set(validQsos(tonight).map(stationOf));
  return others
    .flatMap(validQsos)
    .filter((qso) => !worked.has(stationOf(qso)))
    .sort((a, b) => byTime(b, a));
}

/** The most valuable first. */
export function missingGoals(tonight: Scorecard, others: Scorecard[]): MissingGoal[] {
  const missing = goalsOf(tonight).filter(({ isWorked }) => !isWorked);
  if (missing.length === 0) return [];
  const past = notYetWorked(tonight, others).map((qso) => ({ qso, awards: tonight.rules.awards(qso) }));
  return missing
    .map((goal) => {
      const there = past.filter(({ awards }) => awards.some(({ name }) => name === goal.name)).map(({ qso }) => qso);
      return { ...goal, workedBefore: [...groupBy(there, stationOf).values()].map(([last]) => last) };
    })
    .sort((a, b) => b.bonus - a.bonus);
}

/** Stations of two or more nights of this series, the most frequent first. After a single night, all of its stations. */
export function missingRegulars(tonight: Scorecard, others: Scorecard[]): Regular[] {
  const series = others.filter(({ rules }) => rules.entry.series === tonight.rules.entry.series);
  const nightOf = new Map(series.flatMap((card) => validQsos(card).map((qso) => [qso, card.rules.entry.day])));
  const least = Math.min(2, distinct(nightOf.values()).length);
  return [...groupBy(notYetWorked(tonight, series), stationOf).values()]
    .map((qsos) => ({ last: qsos[0], nights: distinct(qsos.map((qso) => nightOf.get(qso))).length }))
    .filter(({ nights }) => nights >= least)
    .sort((a, b) => b.nights - a.nights);
}

/** Tonight's stations that would count again in another mode now: first those open in my mode, then the most valuable. */
export function repeatQsos(tonight: Scorecard, now: Instant, myMode?: Mode): RepeatQso[] {
  const { rules } = tonight;
  const time = Math.max(rules.session.startsAt, Math.min(now, rules.session.endsAt - MINUTE));
  const taken = new Set(validQsos(tonight).map((qso) => rules.dupeKey(qso)));
  const modes = distinct([...rules.modes.filter((mode) => mode === myMode), ...rules.modes]);
  const repeats: RepeatQso[] = [];
  for (const { qso } of validScoredQsos(tonight).sort((a, b) => b.points - a.points)) {
    const open: Mode[] = [];
    for (const mode of modes) {
      const again = { ...qso, time, mode, theirMode: undefined };
      if (taken.has(rules.dupeKey(again)) || rules.check(again).some(isError)) continue;
      // So that FM is not offered beside SSB, nor a station twice.
      taken.add(rules.dupeKey(again));
      open.push(mode);
    }
    if (open.length > 0) repeats.push({ qso, modes: open });
  }
  return repeats.sort((a, b) => Number(b.modes[0] === myMode) - Number(a.modes[0] === myMode));
}
