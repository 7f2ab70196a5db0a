import type { ComponentChildren, JSX } from 'preact';
import { FORMAT_NAMES } from '../../formats/write';
import { formatNumber } from '../format';
import { t } from '../language';
import { Icon } from '../widgets/Icon';
import type { Report } from './report';
import { remove } from './state';

function verdictOn({ scoring, findings, sessions }: Report): [tone: string, sentence: string] {
  if (!scoring) return ['warning', t(sessions.length > 0 ? 'check.verdict-general' : 'check.verdict-unscored')];
  if (!scoring.isValid) return ['error', t('check.verdict-invalid')];
  for (const severity of ['error', 'warning'] as const) {
    const count = findings.filter((finding) => finding.severity === severity).length;
    if (count > 0) return [severity, t(`check.verdict-${severity}`, { count })];
  }
  return ['good', t('check.verdict-clean')];
}

export function Summary({ report, children }: { report: Report; children: ComponentChildren }): JSX.Element {
  const { call, files, format, claimed, scoring, qsoCount } = report;
  const [tone, sentence] = verdictOn(report);
  return (
    <section class="card stack check-summary">
      <header>
        <div class="grow">
          <h2 class="mono">{call || '?'}</h2>
          <p class="muted">
            {files.join(', ')} · {FORMAT_NAMES[format]}
          </p>
        </div>
        <button type="button" class="quiet icon-only" aria-label={t('check.remove')} onClick={() => remove(report)}>
          <Icon name="close" />
        </button>
      </header>
      <p class={`notice ${tone}`} role="status" aria-label={t('check.verdict')}>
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
      {children}
    </section>
  );
}
