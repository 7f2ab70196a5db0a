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
      return t(offered.hours < 0 ? 'mend.earlier' : 'mend.later', { hours: Math.abs(offered.hours) });
    case 'canton':
      return t('mend.canton', offered);
    case 'band':
      return t('mend.band', { band: bandLabel(offered.band) });
    case 'category':
      return t('mend.category', offered);
  }
}

export function Fixes({ summary }: { summary: LogSummary }): JSX.Element | null {
  const fixes = summary.scoring?.fixes ?? [];
  if (fixes.length === 0) return null;
  return (
    <section class="card check-mends">
      <h2>{t('check.mends')}</h2>
      <ul aria-label={t('check.mends')}>
        {fixes.map((offered) => (
          <li key={proposal(offered)}>
            <span class="grow">{proposal(offered)}</span>
            {/* A second tap while the first is at work would shift the times twice. */}
            <button type="button" class="primary" onClick={() => progress.peek() === null && fix(summary, offered)}>
              {t('check.mend')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
