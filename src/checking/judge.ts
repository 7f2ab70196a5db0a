import { rulesFor } from '../contests';
import { withoutFolder } from '../contests/recognising';
import { FORMAT_NAMES } from '../formats/write';
import { byCost, type Finding, note, placeOf, warning } from '../radio/finding';
import { groupBy } from '../radio/lists';
import type { Instant } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';
import type { FindingCode } from '../texts/catalogue';
import { claimRemarks } from './account';
import { findingsOn } from './advice';
import type { CheckedLog, RecognisedLog } from './checked-log';

/** What the rules say where a reader has already said why the value is missing. */
const ECHOES: Partial<Record<FindingCode, FindingCode>> = {
  'time-missing': 'time-unreadable',
  'band-missing': 'band-unreadable',
  'mode-unknown': 'mode-unreadable',
  'call-missing': 'call-unreadable',
};

/** Of each such pair, the reader's words stay, because they quote the file, with the weight that the rules give. */
export function withoutEchoes(read: Finding[], judged: Finding[]): Finding[] {
  if (read.length === 0) return judged;
  const told = groupBy(read, placeOf);
  const echoed = new Set<Finding>();
  const weighed = judged.map((finding) => {
    const cause = told.get(placeOf(finding))?.find(({ code }) => code === ECHOES[finding.code]);
    if (!cause) return finding;
    echoed.add(cause);
    return { ...finding, code: cause.code, values: cause.values };
  });
  return [...read.filter((finding) => !echoed.has(finding)), ...weighed];
}

function findingsOnFiles({ files, format, log }: RecognisedLog, { rules: { sending } }: Scorecard): Finding[] {
  if (!sending.formats.includes(format)) {
    return [note('format-unwanted', { format: sending.formats.map((id) => FORMAT_NAMES[id]).join(' / ') })];
  }
  if (!sending.prescribesNames) return [];
  const wanted = sending.files(log.qsos, format).map(({ name }) => name);
  const isWanted = (file: string) => wanted.some((name) => name.toUpperCase() === withoutFolder(file).toUpperCase());
  return files.length === wanted.length && files.every(isWanted)
    ? []
    : [warning('file-name', { count: wanted.length, name: wanted.join(', ') })];
}

/** Scores a log and gathers all findings, the dearest first. */
export function judge(recognised: RecognisedLog, { now }: { now?: Instant } = {}): CheckedLog {
  const { entry, log, findings } = recognised;
  if (!entry) return { ...recognised, card: null, findings: findings.toSorted(byCost) };
  const card = new Scorecard(rulesFor(entry), log.qsos);
  const all = [
    ...withoutEchoes(findings, findingsOn(card, { now })),
    ...findingsOnFiles(recognised, card),
    ...claimRemarks(card, log.claimedScore),
  ];
  return { ...recognised, card, findings: all.sort(byCost) };
}
