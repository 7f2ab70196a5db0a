import type { EntryOverrides, LoadedContest } from '../contests/contest';
import { withoutFolder } from '../contests/recognising';
import { FORMATS, isWritable } from '../formats';
import { isLongerThanAnyContest } from '../formats/adif/general-log';
import type { LogFile } from '../formats/format';
import { isListenerLog } from '../formats/header';
import { gapFindings } from '../formats/read';
import type { RejectedFile } from '../intake/files';
import { readFiles } from '../intake/logs';
import { groupBy } from '../lib/lists';
import { dayOf, type Instant } from '../radio/time';
import { Scorecard } from '../scoring/scorecard';
import type { FindingCode } from '../texts/catalogue';
import { byCost, type Finding, note, sourceOf, warning } from '../texts/finding';
import { doubtsOnMyCall, findingsOn } from './advice';
import { type CheckedLog, needsRules, type RecognisedLog, rulesOf } from './checked-log';
import { claimRemarks } from './claim';
import { joinBands } from './join-bands';
import { recognise } from './recognise';
import { splitEntries } from './split';

/** What the rules say where a reader has already said why the value is missing. */
const READER_CODES: Partial<Record<FindingCode, FindingCode>> = {
  'time-missing': 'time-unreadable',
  'band-missing': 'band-unreadable',
  'mode-unknown': 'mode-unreadable',
  'call-missing': 'call-unreadable',
};

/** Of each such pair, the reader's words stay, because they quote the file, with the weight that the rules give. */
export function withoutRepeatedFindings(read: Finding[], scored: Finding[]): Finding[] {
  if (read.length === 0) return scored;
  const told = groupBy(read, sourceOf);
  const repeated = new Set<Finding>();
  const weighed = scored.map((finding) => {
    const cause = told.get(sourceOf(finding))?.find(({ code }) => code === READER_CODES[finding.code]);
    if (!cause) return finding;
    repeated.add(cause);
    return { ...finding, code: cause.code, values: cause.values };
  });
  return [...read.filter((finding) => !repeated.has(finding)), ...weighed];
}

function findingsOnFiles({ files, format, log }: RecognisedLog, { rules: { sending } }: Scorecard): Finding[] {
  if (!isWritable(format) || !sending.formats.includes(format)) {
    return [note('format-unwanted', { format: sending.formats.map((id) => FORMATS[id].name).join(' / ') })];
  }
  if (!sending.prescribesNames) return [];
  const wanted = sending.files(log.qsos, format).map(({ name }) => name);
  const isWanted = (file: string) => wanted.some((name) => name.toUpperCase() === withoutFolder(file).toUpperCase());
  return files.length === wanted.length && files.every(isWanted)
    ? []
    : [warning('file-name', { count: wanted.length, name: wanted.join(', ') })];
}

/** Scores a log and gathers all findings, the most costly first. */
export function checkLog(recognised: RecognisedLog, { now }: { now?: Instant } = {}): CheckedLog {
  const { log, findings } = recognised;
  const rules = rulesOf(recognised);
  if (!rules) {
    // Over the years a station has many calls, and a listener has none.
    const hasOneCall = !isListenerLog(log) && !isLongerThanAnyContest(log.qsos);
    const doubts = hasOneCall ? doubtsOnMyCall(log.station, log.qsos) : [];
    // What no row of a table has, its contest may still supply.
    const gaps = recognised.format === 'table' && !needsRules(recognised) ? gapFindings(log.qsos) : [];
    return { ...recognised, card: null, findings: [...findings, ...doubts, ...gaps].sort(byCost) };
  }
  const card = new Scorecard(rules, log.qsos);
  const scored = findingsOn(card, { now, statedDay: log.statedDay });
  const isDateExplained = scored.some(({ code }) => code === 'date-wrong');
  const read = findings.filter(({ code }) => code !== 'header-date-differs' || !isDateExplained);
  const all = [
    ...withoutRepeatedFindings(read, scored),
    ...findingsOnFiles(recognised, card),
    ...claimRemarks(card, log.claimedScore),
  ];
  return { ...recognised, card, findings: all.sort(byCost) };
}

/** From bytes to scored logs, in four steps. */
export function checkFiles(
  contests: LoadedContest[],
  files: LogFile[],
  { now, ...stated }: EntryOverrides & { now?: Instant } = {},
): { checked: CheckedLog[]; rejected: RejectedFile[] } {
  const overrides = { ...stated, today: now === undefined ? undefined : dayOf(now) };
  const { read, rejected } = readFiles(files);
  const parts = read.flatMap((file) => splitEntries(contests, file, overrides));
  const entries = joinBands(parts.map((file) => recognise(contests, file, overrides)));
  return { checked: entries.map((entry) => checkLog(entry, { now })), rejected };
}
