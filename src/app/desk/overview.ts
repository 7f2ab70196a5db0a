import type { Finding } from '../../radio/finding';
import type { Day } from '../../radio/time';
import { isLost } from '../../results/cross-check/lines';
import { faultsOf } from '../../results/cross-check/own-faults';
import { figuresOf, type NightFigures } from '../../results/night-figures';
import { placed } from '../../results/places';
import { classNameOf } from '../../results/publish/tables';
import { type Entrant, matchOf, type Night, nightKey, type Standing, standingOf } from '../../results/season';
import { byClass, rankedIn } from '../../results/session-rankings';

export interface EntrantRow {
  key: string;
  place?: number;
  call: string;
  standing: Standing;
  qsos: number;
  lost: number;
  claimed: number | undefined;
  score: number;
  hasLateFile: boolean;
  isDecided: boolean;
}

/** A night as the manager sees it: with what is not published, such as claims and unranked logs. */
export interface NightOverview {
  key: string;
  day: Day;
  figures: NightFigures;
  classes: { name: string; rows: EntrantRow[] }[];
  unranked: EntrantRow[];
  /** What the cross-check has to say about whole logs. */
  doubts: { key: string; call: string; className: string; finding: Finding }[];
}

function doubtsAbout(entrant: Entrant): NightOverview['doubts'] {
  const { key, entry, sheet } = entrant;
  const faults = sheet ? faultsOf(sheet) : [];
  return faults.map((finding) => ({ key, call: entry.station.call, className: classNameOf(entrant), finding }));
}

function rowOf(entrant: Entrant): EntrantRow {
  const { key, entry, card, sheet, log, hasLateFile, decisions } = entrant;
  const { verdicts = {}, ...others } = decisions;
  return {
    key,
    call: entry.station.call,
    standing: standingOf(entrant),
    qsos: card.totals.validQsos,
    lost: sheet?.lines.filter((line) => !line.qso.isVoid && isLost(matchOf(entrant, line))).length ?? 0,
    claimed: log.claimedScore,
    score: card.score,
    hasLateFile,
    isDecided: [...Object.values(verdicts), ...Object.values(others)].some((value) => value !== undefined),
  };
}

export const overviewOf = (night: Night): NightOverview => ({
  key: nightKey(night),
  day: night.day,
  figures: figuresOf(night),
  classes: byClass(rankedIn(night)).map((entrants) => ({
    name: classNameOf(entrants[0]),
    rows: placed(entrants.map(rowOf), ({ call }) => call),
  })),
  unranked: night.entrants.filter((entrant) => standingOf(entrant) !== 'ranked').map(rowOf),
  doubts: night.entrants.flatMap(doubtsAbout),
});

export const rowsOf = ({ classes, unranked }: NightOverview): EntrantRow[] => [
  ...classes.flatMap(({ rows }) => rows),
  ...unranked,
];
