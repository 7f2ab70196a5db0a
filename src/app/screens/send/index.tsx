import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { loadRules } from '../../../contests';
import { type OutgoingFile, saveFiles } from '../../../device/files';
import { exportFiles } from '../../../export';
import { FORMAT_IDS, FORMATS, type FormatId } from '../../../formats';
import { listLogs, readQsos } from '../../../store/logs';
import type { OpenLog } from '../../../store/open-log';
import type { StoredLog } from '../../../store/records';
import { Choice } from '../../components/Field';
import { useLoaded } from '../../components/hooks';
import { LinkList, type LogScreenProps, Screen } from '../../components/Screen';
import { entryLabel, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { Deadline, Delivery } from './Delivery';
import { Faults, loadWarnings } from './Faults';

/** How many earlier logs are searched for the same file name. */
const MAX_EARLIER_LOGS = 12;

/** A practice file says so in its name, and so cannot pass for an entry. */
function filesOf(open: OpenLog, format: FormatId): OutgoingFile[] {
  const log = open.log.value;
  const files = exportFiles({ ...log, qsos: open.qsosToSend() }, open.scored.value.card.rules, format);
  return files.map(({ name, text }) => ({ name: log.isPractice ? `PRACTICE ${name}` : name, content: text }));
}

/** The files of earlier sessions may lie in Downloads, even where this browser does not remember saving them. */
async function earlierFileNames({ series, day }: StoredLog, format: FormatId): Promise<string[]> {
  const earlier = (await listLogs()).filter((log) => log.series === series && log.day < day && !log.isPractice);
  const names = earlier.slice(0, MAX_EARLIER_LOGS).map(async (log) => {
    const [{ sending }, qsos] = await Promise.all([loadRules(log), readQsos(log.id)]);
    return qsos.length > 0 && sending.formats.includes(format)
      ? sending.files(qsos, format).map(({ name }) => name)
      : [];
  });
  return (await Promise.all(names)).flat();
}

export default function Send({ open }: LogScreenProps): JSX.Element | null {
  const log = open.log.value;
  const scored = open.scored.value;
  const { card } = scored;
  const { formats, takesPaper } = card.rules.sending;
  const [format, setFormat] = useState(formats[0] ?? 'adif');
  const files = useMemo(() => filesOf(open, format), [scored, format]);
  const loaded = useLoaded(
    () => Promise.all([loadWarnings(open, format), earlierFileNames(log, format)]),
    [scored, format],
  );
  // The faults come first, and must not push a button away from under a finger.
  if (!loaded) return null;
  const [warnings, earlierNames] = loaded;
  const logPath = `/log/${log.id}`;
  const formatChoice = formats.length > 1 && (
    <Choice
      label={t('send.format')}
      value={format}
      options={formats.map((id) => [id, FORMATS[id].name])}
      onChange={setFormat}
    />
  );
  return (
    <Screen title={t('send.title')} back={logPath}>
      <p>
        <strong>{t('send.summary', { call: log.station.call, score: formatNumber(card.score) })}</strong>
        <br />
        <span class="muted">
          {entryLabel(card.rules)} · {t('app.qsos', { count: card.scoredQsos.length })}
        </span>
      </p>
      <Deadline open={open} />
      <Faults open={open} {...warnings} />
      <Delivery open={open} files={files} earlierNames={earlierNames} formatChoice={formatChoice}>
        <section class="card stack">
          <h2>{t('send.copies')}</h2>
          <div class="columns">
            {FORMAT_IDS.filter((id) => FORMATS[id].isOfferedAsCopy).map((id) => (
              <button key={id} type="button" onClick={() => saveFiles(filesOf(open, id))}>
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
      </Delivery>
    </Screen>
  );
}
