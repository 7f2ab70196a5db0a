import type { JSX } from 'preact';
import type { Mend } from '../../checking/mends';
import { bandLabel } from '../../radio/band';
import { t } from '../language';
import { progress } from '../widgets/Progress';
import type { Report } from './report';
import { mend } from './state';

function proposal(offered: Mend): string {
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

export function Mends({ report }: { report: Report }): JSX.Element | null {
  const mends = report.scoring?.mends ?? [];
  if (mends.length === 0) return null;
  return (
    <section class="card check-mends">
      <h2>{t('check.mends')}</h2>
      <ul aria-label={t('check.mends')}>
        {mends.map((offered) => (
          <li key={proposal(offered)}>
            <span class="grow">{proposal(offered)}</span>
            {/* A second tap while the first is at work would shift the times twice. */}
            <button type="button" class="primary" onClick={() => progress.peek() === null && mend(report, offered)}>
              {t('check.mend')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
