import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sendingWarnings } from '../../../export';
import type { FormatId } from '../../../formats';
import { groupBy } from '../../../lib/lists';
import { clockOf } from '../../../radio/time';
import { logsOn, withQsos } from '../../../store/logs';
import type { OpenEntry } from '../../../store/open-entries';
import type { StoredLog, StoredQso } from '../../../store/records';
import { type Finding, isError } from '../../../texts/finding';
import { Icon } from '../../components/Icon';
import { isSameEntrant } from '../../components/station/form';
import { lacksPower } from '../../components/station/StartWarnings';
import { type ParkedLine, parkedIn } from '../../components/use-parked';
import { formatNumber } from '../../shell/format';
import { describe, remedy, t } from '../../shell/language';

/** More would push the file and the address far down. */
const FIRST_GROUPS = 5;

/** Findings on the whole log that its details cannot fix. */
const NOT_IN_DETAILS: Finding['code'][] = ['score-needs-extras', 'too-few-stations', 'no-qso-in-countries'];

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
  return {
    findings: [...findings, ...sendingWarnings({ ...log, qsos: open.qsos() }, card.rules, format)],
    parked,
    hasSecondLog: !log.isPractice && others.length > 0,
  };
}

const groupsOf = (findings: Finding[]) => [...groupBy(findings, (finding) => finding.qso ?? finding).values()];

export const faultCount = ({ findings, parked, hasSecondLog }: SendWarnings): number =>
  groupsOf(findings).filter((group) => group.some(({ severity }) => severity !== 'note')).length +
  Number(hasSecondLog) +
  Number(parked.length > 0);

/** The findings of one QSO, or one finding on the whole log. The first is the most serious. */
function FindingGroup({ logId, findings }: { logId: string; findings: [Finding, ...Finding[]] }): JSX.Element {
  const [{ qso, severity, code }] = findings;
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
        {findings.map((finding, index) => (
          <p key={index}>
            {describe(finding)} {findings.length === 1 && <span class="muted">{remedy(finding)}</span>}
          </p>
        ))}
      </div>
      {(qso || (severity !== 'note' && !NOT_IN_DETAILS.includes(code))) && (
        <a class="button" href={qso ? `#/log/${logId}?qso=${(qso as StoredQso).id}` : `#/log/${logId}/setup`}>
          {t('send.fix')}
        </a>
      )}
    </li>
  );
}

export function Faults({ open, findings, parked, hasSecondLog }: { open: OpenEntry } & SendWarnings): JSX.Element {
  const { id } = open.log.value;
  const [showsAll, setShowsAll] = useState(false);
  const groups = groupsOf(findings);
  const faults = faultCount({ findings, parked, hasSecondLog });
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
            <FindingGroup key={index} logId={id} findings={group} />
          ))}
        </ul>
      )}
      {groups.length > shown.length && (
        <button type="button" onClick={() => setShowsAll(true)}>
          {t('app.show-more', { count: groups.length - shown.length })}
        </button>
      )}
      {lacksPower(open.scored.value.card.rules) && (
        <p class="row">
          <span class="grow muted">{t('send.no-power', { power: 'HP' })}</span>
          <a class="button" href={`#/log/${id}/setup`}>
            {t('station.watts')}
          </a>
        </p>
      )}
    </section>
  );
}
