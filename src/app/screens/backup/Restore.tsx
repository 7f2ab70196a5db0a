import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { seriesById } from '../../../contests';
import { type Restored, restoreBackup } from '../../../store/backup';
import type { LogChanges } from '../../../store/backup/outcome';
import { FileRejectedError } from '../../../texts/finding';
import { FilePicker } from '../../components/FilePicker';
import { Icon } from '../../components/Icon';
import { formatDay, formatLocalTime } from '../../shell/format';
import { describe, t } from '../../shell/language';

/** Of one kind of change in one log. */
const MAX_CALLS = 8;

interface Outcome extends Partial<Pick<Restored, 'changedLogs' | 'isBackupBehind' | 'undo'>> {
  text: string;
  tone?: 'warning' | 'error';
}

async function restore(file: File): Promise<Outcome> {
  try {
    const { logs, qsos, others, conflicts, madeAt, ...rest } = await restoreBackup(file);
    const counts = [
      logs > 0 && t('backup.logs', { count: logs }),
      qsos > 0 && t('app.qsos', { count: qsos }),
      others > 0 && t('backup.others', { count: others }),
    ].filter(Boolean);
    const text =
      counts.length > 0
        ? t('backup.restored', { file: file.name, time: formatLocalTime(madeAt), counts: counts.join(', ') })
        : t('backup.nothing-new', { file: file.name });
    if (conflicts > 0)
      return { ...rest, text: `${text} ${t('conflict.count', { count: conflicts })}`, tone: 'warning' };
    return counts.length > 0 ? { ...rest, text } : { text, isBackupBehind: rest.isBackupBehind };
  } catch (cause) {
    if (cause instanceof FileRejectedError) return { text: describe(cause.finding), tone: 'error' };
    throw cause;
  }
}

const callList = (calls: string[]): string =>
  calls.length > MAX_CALLS ? t('history.qsos', { count: calls.length }) : calls.join(', ');

function ChangedLog({ changes }: { changes: LogChanges }): JSX.Element {
  const { log, hasNewDetails } = changes;
  const kinds = (['added', 'edited', 'deleted'] as const).filter((kind) => changes[kind].length > 0);
  return (
    <div>
      <a href={`#/log/${log.id}/history`}>
        {seriesById(log.series).name} · {formatDay(log.day)}
      </a>
      {hasNewDetails && <p>{t('history.set-up')}</p>}
      {kinds.map((kind) => (
        <p key={kind}>{t(`history.${kind}`, { what: callList(changes[kind]) })}</p>
      ))}
    </div>
  );
}

export function Restore(): JSX.Element {
  const [outcome, setOutcome] = useState<Outcome>();
  const message = useRef<HTMLParagraphElement>(null);
  // On a phone the message and the conflicts start below the screen's edge.
  useEffect(() => message.current?.scrollIntoView({ block: 'start' }), [outcome]);
  const undo = async () => {
    await outcome?.undo?.();
    setOutcome({ text: t('backup.undone') });
  };
  return (
    <section class="card stack">
      <h2>{t('backup.restore-title')}</h2>
      <p class="muted">{t('backup.restore-explained')}</p>
      <FilePicker label={t('backup.restore')} onFiles={([file]) => file && restore(file).then(setOutcome)} />
      {outcome && (
        <p ref={message} style={{ scrollMarginTop: '72px' }} class={`notice ${outcome.tone ?? 'good'}`} role="alert">
          {outcome.text}
        </p>
      )}
      {outcome?.changedLogs?.map((changes) => (
        <ChangedLog key={changes.log.id} changes={changes} />
      ))}
      {outcome?.isBackupBehind && <p class="muted">{t('backup.way-back')}</p>}
      {outcome?.undo && (
        <button type="button" onClick={undo}>
          <Icon name="undo" /> {t('backup.undo')}
        </button>
      )}
    </section>
  );
}
