import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findingsOn } from '../../checking/advice';
import { exportFiles } from '../../checking/export';
import type { FormatId } from '../../contests/rule-set';
import { saveFile } from '../../device/files';
import type { TextFile } from '../../device/share';
import { FORMAT_NAMES } from '../../formats/write';
import { loadCountries } from '../../radio/country';
import { type Finding, isError } from '../../radio/finding';
import type { OpenLog } from '../../store/open-log';
import type { StoredQso } from '../../store/records';
import { entryLabel } from '../entry-label';
import { formatNumber } from '../format';
import { t } from '../language';
import { parkedIn } from '../logger/use-parked';
import type { LogScreenProps } from '../screens';
import { Choice } from '../widgets/Field';
import { FindingList } from '../widgets/FindingList';
import { LinkList } from '../widgets/LinkList';
import { Screen } from '../widgets/Screen';
import { useLoaded } from '../widgets/use-loaded';
import { Delivery } from './Delivery';
import { SentMark } from './SentMark';

/** A practice file says so in its name, and so cannot pass for an entry. */
function filesOf(open: OpenLog, format: FormatId): TextFile[] {
  const log = open.log.value;
  const files = exportFiles({ ...log, qsos: open.qsos() }, log, format);
  return log.isPractice ? files.map((file) => ({ ...file, name: `PRACTICE ${file.name}` })) : files;
}

export default function Send({ open }: LogScreenProps): JSX.Element {
  const log = open.log.value;
  const { card } = open.scored.value;
  const { formats, takesPaper } = card.rules.sending;
  const [format, setFormat] = useState(formats[0] ?? 'adif');
  const logPath = `/log/${log.id}`;
  return (
    <Screen title={t('send.title')} back={logPath}>
      <p>
        <strong>{t('send.summary', { call: log.station.call, score: formatNumber(card.score) })}</strong>
        <br />
        <span class="muted">
          {entryLabel(card.rules)} · {t('app.qsos', { count: card.verdicts.length })}
        </span>
      </p>
      <Faults open={open} />
      <section class="card stack">
        <h2>{t('send.file')}</h2>
        {formats.length > 1 && (
          <Choice
            label={t('send.format')}
            value={format}
            options={formats.map((id) => [id, FORMAT_NAMES[id]])}
            onChange={setFormat}
          />
        )}
        <Delivery open={open} files={filesOf(open, format)} />
      </section>
      {!log.isPractice && <SentMark open={open} />}
      <section class="card stack">
        <h2>{t('send.copies')}</h2>
        <div class="columns">
          {(['adif', 'sota'] as const).map((id) => (
            <button
              key={id}
              type="button"
              onClick={() => {
                for (const { name, text } of filesOf(open, id)) saveFile(name, text);
              }}
            >
              {FORMAT_NAMES[id]}
            </button>
          ))}
        </div>
      </section>
      <LinkList
        links={[
          [`${logPath}/print`, 'print', t(takesPaper ? 'send.paper' : 'logger.print')],
          ['/backup', 'save', t('home.backup')],
        ]}
      />
    </Screen>
  );
}

function Faults({ open }: LogScreenProps): JSX.Element | null {
  const { id, power, station } = open.log.value;
  const scored = open.scored.value;
  const checked = useLoaded(async () => {
    await loadCountries();
    return { findings: findingsOn(scored.card, { now: Date.now() }), parked: await parkedIn(id) };
  }, [scored]);
  if (!checked) return null;
  const { findings, parked } = checked;
  const faults = findings.filter(({ severity }) => severity !== 'note');
  const lacksPower = scored.card.rules.power === 'HP' && !power && !station.watts;
  const mendLink = ({ qso, severity }: Finding) =>
    (qso || severity !== 'note') && (
      <a class="button" href={qso ? `#/log/${id}?qso=${(qso as StoredQso).id}` : `#/log/${id}/setup`}>
        {t('send.mend')}
      </a>
    );
  return (
    <section class="card">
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
      {parked.length > 0 && (
        <p class="notice warning">{t('send.parked', { lines: parked.map(({ text }) => text).join(', ') })}</p>
      )}
    </section>
  );
}
