import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TextFile } from '../../../device/files';
import { saveFile } from '../../../device/files';
import { exportFiles } from '../../../export';
import { FORMAT_IDS, FORMATS, type FormatId } from '../../../formats';
import type { OpenLog } from '../../../store/open-log';
import { Choice } from '../../components/Field';
import { useLoaded } from '../../components/hooks';
import type { LogScreenProps } from '../../components/Screen';
import { LinkList, Screen } from '../../components/Screen';
import { entryLabel, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { Delivery, SentMark } from './Delivery';
import { Faults, loadWarnings } from './Faults';

/** A practice file says so in its name, and so cannot pass for an entry. */
function filesOf(open: OpenLog, format: FormatId): TextFile[] {
  const log = open.log.value;
  const files = exportFiles({ ...log, qsos: open.qsos() }, open.scored.value.card.rules, format);
  return log.isPractice ? files.map((file) => ({ ...file, name: `PRACTICE ${file.name}` })) : files;
}

export default function Send({ open }: LogScreenProps): JSX.Element | null {
  const log = open.log.value;
  const { card } = open.scored.value;
  const { formats, takesPaper } = card.rules.sending;
  const [format, setFormat] = useState(formats[0] ?? 'adif');
  const warnings = useLoaded(() => loadWarnings(open), [open.scored.value]);
  // The faults come first, and must not push a button away from under a finger.
  if (!warnings) return null;
  const logPath = `/log/${log.id}`;
  return (
    <Screen title={t('send.title')} back={logPath}>
      <p>
        <strong>{t('send.summary', { call: log.station.call, score: formatNumber(card.score) })}</strong>
        <br />
        <span class="muted">
          {entryLabel(card.rules)} · {t('app.qsos', { count: card.scoredQsos.length })}
        </span>
      </p>
      <Faults open={open} {...warnings} />
      <section class="card stack">
        <h2>{t('send.file')}</h2>
        {formats.length > 1 && (
          <Choice
            label={t('send.format')}
            value={format}
            options={formats.map((id) => [id, FORMATS[id].name])}
            onChange={setFormat}
          />
        )}
        <Delivery open={open} files={filesOf(open, format)} />
      </section>
      {!log.isPractice && <SentMark open={open} />}
      <section class="card stack">
        <h2>{t('send.copies')}</h2>
        <div class="columns">
          {FORMAT_IDS.filter((id) => FORMATS[id].isOfferedAsCopy).map((id) => (
            <button
              key={id}
              type="button"
              onClick={() => {
                for (const { name, text } of filesOf(open, id)) saveFile(name, text);
              }}
            >
              {FORMATS[id].name}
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
