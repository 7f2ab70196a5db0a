import { asOwnQso } from '../checking/merge';
import { seriesById } from '../contests';
import type { Award, Rules, WantedFile } from '../contests/rules';
import { FORMATS, type FormatId } from '../formats';
import type { Claim } from '../formats/format';
import { lossesIn, type Written, writeFile } from '../formats/write';
import { sumOf } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import { bonusOf } from '../scoring/explain';
import { Scorecard } from '../scoring/scorecard';
import type { Finding } from '../texts/finding';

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
  return `${stem || 'log'}${FORMATS[format].extensions[0]}`;
}

/** In a format that the organiser does not ask for, the whole log is one file. */
function wantedFiles({ sending, entry }: Rules, qsos: Qso[], format: FormatId): WantedFile[] {
  if (sending.formats.includes(format)) return sending.files(qsos, format);
  const [usual, another] = sending.files(qsos, sending.formats[0] ?? format);
  const seriesName = seriesById(entry.series).name;
  const heading =
    usual && !(usual.rules && another)
      ? usual
      : { contestName: usual?.contestName ?? seriesName, categoryName: entry.category };
  return [{ ...heading, name: ownFileName([baseCall(entry.station.call), seriesName, entry.day], format), qsos }];
}

/** A file that holds one band of an entry claims that band's points and the bonuses earned there. */
function claimFor(card: Scorecard, qsos: Qso[]): Claim {
  const scoredQsos = qsos.flatMap((qso) => card.scoredQsoFor(qso) ?? []);
  const awards = scoredQsos.flatMap((scoredQso) => scoredQso.awards);
  const isForExchange = ({ kind }: Award) => kind === 'canton';
  const share = sumOf(scoredQsos, ({ points }) => points) * (card.multiplier ?? 1) + bonusOf(awards);
  return {
    score: scoredQsos.length === card.scoredQsos.length ? card.score : share,
    multipliers: card.multiplier,
    squareBonus: bonusOf(awards.filter((award) => !isForExchange(award))),
    exchangeBonus: bonusOf(awards.filter(isForExchange)),
    bandFactor: (band) => scoredQsos.find(({ qso, perKm }) => qso.band === band && perKm)?.perKm ?? 1,
    of(qso) {
      const scoredQso = card.scoredQsoFor(qso);
      return scoredQso && { points: scoredQso.points, isDupe: scoredQso.status === 'dupe', km: scoredQso.km };
    },
  };
}

function writtenFiles(log: Log, rules: Rules | null, format: FormatId): (ExportedFile & Written)[] {
  if (!rules) {
    const name = ownFileName([baseCall(log.station.call), log.contestName, log.day], format);
    return [{ name, score: null, ...writeFile(format, log) }];
  }
  const own = log.qsos.map(asOwnQso);
  const whole = new Scorecard(rules, own);
  const { contestName, categoryName, categoryTags } = log;
  const ownHeading = rules.sending.servesAnyContest && contestName && { contestName, categoryName, categoryTags };
  return wantedFiles(rules, own, format).map(({ name, rules: ownRules, qsos, ...wanted }) => {
    const claim = claimFor(ownRules ? new Scorecard(ownRules, qsos) : whole, qsos);
    const { station, day } = (ownRules ?? rules).entry;
    const heading = ownHeading || { categoryTags: undefined, ...wanted };
    const part = { ...log, ...heading, station, day, qsos, claimedScore: claim.score };
    return { name, score: claim.score, ...writeFile(format, part, claim) };
  });
}

const exported = ({ name, text, score }: ExportedFile): ExportedFile => ({ name, text, score });

/** The files to send or keep, named and claimed as the rules want. */
export const exportFiles = (log: Log, rules: Rules | null, format: FormatId): ExportedFile[] =>
  writtenFiles(log, rules, format).map(exported);

/** The same files, and what their format cannot hold. */
export function convertLog(
  log: Log,
  rules: Rules | null,
  format: FormatId,
): { files: ExportedFile[]; losses: Finding[] } {
  const files = writtenFiles(log, rules, format);
  return { files: files.map(exported), losses: lossesIn(format, log, files) };
}
