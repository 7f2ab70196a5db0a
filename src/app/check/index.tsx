import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { onIncomingFiles } from '../../device/incoming-files';
import { formatNumber } from '../format';
import { t } from '../language';
import { Choice } from '../widgets/Field';
import { FindingList } from '../widgets/FindingList';
import { Icon } from '../widgets/Icon';
import { Screen } from '../widgets/Screen';
import { Account } from './Account';
import { Actions } from './Actions';
import { EntryChoice } from './EntryChoice';
import { Intake } from './Intake';
import { bench } from './link';
import { Mends } from './Mends';
import { QsoTable } from './QsoTable';
import type { Report } from './report';
import { Summary } from './Summary';
import { addFiles, chosenFile, chosenReport, keyOf, refused, reports } from './state';

const labelOf = ({ files, scoring }: Report): string =>
  [files.join(', '), scoring && formatNumber(scoring.score)].filter(Boolean).join(' · ');

function CheckedLogView({ report }: { report: Report }): JSX.Element {
  return (
    <div class="check-report">
      <div class="stack">
        <Summary report={report}>
          <EntryChoice report={report} />
        </Summary>
        <Mends report={report} />
        <Actions report={report} />
        <Account report={report} />
      </div>
      <div class="stack">
        {report.findings.length > 0 && (
          <section class="card">
            <h2>{t('app.findings')}</h2>
            <FindingList findings={report.findings} />
          </section>
        )}
        <QsoTable
          count={report.qsoCount}
          source={report}
          load={(from, count) => bench.rows(keyOf(report), from, count)}
        />
      </div>
    </div>
  );
}

export default function Check(): JSX.Element {
  useEffect(() => onIncomingFiles(addFiles), []);
  const report = chosenReport.value;
  return (
    <Screen title={t('check.title')} wide>
      <Intake onFiles={addFiles} multiple refused={refused.value}>
        {!report && (
          <>
            <Icon name="file" />
            <h2>{t('check.invitation')}</h2>
            <p class="muted">{t('check.introduction')}</p>
          </>
        )}
      </Intake>
      {report && reports.value.length > 1 && (
        <Choice
          label={t('check.logs', { count: reports.value.length })}
          value={keyOf(report)}
          options={reports.value.map((each) => [keyOf(each), labelOf(each)])}
          onChange={(file) => {
            chosenFile.value = file;
          }}
        />
      )}
      {report && <CheckedLogView key={keyOf(report)} report={report} />}
    </Screen>
  );
}
