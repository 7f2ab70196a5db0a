import type { JSX } from 'preact';
import { findingsOn } from '../../checking/advice';
import { loadCountries } from '../../radio/country';
import { type Finding, isError } from '../../radio/finding';
import { logsOn } from '../../store/logs';
import type { OpenLog } from '../../store/open-log';
import type { StoredLog, StoredQso } from '../../store/records';
import { t } from '../language';
import { type ParkedLine, parkedIn } from '../logger/use-parked';
import type { LogScreenProps } from '../screens';
import { isSameEntrant } from '../start-log';
import { FindingList } from '../widgets/FindingList';

export interface Doubts {
  findings: Finding[];
  parked: ParkedLine[];
  hasTwin: boolean;
}

export async function doubtsAbout(open: OpenLog): Promise<Doubts> {
  const log = open.log.value;
  const { card } = open.scored.value;
  const [findings, parked, logs] = await Promise.all([
    // Without the country table there is less advice, but the log can still be sent.
    loadCountries().then(
      () => findingsOn(card, { now: Date.now() }),
      () => card.findings,
    ),
    parkedIn(log.id),
    logsOn(log.day),
  ]);
  const isTwin = (other: StoredLog) =>
    other.id !== log.id && !other.isPractice && other.category === log.category && isSameEntrant(other, log);
  return { findings, parked, hasTwin: !log.isPractice && logs.some(isTwin) };
}

export function Faults({ open, findings, parked, hasTwin }: LogScreenProps & Doubts): JSX.Element {
  const { id, power, station } = open.log.value;
  const faults = findings.filter(({ severity }) => severity !== 'note');
  const lacksPower = open.scored.value.card.rules.power === 'HP' && !power && !station.watts;
  const mendLink = ({ qso, severity }: Finding) =>
    (qso || severity !== 'note') && (
      <a class="button" href={qso ? `#/log/${id}?qso=${(qso as StoredQso).id}` : `#/log/${id}/setup`}>
        {t('send.mend')}
      </a>
    );
  return (
    <section class="card faults">
      <h2 class={`notice ${faults.some(isError) ? 'error' : faults.length > 0 ? 'warning' : 'good'}`}>
        {faults.length > 0 ? t('send.faults', { count: faults.length }) : t('send.no-faults')}
      </h2>
      {findings.length > 0 && <FindingList findings={findings} showsLines={false} action={mendLink} />}
      {lacksPower && (
        <p class="row">
          <span class="grow muted">{t('send.no-power', { power: 'HP' })}</span>
          <a class="button" href={`#/log/${id}/setup`}>
            {t('station.watts')}
          </a>
        </p>
      )}
      {hasTwin && <p class="notice warning">{t('send.other-log')}</p>}
      {parked.length > 0 && (
        <p class="notice warning">{t('send.parked', { lines: parked.map(({ text }) => text).join(', ') })}</p>
      )}
    </section>
  );
}
