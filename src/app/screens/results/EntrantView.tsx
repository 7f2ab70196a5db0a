import type { JSX } from 'preact';
import { ALL_SERIES } from '../../../contests';
import { mailLink, saveFile } from '../../../device/files';
import type { Action } from '../../../results/actions';
import type { AttentionItem } from '../../../results/attention/item';
import type { Decisions } from '../../../results/decisions';
import type { EntrantReport } from '../../../results/entrant-report';
import { confirmationMail, reportText, safeFileName } from '../../../results/publish/messages';
import { className } from '../../../results/publish/tables';
import { Choice, Toggle } from '../../components/Choice';
import { FindingList } from '../../components/FindingList';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { formatDay, formatNumber } from '../../shell/format';
import { phraseText, t, translator } from '../../shell/language';
import { resultsService } from '../../workers/client';
import type { EntrantDetails } from '../../workers/results-service';
import { AttentionList } from './AttentionList';
import { QsoResults } from './QsoResults';
import { decide, decideWithUndo, overview, removeFiles, undoDecision } from './state';
import { Versions } from './Versions';

function Scores({ report: { claimed, uncheckedScore, score } }: { report: EntrantReport }): JSX.Element {
  const figures = [
    ['report.claimed', claimed],
    ['report.unchecked', uncheckedScore],
    ['results.score', score],
  ] as const;
  return (
    <dl class="manager-scores">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt class="muted">{t(name)}</dt>
          <dd>{value === null ? '–' : formatNumber(value)}</dd>
        </div>
      ))}
    </dl>
  );
}

function EntryDecisions({ details }: { details: EntrantDetails }): JSX.Element {
  const { report, decisionsId, decisions, categories, hasLateFile, filedAs, fileKey, movedTo } = details;
  const change = (part: Decisions) => decide(decisionsId, () => part);
  const move = (series: string) => decide(filedAs, () => ({ series: series || undefined }), fileKey);
  const powerClasses = categories.find(({ id }) => id === report.category)?.powerClasses ?? [];
  // The class may come from a decision for the whole year, which only its undo takes back.
  const undoPower = details.fixes.applied.find(({ label }) => label.key === 'change.power')?.changes ?? {};
  const asLogged = ['', t('manager.as-logged')] as const;
  return (
    <div class="manager-decisions">
      <Choice
        label={t('check.contest')}
        value={movedTo ?? ''}
        options={[asLogged, ...ALL_SERIES.map(({ id, name }) => [id, name] as const)]}
        onChange={move}
      />
      <Choice
        label={t('results.category')}
        value={decisions.category ?? ''}
        options={[asLogged, ...categories.map(({ id, label }) => [id, phraseText(label)] as const)]}
        onChange={(category) => change({ category: category || undefined })}
      />
      {powerClasses.length > 0 && (
        <Choice
          label={t('setup.power-class')}
          value={decisions.power ?? ''}
          options={[asLogged, ...powerClasses.map((power) => [power, power] as const)]}
          onChange={(power) => (power ? change({ power }) : undoDecision(undoPower))}
        />
      )}
      <Toggle
        label={t('manager.check-log')}
        checked={report.entry.isCheckLog}
        onChange={(isCheckLog) => change({ isCheckLog })}
      />
      {hasLateFile && (
        <Toggle
          label={t('manager.accept-late')}
          checked={decisions.acceptsLate}
          onChange={(acceptsLate) => change({ acceptsLate })}
        />
      )}
    </div>
  );
}

function Fixes({ details: { fixes, fileKey } }: { details: EntrantDetails }): JSX.Element | null {
  const part = (title: string, actions: Action[], button: string, apply: typeof decideWithUndo) =>
    actions.length > 0 && (
      <div>
        <h3>{title}</h3>
        <ul class="findings" aria-label={title}>
          {actions.map(({ label, changes }, index) => (
            <li key={index}>
              <p class="grow">{phraseText(label)}</p>
              <button type="button" onClick={() => apply(changes, fileKey)}>
                {button}
              </button>
            </li>
          ))}
        </ul>
      </div>
    );
  return (
    <>
      {part(t('check.fixes'), fixes.offered, t('check.fix'), decideWithUndo)}
      {part(t('report.changes'), fixes.applied, t('app.undo'), undoDecision)}
    </>
  );
}

interface Props {
  entrantKey: string;
  attention: AttentionItem[];
  onBack(): void;
}

export function EntrantView({ entrantKey, attention, onBack }: Props): JSX.Element | null {
  const details = useLoaded(() => resultsService().details(entrantKey), [entrantKey, overview.value]);
  if (!details) return null;
  const { report, receipt } = details;
  const hasVersions = details.versions.length > 1;
  const { to, subject, body } = confirmationMail(receipt, translator.value);
  const saveReport = () => saveFile(`${safeFileName(entrantKey)}.txt`, reportText(report, translator.value));
  return (
    <>
      <section class="card stack">
        <header class="manager-entrant">
          <button type="button" class="icon-only" aria-label={t('app.close')} onClick={onBack}>
            <Icon name="back" />
          </button>
          <div class="grow">
            <h2>{report.entry.station.call}</h2>
            <p class="muted">{[report.contest, formatDay(report.entry.day), className(report)].join(' · ')}</p>
          </div>
        </header>
        {report.standing !== 'ranked' && <p class="notice warning">{t(`standing.${report.standing}`)}</p>}
        <Scores report={report} />
      </section>
      <AttentionList items={attention} fileKey={details.fileKey} />
      <section class="card stack">
        <EntryDecisions details={details} />
        <Fixes details={details} />
        {report.findings.length > 0 && <FindingList findings={report.findings} />}
        <div class="row">
          <a class="button" href={mailLink(to, subject, body)}>
            <Icon name="mail" />
            {t('manager.confirm')}
          </a>
          <button type="button" onClick={saveReport}>
            <Icon name="save" />
            {t('manager.save-report')}
          </button>
          <button
            type="button"
            class="danger"
            onClick={() => resultsService().idsOfEntrants([entrantKey]).then(removeFiles)}
          >
            {t('manager.remove-log')}
          </button>
        </div>
      </section>
      {hasVersions && <Versions details={details} />}
      <QsoResults details={details} />
      {!hasVersions && <Versions details={details} />}
    </>
  );
}
