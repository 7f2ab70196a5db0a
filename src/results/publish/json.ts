import type { Wording } from '../../texts/catalogue';
import type { Results } from '../results';
import type { SessionRanking, Winner } from '../session-rankings';

// Scripts depend on these shapes: add to them, and change nothing.

export interface ResultsJson extends Omit<Results, 'sessions'> {
  sessions: (Omit<SessionRanking, 'winners'> & { winners: (Omit<Winner, 'of'> & { of: string })[] })[];
}

export const resultsJson = (results: Results, { say }: Wording): ResultsJson => ({
  ...results,
  sessions: results.sessions.map((session) => ({
    ...session,
    winners: session.winners.map((winner) => ({ ...winner, of: say(winner.of) })),
  })),
});
