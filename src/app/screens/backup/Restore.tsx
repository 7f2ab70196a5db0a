import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { restoreBackup } from '../../../store/backup';
import type { Undo } from '../../../store/records';
import { FileRejectedError } from '../../../texts/finding';
import { FilePicker } from '../../components/FilePicker';
import { Icon } from '../../components/Icon';
import { describe, t } from '../../shell/language';

interface Outcome {
  text: string;
  tone?: 'warning' | 'error';
  undo?: Undo;
}

async function restore(file: File): Promise<Outcome> {
  try {
    const { logs, qsos, others, conflicts, undo } = await restoreBackup(file);
    if (logs + qsos + others + conflicts === 0) return { text: t('backup.nothing-new', { file: file.name }) };
    const restored = t('backup.restored', { file: file.name, logs, qsos, others });
    if (conflicts === 0) return { text: restored, undo };
    return { text: `${restored} ${t('conflict.count', { count: conflicts })}`, tone: 'warning', undo };
  } catch (cause) {
    if (cause instanceof FileRejectedError) return { text: describe(cause.finding), tone: 'error' };
    throw cause;
  }
}

export function Restore(): JSX.Element {
  const [outcome, setOutcome] = useState<Outcome>();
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
        <p class={`notice ${outcome.tone ?? 'good'}`} role="alert">
          {outcome.text}
        </p>
      )}
      {outcome?.undo && (
        <button type="button" onClick={undo}>
          <Icon name="undo" /> {t('backup.undo')}
        </button>
      )}
    </section>
  );
}
