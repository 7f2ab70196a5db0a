import { rulesFor, seriesById } from '../contests';
import type { Award, Entry, FormatId, Rules, WantedFile } from '../contests/rule-set';
import type { Claim } from '../formats/format';
import { EXTENSIONS, lossesIn, type Written, writeFile } from '../formats/write';
import { baseCall } from '../radio/call-sign';
import type { Finding } from '../radio/finding';
import { sumOf } from '../radio/lists';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import { bonusOf } from '../scoring/explain';
import { Scorecard } from '../scoring/scorecard';
import { asOwnQso } from './merge';

export interface ExportedFile {
  name: string;
  text: string;
  /** What the file claims. The files of one entry add up to its score. */
  score: number | null;
}

function ownFileName(parts: (string | undefined)[], format: FormatId): string {
  const stem = parts
    .join(' ')
    .replace(/[^\p{L}\d.-]+/gu, ' ')
    .replace(/^[ .]+/, '')
    .slice(0, 80)
    .trim();
  return `${stem || 'log'}.${EXTENSIONS[format]}`;
}

/** In a format that the organiser does not ask for, the whole log is one file. */
function wantedFiles({ sending, entry }: Rules, qsos: Qso[], format: FormatId): WantedFile[] {
  if (sending.formats.includes(format)) return sending.files(qsos, format);
  const [usual, another] = sending.files(qsos, sending.formats[0] ?? format);
  const seriesName = seriesById(entry.series).name;
  const heading =
    usual && !(usual.entry && another)
      ? usual
      : { contestName: usual?.contestName ?? seriesName, categoryName: entry.category };
  return [{ ...heading, name: ownFileName([baseCall(entry.station.call), seriesName, entry.day], format), qsos }];
}

/** A file that holds one band of an entry claims that band's points and the bonuses earned there. */
function claimFor(card: Scorecard, qsos: Qso[]): Claim {
  const verdicts = qsos.flatMap((qso) => card.verdictOn(qso) ?? []);
  const awards = verdicts.flatMap((verdict) => verdict.awards);
  const isForExchange = ({ kind }: Award) => kind === 'canton';
  const share = sumOf(verdicts, ({ points }) => points) * (card.multiplier ?? 1) + bonusOf(awards);
  return {
    score: verdicts.length === card.verdicts.length ? card.score : share,
    multipliers: card.multiplier,
    squareBonus: bonusOf(awards.filter((award) => !isForExchange(award))),
    exchangeBonus: bonusOf(awards.filter(isForExchange)),
    bandFactor: (band) => verdicts.find(({ qso, perKm }) => qso.band === band && perKm)?.perKm ?? 1,
    of(qso) {
      const verdict = card.verdictOn(qso);
      return verdict && { points: verdict.points, isDupe: verdict.status === 'dupe', km: verdict.km };
    },
  };
}

function writtenFiles(log: Log, entry: Entry | null, format: FormatId): (ExportedFile & Written)[] {
  if (!entry) {
    const name = ownFileName([baseCall(log.station.call), log.contestName, log.day], format);
    return [{ name, score: null, ...writeFile(format, log) }];
  }
  const own = log.qsos.map(asOwnQso);
  const whole = new Scorecard(rulesFor(entry), own);
  const { contestName, categoryName, categoryTags } = log;
  const ownHeading = whole.rules.sending.servesAnyContest && contestName && { contestName, categoryName, categoryTags };
  return wantedFiles(whole.rules, own, format).map(({ name, entry: ownEntry, qsos, ...wanted }) => {
    const claim = claimFor(ownEntry ? new Scorecard(rulesFor(ownEntry), qsos) : whole, qsos);
    const { station, day } = ownEntry ?? entry;
    const heading = ownHeading || { categoryTags: undefined, ...wanted };
    const part = { ...log, ...heading, station, day, qsos, claimedScore: claim.score };
    return { name, score: claim.score, ...writeFile(format, part, claim) };
  });
}

const exported = ({ name, text, score }: ExportedFile): ExportedFile => ({ name, text, score });

/** The files to send or keep, named and claimed as the rules want. Where the rules need countries, they must be loaded. */
export const exportFiles = (log: Log, entry: Entry | null, format: FormatId): ExportedFile[] =>
  writtenFiles(log, entry, format).map(exported);

/** The same files, and what their format cannot hold. */
export function convertLog(
  log: Log,
  entry: Entry | null,
  format: FormatId,
): { files: ExportedFile[]; losses: Finding[] } {
  const files = writtenFiles(log, entry, format);
  return { files: files.map(exported), losses: lossesIn(format, log, files) };
}
