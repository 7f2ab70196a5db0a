import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { saveFile } from '../../../device/files';
import { FORMAT_IDS, FORMATS, isWritable } from '../../../formats';
import { Choice } from '../../components/Choice';
import { Dialog } from '../../components/Dialog';
import { FindingList } from '../../components/FindingList';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { t } from '../../shell/language';
import { checker, progress } from '../../workers/client';
import type { LogSummary } from '../../workers/log-summary';
import { importAsOwnLog, keyOf } from './state';

const FORMAT_OPTIONS = FORMAT_IDS.map((id) => [id, FORMATS[id].name] as const);

function SaveDialog({ summary, onClose }: { summary: LogSummary; onClose(): void }): JSX.Element {
  const [format, setFormat] = useState(
    summary.scoring?.wantedFormat ?? (isWritable(summary.format) ? summary.format : 'adif'),
  );
  const written = useLoaded(() => checker().write(keyOf(summary), format), [summary, format]);
  return (
    <Dialog title={t('check.save-as')} onClose={onClose}>
      <Choice label={t('check.format')} value={format} options={FORMAT_OPTIONS} onChange={setFormat} />
      {written && written.losses.length > 0 && <FindingList findings={written.losses} />}
      {written?.files.map(({ name, text }) => (
        <button key={name} type="button" class="primary check-file" onClick={() => saveFile(name, text)}>
          <Icon name="save" />
          {name}
        </button>
      ))}
    </Dialog>
  );
}

export function Actions({ summary }: { summary: LogSummary }): JSX.Element | null {
  const [isSaving, setSaving] = useState(false);
  if (!summary.scoring && summary.format === 'notes') return null;
  const isBusy = progress.value !== null;
  return (
    <div class="check-actions">
      {summary.scoring && (
        <>
          <button
            type="button"
            class={summary.scoring.fixes.length + summary.missing.length > 0 ? 'whole' : 'whole primary'}
            disabled={isBusy}
            onClick={() => importAsOwnLog(summary, '/send')}
          >
            <Icon name="send" />
            {t('check.send')}
          </button>
          <button type="button" disabled={isBusy} onClick={() => importAsOwnLog(summary, '')}>
            {t('check.edit')}
          </button>
        </>
      )}
      <button type="button" onClick={() => setSaving(true)}>
        {t('check.save-as')}
      </button>
      {isSaving && <SaveDialog summary={summary} onClose={() => setSaving(false)} />}
    </div>
  );
}
