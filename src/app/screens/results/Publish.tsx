import type { ComponentChildren, JSX } from 'preact';
import { saveFile } from '../../../device/files';
import type { AttentionItem } from '../../../results/attention/item';
import type { PublishedAs } from '../../../results/publish/files';
import { fileNamesOf, reportText, safeFileName } from '../../../results/publish/messages';
import { Icon } from '../../components/Icon';
import { language, t, translator } from '../../shell/language';
import { progress, resultsService, withProgress } from '../../workers/client';

/** `scope` is a year, a month or the key of a night. */
export const saveResults = (scope: number | string, kind: PublishedAs): Promise<void> =>
  withProgress(async () => {
    const [results, { published }] = await Promise.all([
      resultsService().results(scope),
      import('../../../results/publish/files'),
    ]);
    saveFile(
      `results_${safeFileName(String(scope))}.${kind}`,
      published(results, kind, translator.value, language.value),
    );
  });

export const saveReports = (nightKey: string, entrantKeys: string[]): Promise<void> =>
  withProgress(async () => {
    const { zipSync } = await import('fflate');
    const texts: Record<string, Uint8Array> = {};
    for (const [index, [key, name]] of [...fileNamesOf(entrantKeys)].entries()) {
      progress.value = index / entrantKeys.length;
      const report = await resultsService().report(key);
      if (report) texts[`${name}.txt`] = new TextEncoder().encode(reportText(report, translator.value));
    }
    saveFile(`reports_${safeFileName(nightKey)}.zip`, zipSync(texts, { level: 1 }));
  });

interface Props {
  scope: number | string;
  attention: AttentionItem[];
  children?: ComponentChildren;
}

export function Publish({ scope, attention, children }: Props): JSX.Element {
  const count = attention.filter(({ isDismissed }) => !isDismissed).length;
  return (
    <>
      {count > 0 && <p class="notice warning">{t('attention.still-open', { count })}</p>}
      <div class="row">
        <button type="button" class={count > 0 ? undefined : 'primary'} onClick={() => saveResults(scope, 'html')}>
          <Icon name="save" />
          {t('manager.save-html')}
        </button>
        {(['csv', 'json'] as const).map((kind) => (
          <button key={kind} type="button" onClick={() => saveResults(scope, kind)}>
            {t(`manager.save-${kind}`)}
          </button>
        ))}
        {children}
      </div>
      <p class="muted">{t('manager.publish-hint')}</p>
    </>
  );
}
