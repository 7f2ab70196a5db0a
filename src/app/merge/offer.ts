import type { RefusedFile } from '../../checking/checked-log';
import { asOwnQso, planMerge } from '../../checking/merge';
import { isGeneralLog } from '../../checking/sessions';
import { rulesFor } from '../../contests';
import type { Entry } from '../../contests/rule-set';
import { error, type Finding } from '../../radio/finding';
import type { Qso } from '../../radio/qso';
import { readPicked } from '../check/read-picked';

export interface MergeOffer {
  file: string;
  call: string;
  fresh: Qso[];
  knownCount: number;
  elsewhereCount: number;
  /** Empty for a general log, where the rest is plainly not part of the contest. */
  elsewhere: Qso[];
  findings: Finding[];
}

/** What a file would add to a log. It runs in the checker's worker. */
export async function offerMerge(
  source: File,
  entry: Entry,
  logged: Qso[],
  onProgress: (share: number) => void,
): Promise<MergeOffer | RefusedFile | undefined> {
  const { read, refused } = await readPicked([source], onProgress);
  const [file] = read;
  if (!file) return refused[0];
  if (read.length + refused.length > 1)
    return { file: source.name, finding: error('several-logs', { file: source.name }) };
  const { fresh, known, elsewhere } = planMerge(rulesFor(entry), logged, file.log);
  const places = new Set(fresh.map(({ place }) => place));
  return {
    file: file.name,
    call: file.log.station.call,
    fresh: fresh.map(asOwnQso),
    knownCount: known.length,
    elsewhereCount: elsewhere.length,
    elsewhere: isGeneralLog(file) ? [] : elsewhere.map(asOwnQso),
    findings: file.findings.filter(({ qso }) => !qso || places.has(qso.place)),
  };
}
