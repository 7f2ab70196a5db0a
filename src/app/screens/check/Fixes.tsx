import type { JSX } from 'preact';
import type { Fix } from '../../../checking/fixes';
import { bandLabel } from '../../../radio/band';
import { t } from '../../shell/language';
import { progress } from '../../workers/client';
import type { LogSummary } from '../../workers/log-summary';
import { fix } from './state';

function proposal(offered: Fix): string {
  switch (offered.kind) {
    case 'shift':
      return t(offered.hours < 0 ? 'fix.earlier' : 'fix.later', { hours: Math.abs(offered.hours) });
    case 'canton':
      return t('fix.canton', offered);
    case 'band':
      return t('fix.band', { band: bandLabel(offered.band) });
    case 'category':
      return t('fix.category', offered);
  }
}

export function Fixes({ summary }: { summary: LogSummary }): JSX.Element | null {
  const fixes = summary.scoring?.fixes ?? [];
  if (fixes.length === 0) return null;
  return (
    <section class="card check-fixes">
      <h2>{t('check.fixes')}</h2>
      <ul aria-label={t('check.fixes')}>
        {fixes.map((offered) => (
          <li key={proposal(offered)}>
            <span class="grow">{proposal(offered)}</span>
            {/* A second tap while the first is at work would shift the times twice. */}
            <button type="button" class="primary" onClick={() => progress.peek() === null && fix(summary, offered)}>
              {t('check.fix')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
