import type { JSX } from 'preact';
import { logsOn } from '../../../store/logs';
import type { OpenLog } from '../../../store/open-log';
import type { StoredLog, StoredQso } from '../../../store/records';
import { type Finding, isError } from '../../../texts/finding';
import { FindingList } from '../../components/FindingList';
import type { LogScreenProps } from '../../components/Screen';
import { isSameEntrant } from '../../components/station/form';
import { type ParkedLine, parkedIn } from '../../components/use-parked';
import { t } from '../../shell/language';

export interface SendWarnings {
  findings: Finding[];
  parked: ParkedLine[];
  hasSecondLog: boolean;
}

export async function loadWarnings(open: OpenLog): Promise<SendWarnings> {
  const log = open.log.value;
  const { card } = open.scored.value;
  const [findings, parked, logs] = await Promise.all([
    // The advice needs the large country table. If that fails to load, the log can still be sent.
    import('../../../checking/advice').then(
      ({ findingsOn }) => findingsOn(card, { now: Date.now() }),
      () => card.findings,
    ),
    parkedIn(log.id),
    logsOn(log.day),
  ]);
  const isSecondLog = (other: StoredLog) =>
    other.id !== log.id && !other.isPractice && other.category === log.category && isSameEntrant(other, log);
  return { findings, parked, hasSecondLog: !log.isPractice && logs.some(isSecondLog) };
}

export function Faults({ open, findings, parked, hasSecondLog }: LogScreenProps & SendWarnings): JSX.Element {
  const { id, power, station } = open.log.value;
  const faults = findings.filter(({ severity }) => severity !== 'note');
  const lacksPower = open.scored.value.card.rules.power === 'HP' && !power && !station.watts;
  const fixLink = ({ qso, severity }: Finding) =>
    (qso || severity !== 'note') && (
      <a class="button" href={qso ? `#/log/${id}?qso=${(qso as StoredQso).id}` : `#/log/${id}/setup`}>
        {t('send.fix')}
      </a>
    );
  return (
    <section class="card faults">
      <h2 class={`notice ${faults.some(isError) ? 'error' : faults.length > 0 ? 'warning' : 'good'}`}>
        {faults.length > 0 ? t('send.faults', { count: faults.length }) : t('send.no-faults')}
      </h2>
      {findings.length > 0 && <FindingList findings={findings} showsLines={false} action={fixLink} />}
      {lacksPower && (
        <p class="row">
          <span class="grow muted">{t('send.no-power', { power: 'HP' })}</span>
          <a class="button" href={`#/log/${id}/setup`}>
            {t('station.watts')}
          </a>
        </p>
      )}
      {hasSecondLog && <p class="notice warning">{t('send.other-log')}</p>}
      {parked.length > 0 && (
        <p class="notice warning">{t('send.parked', { lines: parked.map(({ text }) => text).join(', ') })}</p>
      )}
    </section>
  );
}
