import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { exportFiles } from '../../checking/export';
import type { FormatId } from '../../contests/rule-set';
import { saveFile } from '../../device/files';
import type { TextFile } from '../../device/share';
import { FORMAT_NAMES } from '../../formats/write';
import type { OpenLog } from '../../store/open-log';
import { entryLabel } from '../entry-label';
import { formatNumber } from '../format';
import { t } from '../language';
import type { LogScreenProps } from '../screens';
import { Choice } from '../widgets/Field';
import { LinkList } from '../widgets/LinkList';
import { Screen } from '../widgets/Screen';
import { useLoaded } from '../widgets/use-loaded';
import { Delivery } from './Delivery';
import { doubtsAbout, Faults } from './Faults';
import { SentMark } from './SentMark';

/** A practice file says so in its name, and so cannot pass for an entry. */
function filesOf(open: OpenLog, format: FormatId): TextFile[] {
  const log = open.log.value;
  const files = exportFiles({ ...log, qsos: open.qsos() }, log, format);
  return log.isPractice ? files.map((file) => ({ ...file, name: `PRACTICE ${file.name}` })) : files;
}

export default function Send({ open }: LogScreenProps): JSX.Element | null {
  const log = open.log.value;
  const { card } = open.scored.value;
  const { formats, takesPaper } = card.rules.sending;
  const [format, setFormat] = useState(formats[0] ?? 'adif');
  const doubts = useLoaded(() => doubtsAbout(open), [open.scored.value]);
  // The faults come first, and must not push a button away from under a finger.
  if (!doubts) return null;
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
      <Faults open={open} {...doubts} />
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
