import { type AnnualRanking, annualRankings, type SectionRanking, sectionRankings } from './annual-rankings';
import type { ScoredSession } from './season';
import { figuresOf, type SessionFigures } from './session-figures';
import { type SessionRanking, sessionRankings } from './session-rankings';

/** All that is published. Of a station it holds call, locator, canton and section, so nothing personal can slip out. */
export interface Results {
  sessions: SessionRanking[];
  annual: AnnualRanking[];
  sections: SectionRanking[];
  nights: SessionFigures[];
}

export const resultsOf = (nights: readonly ScoredSession[]): Results => ({
  sessions: nights.flatMap(sessionRankings),
  annual: annualRankings(nights),
  sections: sectionRankings(nights),
  nights: nights.map(figuresOf),
});

export const rankingsOn = ({ sessions }: Results, night: SessionFigures): SessionRanking[] =>
  sessions.filter(({ contest, date }) => contest === night.contest && date === night.date);
