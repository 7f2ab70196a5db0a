import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { fixPhrase, type TimeFix, timeFixOf } from '../../../checking/fixes';
import { isPowerAssumed } from '../../../contests/checks';
import { sendingWarnings } from '../../../export';
import type { FormatId } from '../../../formats';
import { groupBy } from '../../../lib/lists';
import type { Qso } from '../../../radio/qso';
import { clockOf } from '../../../radio/time';
import { logsOn, withQsos } from '../../../store/logs';
import type { OpenEntry } from '../../../store/open-entries';
import type { StoredLog, StoredQso } from '../../../store/records';
import { type Finding, isError } from '../../../texts/finding';
import { asSentence } from '../../../texts/translator';
import { Icon } from '../../components/Icon';
import { isSameEntrant, siteQuestionOf } from '../../components/station/form';
import { type ParkedLine, parkedIn } from '../../components/use-parked';
import { formatNumber } from '../../shell/format';
import { describe, phraseText, remedy, t } from '../../shell/language';
import { doubtsOnTimes } from './time-fix';

/** More would push the file and the address far down. */
const FIRST_GROUPS = 5;

/** Findings on the whole log that its details cannot fix. */
const NOT_IN_DETAILS: Finding['code'][] = [
  'score-needs-extras',
  'too-few-stations',
  'no-qso-in-countries',
  'no-swiss-qso',
  'clock-ahead',
  'clock-behind',
];

export interface SendWarnings {
  findings: Finding[];
  parked: ParkedLine[];
  hasSecondLog: boolean;
}

export async function loadWarnings(open: OpenEntry, format: FormatId): Promise<SendWarnings> {
  const log = open.log.value;
  const { card } = open.scored.value;
  const isSecondLog = (other: StoredLog) =>
    other.id !== log.id &&
    !other.isPractice &&
    other.category === log.category &&
    isSameEntrant(other, log) &&
    // Each summit is an activation of its own.
    (!card.rules.asks.includes('summit') || other.station.summit === log.station.summit);
  const [findings, parked, others] = await Promise.all([
    // The advice needs the large country table. If that fails to load, the log can still be sent.
    import('../../../checking/advice').then(
      ({ findingsOn }) => findingsOn(card),
      () => card.findings,
    ),
    parkedIn(log.id),
    logsOn(log.day).then((logs) => withQsos(logs.filter(isSecondLog))),
  ]);
  const all = [
    ...doubtsOnTimes(open),
    ...findings,
    ...sendingWarnings({ ...log, qsos: open.qsos() }, card.rules, format),
  ];
  return {
    // A wrong clock comes first, because its fix settles other findings.
    findings: [...all.filter(timeFixOf), ...all.filter((finding) => !timeFixOf(finding))],
    parked,
    hasSecondLog: !log.isPractice && others.length > 0,
  };
}

const isAboutSites = ({ code }: Finding): boolean => code === 'two-own-sites';

/** After a move, the score that other programs arrive at is part of the same matter. */
function groupsOf(findings: Finding[]): [Finding, ...Finding[]][] {
  const sites = findings.find(isAboutSites);
  const subjectOf = (finding: Finding) => finding.qso ?? ((finding.code === 'score-needs-extras' && sites) || finding);
  return [...groupBy(findings, subjectOf).values()];
}

export const faultCount = ({ log }: OpenEntry, { findings, parked, hasSecondLog }: SendWarnings): number =>
  Number(siteQuestionOf(log.value) !== undefined) +
  groupsOf(findings).filter((group) => group.some(({ severity }) => severity !== 'note')).length +
  Number(hasSecondLog) +
  Number(parked.length > 0);

function SitesText({ findings: [sites, score] }: { findings: [Finding, ...Finding[]] }): JSX.Element {
  return (
    <p>
      {describe(sites)} {score && phraseText({ key: 'send.sites-score', values: score.values })}{' '}
      <span class="muted">{t('send.sites-named')}</span>
    </p>
  );
}

function TimeFixButton({ fix, onFix }: { fix: TimeFix; onFix(fix: TimeFix): void }): JSX.Element {
  // A second tap would shift the times twice.
  const [isUsed, setIsUsed] = useState(false);
  const apply = () => {
    setIsUsed(true);
    onFix(fix);
  };
  return (
    <button type="button" class="time-fix" disabled={isUsed} onClick={apply}>
      {phraseText(fixPhrase(fix))}
    </button>
  );
}

interface TimeFixProps {
  /** Only for the log's own entry, because another contest's hours say little about the clock. */
  onTimeFix?(fix: TimeFix): void;
}

/** The findings of one QSO, or one finding on the whole log. The first is the most serious. */
function FindingGroup({
  logId,
  findings,
  repeated,
  onTimeFix,
}: { logId: string; findings: [Finding, ...Finding[]]; repeated: Qso | undefined } & TimeFixProps): JSX.Element {
  const [{ qso, severity, code }] = findings;
  const timeFix = onTimeFix && timeFixOf(findings[0]);
  // Each error of a QSO states what the whole QSO would bring.
  const cost = Math.max(...findings.map((finding) => finding.cost ?? 0));
  return (
    <li class={severity}>
      <span role="img" aria-label={t(`app.${severity}`)}>
        <Icon name={severity} />
      </span>
      <div class="grow">
        {qso && <strong>{[qso.time !== null && clockOf(qso.time), qso.call].filter(Boolean).join(' · ')} </strong>}
        {cost > 0 && <span class="badge error">{t('app.costs', { points: formatNumber(cost) })}</span>}
        {repeated?.time && <p>{t('logger.dupe', { time: clockOf(repeated.time) })}</p>}
        {isAboutSites(findings[0]) ? (
          <SitesText findings={findings} />
        ) : (
          findings.map((finding, index) => (
            <p key={index}>
              {asSentence(describe(finding))}{' '}
              {findings.length === 1 && !timeFix && <span class="muted">{remedy(finding)}</span>}
            </p>
          ))
        )}
        {timeFix && <TimeFixButton key={JSON.stringify(timeFix)} fix={timeFix} onFix={onTimeFix} />}
      </div>
      {(qso || (severity !== 'note' && !timeFix && !NOT_IN_DETAILS.includes(code))) && (
        <a class="button" href={qso ? `#/log/${logId}?qso=${(qso as StoredQso).id}` : `#/log/${logId}/setup`}>
          {t('send.fix')}
        </a>
      )}
    </li>
  );
}

export function Faults({
  open,
  findings,
  parked,
  hasSecondLog,
  onTimeFix,
}: { open: OpenEntry } & SendWarnings & TimeFixProps): JSX.Element {
  const { id } = open.log.value;
  const { card } = open.scored.value;
  const [showsAll, setShowsAll] = useState(false);
  const groups = groupsOf(findings);
  const faults = faultCount(open, { findings, parked, hasSecondLog });
  const shown = showsAll ? groups : groups.slice(0, FIRST_GROUPS);
  return (
    <section class="card faults">
      <h2 class={`notice ${findings.some(isError) ? 'error' : faults > 0 ? 'warning' : 'good'}`}>
        {faults > 0 ? t('send.faults', { count: faults }) : t('send.no-faults')}
      </h2>
      {hasSecondLog && <p class="notice warning">{t('send.other-log')}</p>}
      {parked.length > 0 && (
        <p class="notice warning">{t('send.parked', { lines: parked.map(({ text }) => text).join(', ') })}</p>
      )}
      {groups.length > 0 && (
        <ul class="findings" aria-label={t('app.findings')}>
          {shown.map((group, index) => (
            <FindingGroup
              key={index}
              logId={id}
              findings={group}
              repeated={group[0].qso && card.scoredQsoFor(group[0].qso)?.repeats}
              onTimeFix={onTimeFix}
            />
          ))}
        </ul>
      )}
      {groups.length > shown.length && (
        <button type="button" onClick={() => setShowsAll(true)}>
          {t('app.show-more', { count: groups.length - shown.length })}
        </button>
      )}
      {isPowerAssumed(card.rules) && (
        <p class="row">
          <span class="grow muted">{t('finding.power-assumed', { power: 'HP' })}</span>
          <a class="button" href={`#/log/${id}/setup`}>
            {t('station.watts')}
          </a>
        </p>
      )}
    </section>
  );
}
