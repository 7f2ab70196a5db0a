import { type CheckedLog, isContact } from '../checking/checked-log';
import { explainClaim } from '../checking/claim';
import { type Fix, fixesFor, fixPhrase, sortedByChoice } from '../checking/fixes';
import { seriesById } from '../contests';
import { isPowerAssumed } from '../contests/checks';
import { withoutFolder } from '../contests/recognising';
import type { ScoredQso } from '../contests/rules';
import { FORMATS } from '../formats';
import { quoted } from '../formats/plain-text';
import { groupBy, sumOf } from '../lib/lists';
import { BANDS, bandLabel } from '../radio/band';
import { exchangeText, type Qso, type SourceLine } from '../radio/qso';
import { clockOf, dayOf } from '../radio/time';
import { bonusOf, explainPoints } from '../scoring/explain';
import type { Scorecard } from '../scoring/scorecard';
import { type Finding, isError, type Severity, sourceOf } from '../texts/finding';
import { describe, phraseText, remedy, t, table } from './terminal';

const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);

const section = (title: string, lines: string[]): string[] => (lines.length > 0 ? ['', title, ...indented(lines)] : []);

const countOf = ({ findings }: CheckedLog, severity: Severity): number =>
  findings.filter((finding) => finding.severity === severity).length;

const categoryOf = ({ entry, card, log }: CheckedLog): string =>
  entry ? [entry.category, card?.rules.power].filter(Boolean).join(' ') : quoted(log.categoryName ?? '');

function statusText(checked: CheckedLog): string {
  const [errors, warnings] = [countOf(checked, 'error'), countOf(checked, 'warning')];
  if (checked.findings.some(({ code }) => code === 'general-log')) return t('cli.result-general');
  if (!checked.card) return t('cli.result-unscored');
  if (!checked.card.review.isValid) return t('check.result-invalid');
  if (errors > 0) return t('check.result-error', { count: errors });
  return warnings > 0 ? t('check.result-warning', { count: warnings }) : t('check.result-clean');
}

function factsOf(checked: CheckedLog): string[] {
  const { entry, card, log } = checked;
  const { call, locator, canton, dok } = log.station;
  const count = (status: string) => card?.scoredQsos.filter((scoredQso) => scoredQso.status === status).length ?? 0;
  const facts = [
    [t('cli.station'), quoted([call, locator, canton, dok].filter(Boolean).join(' '))],
    [
      t('cli.contest'),
      entry ? `${seriesById(entry.series).name}, ${entry.day} (${entry.rules})` : quoted(log.contestName ?? ''),
    ],
    [t('cli.category'), `${categoryOf(checked)}${card && isPowerAssumed(card.rules) ? ` (${t('cli.no-power')})` : ''}`],
    [
      t('cli.qsos'),
      card
        ? t('cli.qso-counts', { valid: count('ok'), dupes: count('dupe'), invalid: count('invalid') })
        : `${log.qsos.filter(isContact).length}`,
    ],
    [t('cli.score'), card ? scoreLine(card) : ''],
    [t('cli.claimed'), `${log.claimedScore ?? ''}`],
  ];
  return table(facts.filter(([, value]) => value));
}

/** `line 44, HB9ABC`, with the file where an entry has several. */
function whereIs({ files }: CheckedLog, source: SourceLine | undefined, qso: Qso | undefined): string {
  const file = files.length > 1 && source && withoutFolder(source.file);
  return [file, source && t('cli.line', { line: source.line }), quoted(qso?.call ?? '')].filter(Boolean).join(', ');
}

function differenceLines(checked: CheckedLog, card: Scorecard, claimed: number): string[] {
  const steps = explainClaim(card, claimed).map(({ points, reason, qso }) => {
    const words = 'key' in reason ? phraseText(reason) : describe(reason);
    return [
      `${points > 0 ? '+' : '−'}${Math.abs(points)}`,
      qso ? `${whereIs(checked, qso.source, qso)}: ${words}` : words,
    ];
  });
  if (steps.length === 0) return [];
  const rows = [[`${claimed}`, t('cli.claimed')], ...steps, [`${card.score}`, t('cli.score')]];
  const width = rows.reduce((widest, [points = '']) => Math.max(widest, points.length), 0);
  return rows.map(([points = '', words]) => `${points.padStart(width)}  ${words}`);
}

const MAX_REPEATS = 5;

/** `lines 13, 14, 15, 17, 20 and 35 more` */
function whereAre(findings: Finding[]): string {
  const lines = findings.map((finding) => sourceOf(finding)?.line ?? 0).sort((a, b) => a - b);
  return t('cli.lines', { lines: lines.slice(0, MAX_REPEATS).join(', '), count: lines.length - MAX_REPEATS });
}

/** The same words about many lines of a file are said once. */
function withRepeatsFolded(findings: Finding[]): [Finding, ...Finding[]][] {
  const alike = groupBy(findings, (finding) => {
    const source = sourceOf(finding);
    return source ? [source.file, finding.severity, describe(finding)].join() : finding;
  });
  const folded = [...alike.values()].filter((group) => group.length > MAX_REPEATS);
  const groupOf = new Map(folded.flatMap((group) => group.map((finding) => [finding, group] as const)));
  return [...groupBy(findings, (finding) => groupOf.get(finding) ?? finding).values()];
}

/** A remedy is given once, however often its fault occurs. */
function findingLines(checked: CheckedLog, findings: Finding[]): string[] {
  const given = new Set<string>();
  return withRepeatsFolded(findings).flatMap((group) => {
    const [finding, repeat] = group;
    const where = repeat ? whereAre(group) : whereIs(checked, sourceOf(finding), finding.qso);
    // Costs do not add up, because two QSOs may bring the same bonus.
    const cost = finding.cost ? ` ${t(repeat ? 'cli.cost-each' : 'cli.cost', { cost: finding.cost })}` : '';
    const advice = remedy(finding);
    const isNew = advice !== undefined && !given.has(advice);
    if (isNew) given.add(advice);
    return [
      `${t(`cli.${finding.severity}`).padEnd(9)}${where && `${where}: `}${describe(finding)}${cost}`,
      ...(isNew ? [`${''.padEnd(9)}→ ${advice}`] : []),
    ];
  });
}

function reasonFor(scoredQso: ScoredQso): string {
  if (scoredQso.original) return t('cli.dupe-of', { line: scoredQso.original.source?.line ?? '?' });
  const fault = scoredQso.findings.find(isError);
  return fault ? `${t('cli.invalid')}: ${describe(fault)}` : explainPoints(scoredQso);
}

function bandLines({ scoredQsos }: Scorecard): string[] {
  const byBand = groupBy(scoredQsos, ({ qso }) => qso.band);
  const rows = BANDS.flatMap((band) => {
    const valid = byBand.get(band)?.filter(({ status }) => status === 'ok');
    if (!valid) return [];
    const awards = valid.flatMap((scoredQso) => scoredQso.awards);
    const multipliers = awards.filter(({ worth }) => worth === 'multiplier').length;
    return [
      [bandLabel(band), valid.length, sumOf(valid, ({ points }) => points), multipliers || '', bonusOf(awards) || ''],
    ];
  });
  return rows.length > 1 ? table(rows, t('cli.band-columns').split('|')) : [];
}

/** `1196 QSO points × 3 multipliers + 750 bonus`, where there is more to a score than its QSO points. */
function scoreLine({ score, totals: { qsoPoints, bonus }, multiplier, review: { penalty } }: Scorecard): string {
  const points = t('cli.qso-points', { points: qsoPoints });
  const terms = [
    penalty > 0 ? `(${points} − ${t('cli.penalty', { penalty })})` : points,
    multiplier !== null && `× ${t('cli.multipliers', { count: multiplier })}`,
    bonus > 0 && `+ ${t('cli.bonus', { bonus })}`,
  ].filter(Boolean);
  return terms.length > 1 ? `${score} = ${terms.join(' ')}` : `${score}`;
}

function qsoLines({ log, card }: CheckedLog): string[] {
  const rows = log.qsos.filter(isContact).map((qso) => {
    const scoredQso = card?.scoredQsoFor(qso);
    const explained = scoredQso && reasonFor(scoredQso);
    return [
      qso.source?.line ?? '',
      qso.time === null ? '?' : `${dayOf(qso.time)} ${clockOf(qso.time)}`,
      quoted(qso.call),
      qso.band ? bandLabel(qso.band) : '?',
      qso.mode ?? '?',
      quoted(exchangeText(qso.received)),
      scoredQso?.points ?? '',
      explained === `${scoredQso?.points}` ? '' : (explained ?? ''),
    ];
  });
  return rows.length > 0 ? table(rows, t('cli.qso-columns').split('|')) : [];
}

/** The QSOs come first, so that a long list does not push the result off the screen. */
export function formatCheckedLog(checked: CheckedLog, { listsQsos }: { listsQsos: boolean }): string {
  const { files, format, card, log } = checked;
  const title = `${files.join(', ').replaceAll('\n', ' ')} (${FORMATS[format].name})`;
  const account = card && log.claimedScore !== undefined ? differenceLines(checked, card, log.claimedScore) : [];
  const { clear, alternatives } = sortedByChoice(fixesFor(checked));
  const fixText = (fix: Fix) => phraseText(fixPhrase(fix));
  return [
    title,
    '='.repeat(Math.min(title.length, 80)),
    ...section(t('cli.qsos'), listsQsos ? qsoLines(checked) : []),
    ...section(
      t('cli.notes'),
      findingLines(
        checked,
        checked.findings.filter(({ severity }) => severity === 'note'),
      ),
    ),
    ...section(
      t('cli.findings'),
      findingLines(
        checked,
        checked.findings.filter(({ severity }) => severity !== 'note'),
      ),
    ),
    ...section(t('cli.fixes'), clear.map(fixText)),
    ...section(t('cli.alternatives'), alternatives.map(fixText)),
    ...section(t('cli.bands'), card ? bandLines(card) : []),
    ...section(t('check.differences'), account),
    ...section(t('cli.result'), factsOf(checked)),
    '',
    statusText(checked),
  ].join('\n');
}

export function formatSummary(checked: CheckedLog[]): string {
  const rows = checked.map((one) => [
    quoted(one.log.station.call),
    one.entry?.rules ?? '',
    categoryOf(one).slice(0, 30),
    one.log.qsos.filter(isContact).length,
    one.log.claimedScore ?? '',
    one.card?.score ?? '',
    countOf(one, 'error'),
    countOf(one, 'warning'),
    one.files.map(withoutFolder).join(', '),
  ]);
  return [
    t('cli.summary', { count: checked.length }),
    ...indented(table(rows, t('cli.summary-columns').split('|'))),
  ].join('\n');
}
