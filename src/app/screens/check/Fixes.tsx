import type { JSX } from 'preact';
import type { FixPreview } from '../../../checking/fix-all';
import { fixPhrase, sortedByChoice } from '../../../checking/fixes';
import { clockOf, dayOf, type Instant } from '../../../radio/time';
import { formatNumber } from '../../shell/format';
import { phraseText, t } from '../../shell/language';
import { progress } from '../../workers/client';
import type { LogSummary } from '../../workers/log-summary';
import { fix, fixAll } from './state';

const proposal = (preview: FixPreview): string => phraseText(fixPhrase(preview.fix));

function exampleText({ call, from, to }: NonNullable<FixPreview['example']>): string {
  const shown = (time: Instant) => (dayOf(from) === dayOf(to) ? clockOf(time) : `${dayOf(time)} ${clockOf(time)}`);
  return `${call}: ${shown(from)} → ${shown(to)}`;
}

/** A second tap while the first is at work would shift the times twice. */
const once = (action: () => Promise<void>) => () => progress.peek() === null && action();

export function Fixes({ summary }: { summary: LogSummary }): JSX.Element | null {
  const { fixes = [], score = 0 } = summary.scoring ?? {};
  if (fixes.length === 0) return null;
  const hasSeveral = sortedByChoice(fixes.map((preview) => preview.fix)).clear.length > 1;
  return (
    <section class="card check-fixes">
      <h2>{t('check.fixes')}</h2>
      <ul aria-label={t('check.fixes')}>
        {fixes.map((preview) => (
          <li key={proposal(preview)}>
            <div class="grow">
              <p>{proposal(preview)}</p>
              {preview.example && <p class="muted">{exampleText(preview.example)}</p>}
              {preview.score !== null && preview.score !== score && (
                <p class="muted">
                  {t('merge.score', { before: formatNumber(score), after: formatNumber(preview.score) })}
                </p>
              )}
            </div>
            <button
              type="button"
              class={fixes.length === 1 ? 'primary' : undefined}
              onClick={once(() => fix(summary, preview.fix))}
            >
              {t('check.fix')}
            </button>
          </li>
        ))}
      </ul>
      {hasSeveral && (
        <button type="button" class="primary" onClick={once(() => fixAll(summary))}>
          {t('check.fix-all')}
        </button>
      )}
    </section>
  );
}
