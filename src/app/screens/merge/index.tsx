import type { JSX } from 'preact';
import { useCallback, useMemo, useState } from 'preact/hooks';
import { qsoRow } from '../../../checking/qso-row';
import type { RejectedFile } from '../../../intake/files';
import { baseCall } from '../../../radio/call-sign';
import { Scorecard } from '../../../scoring/scorecard';
import type { OpenLog } from '../../../store/open-log';
import { Toggle } from '../../components/Choice';
import { LogPicker } from '../../components/checker/LogPicker';
import { QsoTable } from '../../components/checker/QsoTable';
import { FindingList } from '../../components/FindingList';
import { Icon } from '../../components/Icon';
import { Screen } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import type { MergePreview } from '../../workers/checker-service';
import { checker, withProgress } from '../../workers/client';

function MergeDetails({ open, preview }: { open: OpenLog; preview: MergePreview }): JSX.Element {
  const [takesElsewhere, setTakesElsewhere] = useState(false);
  const [isAdding, setAdding] = useState(false);
  const { card } = open.scored.value;
  const { id, station } = open.log.value;
  const qsos = useMemo(
    () => (takesElsewhere ? [...preview.fresh, ...preview.elsewhere] : preview.fresh),
    [preview, takesElsewhere],
  );
  const merged = useMemo(() => new Scorecard(card.rules, [...open.qsos(), ...qsos]), [open, qsos]);
  const count = qsos.length;
  const add = async () => {
    setAdding(true);
    const undo = await open.addAll(qsos);
    go(`/log/${id}`, { replace: true });
    toast(t('merge.added', { count }), undo);
  };
  return (
    <>
      <section class="card stack">
        <h2 class="check-file">{preview.file}</h2>
        {preview.call && baseCall(preview.call) !== baseCall(station.call) && (
          <p class="notice warning">{t('merge.other-call', { call: preview.call })}</p>
        )}
        <p role="status">
          {t('merge.counts', {
            fresh: preview.fresh.length,
            known: preview.knownCount,
            elsewhere: preview.elsewhereCount,
          })}
        </p>
        {preview.elsewhere.length > 0 && (
          <Toggle label={t('merge.take-elsewhere')} checked={takesElsewhere} onChange={setTakesElsewhere} />
        )}
        {count > 0 && (
          <>
            <p class="muted">
              {t('merge.score', { before: formatNumber(card.score), after: formatNumber(merged.score) })}
            </p>
            <button type="button" class="primary" disabled={isAdding} onClick={add}>
              {t('merge.add', { count })}
            </button>
          </>
        )}
        {preview.findings.length > 0 && <FindingList findings={preview.findings} />}
      </section>
      <QsoTable
        count={count}
        source={merged}
        load={async (from, size) => qsos.slice(from, from + size).map((qso) => qsoRow(qso, merged.scoredQsoFor(qso)))}
      />
    </>
  );
}

export default function Merge({ open }: { open: OpenLog }): JSX.Element {
  const [outcome, setOutcome] = useState<MergePreview | RejectedFile>();
  const take = useCallback(
    ([file]: File[]) =>
      file && withProgress(async () => setOutcome(await checker().previewMerge(file, open.log.value, open.qsos()))),
    [open],
  );
  const preview = outcome && 'fresh' in outcome ? outcome : undefined;
  return (
    <Screen title={t('merge.title')} back={`/log/${open.log.value.id}`}>
      <LogPicker onFiles={take} rejected={outcome && 'finding' in outcome ? [outcome] : []}>
        {!preview && (
          <>
            <Icon name="plus" />
            <h2>{t('merge.invitation')}</h2>
            <p class="muted">{t('merge.introduction')}</p>
          </>
        )}
      </LogPicker>
      {preview && <MergeDetails key={preview.file} open={open} preview={preview} />}
    </Screen>
  );
}
