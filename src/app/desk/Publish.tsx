import type { ComponentChildren, JSX } from 'preact';
import { t } from '../language';
import { Icon } from '../widgets/Icon';
import { saveResults } from './saving';

export function Publish({ scope, children }: { scope: number | string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="row">
      <button type="button" class="primary" onClick={() => saveResults(scope, 'html')}>
        <Icon name="save" />
        {t('desk.save-html')}
      </button>
      {(['csv', 'json'] as const).map((kind) => (
        <button key={kind} type="button" onClick={() => saveResults(scope, kind)}>
          {t(`desk.save-${kind}`)}
        </button>
      ))}
      {children}
    </div>
  );
}
