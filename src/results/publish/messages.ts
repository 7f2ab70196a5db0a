import { checkLog } from '../../checking/check-log';
import { seriesById } from '../../contests';
import { compareText } from '../../lib/lists';
import { type Finding, sourceOf } from '../../texts/finding';
import type { Translator } from '../../texts/translator';
import {
  type EntrantReport,
  type LogLine,
  needsAttention,
  noticesFor,
  type ReportedQso,
  withoutQuotedText,
} from '../entrant-report';
import { type Entrant, standingOf } from '../season';
import { className, classNameOf } from './tables';

/** A `mailto:` link breaks at about 1,600 characters, and encoding adds half. */
const MAX_MAIL_CHARACTERS = 900;

function findingLine(finding: Finding, { t, describe }: Translator): string {
  const line = sourceOf(finding)?.line;
  const where = [finding.qso?.call, line && t('app.line', { line })].filter(Boolean).join(', ');
  return `- ${where && `${where}: `}${describe(finding)}`;
}

function qsoLines(
  { clock, call, status, cost, findings, ours, theirs }: ReportedQso,
  translator: Translator,
): string[] {
  const { t, describe } = translator;
  const quote = (side: LogLine) =>
    `    ${side.call}, ${t('app.line', { line: side.line ?? '?' })}: ${side.text}  (${t('report.sent', { sent: side.sent })})`;
  return [
    '',
    [clock, call, cost > 0 && `(${t('app.costs', { points: cost })})`].filter(Boolean).join(' '),
    ...(status === 'dupe' ? [`  ${t('report.dupe')}`] : []),
    ...findings.map((finding) => `  ${describe(withoutQuotedText(finding))}`),
    quote(ours),
    ...(theirs ? [quote(theirs)] : []),
  ];
}

/** What an entrant is told: every lost point, with the reason and the other log's line. */
export function reportText(report: EntrantReport, translator: Translator): string {
  const { t } = translator;
  const { contest, entry, claimed, uncheckedScore, score, sum, standing, changes, findings } = report;
  const noted = report.qsos.filter(needsAttention);
  const part = (title: string, qsos: ReportedQso[]) =>
    qsos.length === 0 ? [] : ['', '', title, ...qsos.flatMap((qso) => qsoLines(qso, translator))];
  return [
    `${entry.station.call}: ${contest}, ${entry.day}, ${className(report)}`,
    ...(standing === 'ranked' ? [] : [t(`standing.${standing}`)]),
    '',
    ...(claimed === null ? [] : [`${t('report.claimed')}: ${claimed}`]),
    ...(uncheckedScore === score ? [] : [`${t('report.unchecked')}: ${uncheckedScore}`]),
    `${t('results.score')}: ${score}${sum === String(score) ? '' : ` = ${sum}`}`,
    ...(changes.length > 0
      ? ['', t('report.changes'), ...changes.map((change) => `- ${translator.phraseText(change)}`)]
      : []),
    ...(findings.length > 0
      ? ['', ...findings.map((finding) => findingLine(withoutQuotedText(finding), translator))]
      : []),
    ...part(
      t('report.lost'),
      noted.filter(({ status }) => status !== 'ok'),
    ),
    ...part(
      t('report.remarks'),
      noted.filter(({ status }) => status === 'ok'),
    ),
    '',
  ].join('\n');
}

/** The same for one entry every time, and safe on every file system. */
export const safeFileName = (entrantKey: string): string => entrantKey.replace(/[^A-Za-z0-9-]+/g, '_').slice(0, 100);

/** A name for each key. Keys that differ only in what a file name cannot hold are numbered. */
export function fileNamesOf(entrantKeys: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  const names = new Map<string, string>();
  for (const key of entrantKeys.toSorted(compareText)) {
    let name = safeFileName(key);
    for (let number = 2; taken.has(name.toLowerCase()); number++) name = `${safeFileName(key)}.${number}`;
    taken.add(name.toLowerCase());
    names.set(key, name);
  }
  return names;
}

export interface Receipt {
  /** Empty where neither the mail nor the log gives an address. */
  to: string;
  heading: string;
  qsos: number;
  score: number;
  standing: EntrantReport['standing'];
  faults: Finding[];
}

/** It tells nothing of the cross-check: before the deadline, that would let an entrant correct the log from others' logs. */
export function receiptFor(entrant: Entrant): Receipt {
  const { entry, source, card } = entrant;
  const alone = checkLog(entrant);
  return {
    to:
      [source.sender, entry.station.email]
        .map((text) => /[\w.+-]+@[\w-]+(\.[\w-]+)+/.exec(text ?? '')?.[0])
        .find(Boolean) ?? '',
    heading: `${entry.station.call}, ${seriesById(entry.series).name}, ${entry.day}, ${classNameOf(entrant)}`,
    qsos: alone.card?.totals.validQsos ?? 0,
    score: alone.card?.score ?? 0,
    standing: standingOf({ ...entrant, card: alone.card ?? card }),
    faults: [...noticesFor(entrant), ...alone.findings.filter(({ severity }) => severity !== 'note')],
  };
}

export interface Mail {
  to: string;
  subject: string;
  body: string;
}

export function confirmationMail(
  { to, heading, qsos, score, standing, faults }: Receipt,
  translator: Translator,
): Mail {
  const { t } = translator;
  const lines = [t('receipt.body', { qsos, score }), ...(standing === 'ranked' ? [] : [t(`standing.${standing}`)]), ''];
  let told = 0;
  for (const line of faults.map((fault) => findingLine(fault, translator))) {
    if (lines.join('').length + line.length > MAX_MAIL_CHARACTERS) break;
    lines.push(line);
    told++;
  }
  if (faults.length === 0) lines.push(t('receipt.faultless'));
  else if (told < faults.length) lines.push(t('receipt.more', { count: faults.length - told }));
  return { to, subject: t('receipt.subject', { heading }), body: [...lines, '', '73'].join('\n') };
}
