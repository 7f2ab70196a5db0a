import type { ComponentChildren, JSX } from 'preact';
import { FORMATS } from '../../../formats';
import { Icon } from '../../components/Icon';
import { formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import type { LogSummary } from '../../workers/log-summary';
import { remove } from './state';

function statusText({ scoring, findings, sessions }: LogSummary): [tone: string, sentence: string] {
  if (!scoring) return ['warning', t(sessions.length > 0 ? 'check.result-general' : 'check.result-unscored')];
  if (!scoring.isValid) return ['error', t('check.result-invalid')];
  for (const severity of ['error', 'warning'] as const) {
    const count = findings.filter((finding) => finding.severity === severity).length;
    if (count > 0) return [severity, t(`check.result-${severity}`, { count })];
  }
  return ['good', t('check.result-clean')];
}

export function SummaryCard({ summary, children }: { summary: LogSummary; children: ComponentChildren }): JSX.Element {
  const { call, files, format, claimed, scoring, qsoCount } = summary;
  const [tone, sentence] = statusText(summary);
  return (
    <section class="card stack check-summary">
      <header>
        <div class="grow">
          <h2 class="mono">{call || t('app.qsos', { count: qsoCount })}</h2>
          <p class="muted">
            {files.join(', ')} · {FORMATS[format].name}
          </p>
        </div>
        <button type="button" class="quiet icon-only" aria-label={t('check.remove')} onClick={() => remove(summary)}>
          <Icon name="close" />
        </button>
      </header>
      <p class={`notice ${tone}`} role="status" aria-label={t('check.result')}>
        {sentence}
      </p>
      {scoring && (
        <div class="check-scores">
          <div>
            <span class="muted">{t('check.score')}</span>
            <output aria-label={t('check.score')}>{formatNumber(scoring.score)}</output>
          </div>
          {claimed !== null && (
            <div>
              <span class="muted">{t('check.claimed')}</span>
              <output class="claimed" aria-label={t('check.claimed')}>
                {formatNumber(claimed)}
              </output>
            </div>
          )}
          <p class="muted">
            {t('check.counting', { valid: scoring.validQsos, count: qsoCount })}
            {scoring.formula !== String(scoring.score) && ` · ${scoring.formula}`}
          </p>
        </div>
      )}
      {scoring?.isPowerAssumed && <p class="muted">{t('finding.power-assumed', { power: 'HP' })}</p>}
      {children}
    </section>
  );
}
