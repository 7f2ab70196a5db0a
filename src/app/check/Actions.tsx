import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FormatId } from '../../contests/rule-set';
import { saveFile } from '../../device/files';
import { FORMAT_NAMES } from '../../formats/write';
import { t } from '../language';
import { Choice } from '../widgets/Field';
import { FindingList } from '../widgets/FindingList';
import { Icon } from '../widgets/Icon';
import { progress } from '../widgets/Progress';
import { Sheet } from '../widgets/Sheet';
import { useLoaded } from '../widgets/use-loaded';
import { bench } from './link';
import type { Report } from './report';
import { adopt, keyOf } from './state';

const FORMATS = Object.entries(FORMAT_NAMES) as [FormatId, string][];

function SaveSheet({ report, onClose }: { report: Report; onClose(): void }): JSX.Element {
  const [format, setFormat] = useState(report.scoring?.wantedFormat ?? report.format);
  const written = useLoaded(() => bench.write(keyOf(report), format), [report, format]);
  return (
    <Sheet title={t('check.save-as')} onClose={onClose}>
      <Choice label={t('check.format')} value={format} options={FORMATS} onChange={setFormat} />
      {written && written.losses.length > 0 && <FindingList findings={written.losses} />}
      {written?.files.map(({ name, text }) => (
        <button key={name} type="button" class="primary check-file" onClick={() => saveFile(name, text)}>
          <Icon name="save" />
          {name}
        </button>
      ))}
    </Sheet>
  );
}

export function Actions({ report }: { report: Report }): JSX.Element {
  const [isSaving, setSaving] = useState(false);
  const isBusy = progress.value !== null;
  return (
    <div class="check-actions">
      {report.scoring && (
        <>
          <button
            type="button"
            class={report.scoring.mends.length > 0 ? 'whole' : 'whole primary'}
            disabled={isBusy}
            onClick={() => adopt(report, '/send')}
          >
            <Icon name="send" />
            {t('check.send')}
          </button>
          <button type="button" disabled={isBusy} onClick={() => adopt(report, '')}>
            {t('check.edit')}
          </button>
        </>
      )}
      <button type="button" onClick={() => setSaving(true)}>
        {t('check.save-as')}
      </button>
      {isSaving && <SaveSheet report={report} onClose={() => setSaving(false)} />}
    </div>
  );
}
