import type { Day } from '../../radio/time';
import { isLost } from '../../results/cross-check/model';
import { classNameOf } from '../../results/publish/tables';
import { type Entrant, matchOf, nightKey, type ScoredSession, type Standing, standingOf } from '../../results/season';
import { figuresOf, type SessionFigures } from '../../results/session-figures';
import { byClass, rankedIn, withPlaces } from '../../results/session-rankings';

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
  figures: SessionFigures;
  classes: { name: string; rows: EntrantRow[] }[];
  unranked: EntrantRow[];
}

function rowOf(entrant: Entrant): EntrantRow {
  const { key, entry, card, crossCheck, log, hasLateFile, decisions, fixes, fixedStation, isMoved } = entrant;
  const { verdicts = {}, ...others } = decisions;
  return {
    key,
    call: entry.station.call,
    standing: standingOf(entrant),
    qsos: card.totals.validQsos,
    lost:
      crossCheck?.contacts.filter((contact) => !contact.qso.isVoid && isLost(matchOf(entrant, contact))).length ?? 0,
    claimed: log.claimedScore,
    score: card.score,
    hasLateFile,
    isDecided:
      Boolean(isMoved || fixedStation) ||
      [...fixes, ...Object.values(verdicts), ...Object.values(others)].some((value) => value !== undefined),
  };
}

export const overviewOf = (night: ScoredSession): NightOverview => ({
  key: nightKey(night),
  day: night.day,
  figures: figuresOf(night),
  classes: byClass(rankedIn(night)).map((entrants) => ({
    name: classNameOf(entrants[0]),
    rows: withPlaces(entrants.map(rowOf), ({ call }) => call),
  })),
  unranked: night.entrants.filter((entrant) => standingOf(entrant) !== 'ranked').map(rowOf),
});

export const rowsOf = ({ classes, unranked }: NightOverview): EntrantRow[] => [
  ...classes.flatMap(({ rows }) => rows),
  ...unranked,
];
