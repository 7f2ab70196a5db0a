import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { seriesById } from '../../../contests';
import { onIncomingFiles } from '../../../device/files';
import { READABLE_NAMES } from '../../../formats';
import { Choice } from '../../components/Choice';
import { LogPicker } from '../../components/checker/LogPicker';
import { QsoTable } from '../../components/checker/QsoTable';
import { FindingList } from '../../components/FindingList';
import { Icon } from '../../components/Icon';
import { Screen } from '../../components/Screen';
import { formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { checker } from '../../workers/client';
import type { LogSummary } from '../../workers/log-summary';
import { Actions } from './Actions';
import { ClaimDifferences } from './ClaimDifferences';
import { EntryChoice } from './EntryChoice';
import { Fixes } from './Fixes';
import { Questions } from './Questions';
import { SummaryCard } from './SummaryCard';
import { addFiles, checkAgainIfContestsChanged, chosenFile, chosenSummary, keyOf, rejected, summaries } from './state';

/** A made-up SwAC log in which one canton is missing. */
const EXAMPLE = `[REG1TEST;1]
TName=SwAC
PCall=HB9XYZ/P
PWWLo=JN47FB
PExch=SZ
PSect=2HB LP
PBand=144 MHz
CToSc=1161
[QSORecords;3]
240806;1702;HB9QAA;1;59;001;59;011;;JN45LW;131;;;;
240806;1709;HB9QAB;1;59;002;59;004;BE;JN37MD;108;;;;
240806;1715;DL1QAC;1;59;003;59;020;;JN48OM;172;;;;`;

/** What tells the entries of one file apart comes first, because a phone cuts the rest off. */
function labelOf({ files, call, findings, scoring }: LogSummary): string {
  if (!scoring) return files.join(', ');
  const { day, series } = scoring.entry;
  const isPart = findings.some(({ code }) => code === 'file-split');
  return [...(isPart ? [day, seriesById(series).name, call] : [files.join(', ')]), formatNumber(scoring.score)]
    .filter(Boolean)
    .join(' · ');
}

function CheckedLogView({ summary }: { summary: LogSummary }): JSX.Element {
  const faults = summary.findings.filter(({ severity }) => severity !== 'note');
  const notes = summary.findings.filter(({ severity }) => severity === 'note');
  return (
    <div class="check-report">
      <div class="stack">
        <SummaryCard summary={summary}>
          <EntryChoice summary={summary} />
        </SummaryCard>
        <Questions summary={summary} />
        <Fixes summary={summary} />
        <Actions summary={summary} />
        <ClaimDifferences summary={summary} />
      </div>
      <div class="stack">
        {faults.length > 0 && (
          <section class="card">
            <h2>{t('app.findings')}</h2>
            <FindingList findings={faults} />
          </section>
        )}
        {notes.length > 0 && (
          <details class="card" open={faults.length === 0}>
            <summary>{t('check.notes', { count: notes.length })}</summary>
            <FindingList findings={notes} />
          </details>
        )}
        {(summary.scoring || summary.format !== 'notes') && (
          <QsoTable
            count={summary.qsoCount}
            source={summary}
            load={(from, count) => checker().rows(keyOf(summary), from, count)}
          />
        )}
      </div>
    </div>
  );
}

export default function Check(): JSX.Element {
  useEffect(() => onIncomingFiles(addFiles), []);
  useEffect(checkAgainIfContestsChanged, []);
  const summary = chosenSummary.value;
  return (
    <Screen title={t('check.title')} wide>
      <LogPicker onFiles={addFiles} multiple rejected={rejected.value}>
        {!summary && (
          <>
            <Icon name="file" />
            <h2>{t('check.invitation')}</h2>
            <p class="muted">{t('check.introduction', { formats: READABLE_NAMES })}</p>
          </>
        )}
      </LogPicker>
      {!summary && (
        <button type="button" onClick={() => addFiles([new File([EXAMPLE], '2HB HB9XYZ.EDI')])}>
          {t('check.example')}
        </button>
      )}
      {summary && summaries.value.length > 1 && (
        <Choice
          label={t('check.logs', { count: summaries.value.length })}
          value={keyOf(summary)}
          options={summaries.value.map((each) => [keyOf(each), labelOf(each)])}
          onChange={(file) => {
            chosenFile.value = file;
          }}
        />
      )}
      {summary && <CheckedLogView key={keyOf(summary)} summary={summary} />}
    </Screen>
  );
}
