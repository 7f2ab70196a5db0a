import { contestAmong, loadContests } from '../../src/contests';
import type { ContestEntry, Rules } from '../../src/contests/rules';

export const contests = await loadContests();

export const rulesFor = (entry: ContestEntry): Rules => contestAmong(contests, entry.series).rulesFor(entry);
