import type { JSX } from 'preact';
import { describe, t } from '../language';
import type { Overview } from './clerk';
import { removeFiles } from './state';

export function UnusedFiles({ season: { unused, strayIds } }: { season: Overview }): JSX.Element {
  return (
    <section class="card stack">
      <h2>{t('desk.unused')}</h2>
      <ul class="findings" aria-label={t('desk.unused')}>
        {unused.map(({ file, finding }, index) => (
          <li key={index}>
            <div class="grow">
              <strong>{file}</strong>
              <p>{describe(finding)}</p>
            </div>
          </li>
        ))}
      </ul>
      {strayIds.length > 0 && (
        <div class="row">
          <button type="button" onClick={() => removeFiles(strayIds)}>
            {t('desk.clear-unused')}
          </button>
        </div>
      )}
    </section>
  );
}
