import { placeExchanges } from '../checking/exchange';
import { qsosUnder } from '../checking/join-bands';
import { asOwnQso } from '../checking/merge';
import { seriesById } from '../contests';
import type { Award, Rules, WantedFile } from '../contests/rules';
import { FORMATS, type FormatId } from '../formats';
import { type Claim, isExport } from '../formats/format';
import { summaryOf } from '../formats/losses';
import { lossesIn, type Written, wholeText, writeFile } from '../formats/write';
import { groupBy, sumOf } from '../lib/lists';
import { baseCall } from '../radio/call-sign';
import type { Log, Station } from '../radio/log';
import type { Qso } from '../radio/qso';
import { bonusOf } from '../scoring/explain';
import { Scorecard } from '../scoring/scorecard';
import { type Finding, warning } from '../texts/finding';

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

/** The whole log as one file, unless the format wants its parts apart. */
function ownFiles(
  station: Station,
  qsos: Qso[],
  title: (string | undefined)[],
  id: FormatId,
): { name: string; qsos: Qso[] }[] {
  const format = FORMATS[id];
  const nameOf = (parts: (string | undefined)[]) => ownFileName([baseCall(station.call), ...parts], id);
  const parts = isExport(format)
    ? [...groupBy(qsos.filter(format.accepts), (qso) => format.partName(station, qso))]
    : [];
  if (parts.length <= 1) return [{ name: nameOf(title), qsos }];
  return parts.map(([part, some]) => ({ name: nameOf(part ? [part] : title), qsos: some }));
}

function wantedFiles({ sending, entry }: Rules, qsos: Qso[], format: FormatId): WantedFile[] {
  if (sending.formats.includes(format)) return sending.files(qsos, format);
  const [usual, another] = sending.files(qsos, sending.formats[0] ?? format);
  const seriesName = seriesById(entry.series).name;
  const heading =
    usual && !(usual.rules && another)
      ? usual
      : { contestName: usual?.contestName ?? seriesName, categoryName: entry.category };
  return ownFiles(entry.station, qsos, [seriesName, entry.day], format).map((file) => ({ ...heading, ...file }));
}

/** A file that holds one band of an entry claims that band's points and the bonuses earned there. */
function claimFor(card: Scorecard, qsos: Qso[]): Claim {
  const scoredQsos = qsos.flatMap((qso) => card.scoredQsoFor(qso) ?? []);
  const awards = scoredQsos.flatMap((scoredQso) => scoredQso.awards);
  const share = sumOf(scoredQsos, ({ points }) => points) * (card.multiplier ?? 1) + bonusOf(awards);
  return {
    score: scoredQsos.length === card.scoredQsos.length ? card.score : share,
    multipliers: card.multiplier,
    hasBonuses: card.rules.goals.some(({ worth }) => worth !== 'multiplier'),
    exchange: card.rules.exchange,
    bandFactor: (band) => scoredQsos.find(({ qso, perKm }) => qso.band === band && perKm)?.perKm ?? 1,
    of(qso) {
      const scoredQso = card.scoredQsoFor(qso);
      if (!scoredQso) return undefined;
      const { points, status, km, awards } = scoredQso;
      const worths = (some: Award[]) => some.map((award) => bonusOf([award]));
      const squareBonuses = worths(awards.filter(({ kind }) => kind === 'square' || kind === 'rare-square'));
      const exchangeBonuses = worths(awards.filter(({ kind }) => kind === 'canton'));
      return { points, isDupe: status === 'dupe', km, squareBonuses, exchangeBonuses };
    },
  };
}

/** `rules` is set where the file is an entry of its own. */
export type WrittenFile = Omit<ExportedFile, 'text'> & Written & { rules?: Rules };

/** A logging program fills in locators from a callbook. A contest that does not exchange them wants none. */
function withoutLocators({ sent, received, ...qso }: Qso): Qso {
  return { ...qso, sent: { ...sent, locator: undefined }, received: { ...received, locator: undefined } };
}

function writtenFiles(log: Log, rules: Rules | null, format: FormatId, card?: Scorecard | null): WrittenFile[] {
  if (!rules) {
    const files = ownFiles(log.station, log.qsos, [log.contestName, log.day], format);
    return files.map(({ name, qsos }) => ({ name, score: null, ...writeFile(format, { ...log, qsos }) }));
  }
  const dropsLocators = rules.sending.formats.includes(format) && !rules.exchange.includes('locator');
  // The new file claims no points for duplicates, so a penalty for them falls away.
  const isScored = card && !dropsLocators && card.review.penalty === 0;
  const own = isScored ? log.qsos : log.qsos.map((qso) => asOwnQso(dropsLocators ? withoutLocators(qso) : qso));
  const whole = isScored ? card : new Scorecard(rules, own);
  const { contestName, categoryName, categoryTags } = log;
  const ownHeading = rules.sending.servesAnyContest && contestName && { contestName, categoryName, categoryTags };
  return wantedFiles(rules, own, format).map(({ name, rules: ownRules, qsos, ...wanted }) => {
    const claim = claimFor(ownRules ? new Scorecard(ownRules, qsos) : whole, qsos);
    const { station, day } = (ownRules ?? rules).entry;
    const heading = ownHeading || { categoryTags: undefined, ...wanted };
    const part = { ...log, ...heading, station, day, qsos, claimedScore: claim.score };
    return { name, score: claim.score, rules: ownRules, ...writeFile(format, part, claim) };
  });
}

/** What a program that knows the rules, but not Hilltop's remarks, would score these files at. */
function scoreForOthers(files: WrittenFile[], rules: Rules): number {
  const qsos = files
    .flatMap(({ seenByOthers }) => seenByOthers())
    .flatMap((log) => qsosUnder(rules.entry.station, placeExchanges(log, rules.exchange)));
  return new Scorecard(
    rules,
    qsos.map((qso) => rules.asMeant?.(qso) ?? qso),
  ).score;
}

function scoreWarnings(files: WrittenFile[], rules: Rules | null, format: FormatId): Finding[] {
  if (!rules || !files.some(({ needsExtras }) => needsExtras())) return [];
  return [...groupBy(files, (file) => file.rules ?? rules)].flatMap(([entryRules, entryFiles]) => {
    const score = sumOf(entryFiles, (file) => file.score ?? 0);
    const other = scoreForOthers(entryFiles, entryRules);
    if (other === score) return [];
    const lost = entryFiles.flatMap(({ copies }) => copies()).flatMap(({ withoutExtras }) => withoutExtras);
    const fields = summaryOf(lost.filter(({ at, detail }) => at !== undefined && detail.set)).join(', ');
    return warning('score-needs-extras', { format: FORMATS[format].name, score, other, fields });
  });
}

/** To be shown before a log is sent: whether the organiser's program will arrive at another score. */
export const sendingWarnings = (log: Log, rules: Rules, format: FormatId): Finding[] =>
  scoreWarnings(writtenFiles(log, rules, format), rules, format);

const exported = (file: WrittenFile): ExportedFile => ({ name: file.name, text: wholeText(file), score: file.score });

/** The files to send or keep, named and claimed as the rules want. */
export const exportFiles = (log: Log, rules: Rules | null, format: FormatId): ExportedFile[] =>
  writtenFiles(log, rules, format).map(exported);

/** The same files, and what their format cannot hold. The log's `card` saves scoring it again. */
export function convertInPieces(
  log: Log,
  rules: Rules | null,
  format: FormatId,
  card?: Scorecard | null,
): { files: WrittenFile[]; losses: Finding[] } {
  const files = writtenFiles(log, rules, format, card);
  return { files, losses: [...scoreWarnings(files, rules, format), ...lossesIn(format, log, files)] };
}

/** The same, with each text whole. */
export function convertLog(...given: Parameters<typeof convertInPieces>): { files: ExportedFile[]; losses: Finding[] } {
  const { files, losses } = convertInPieces(...given);
  return { files: files.map(exported), losses };
}
