import type { JSX } from 'preact';
import { type Fix, fixPhrase } from '../../../checking/fixes';
import { phraseText, t } from '../../shell/language';
import { progress } from '../../workers/client';
import type { LogSummary } from '../../workers/log-summary';
import { fix } from './state';

const proposal = (offered: Fix): string => phraseText(fixPhrase(offered));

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
