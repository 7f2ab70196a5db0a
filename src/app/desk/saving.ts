import { saveFile } from '../../device/files';
import type { PublishedAs } from '../../results/publish/files';
import { letterName, reportText } from '../../results/publish/letters';
import { language, wording } from '../language';
import { progress, working } from '../widgets/Progress';
import { clerk } from './state';

/** `scope` is a year or the key of a night. */
export const saveResults = (scope: number | string, kind: PublishedAs): Promise<void> =>
  working(async () => {
    const [results, { published }] = await Promise.all([clerk.results(scope), import('../../results/publish/files')]);
    saveFile(`results_${letterName(String(scope))}.${kind}`, published(results, kind, wording.value, language.value));
  });

export const saveReports = (nightKey: string, entrantKeys: string[]): Promise<void> =>
  working(async () => {
    const { zipSync } = await import('fflate');
    const letters: Record<string, Uint8Array> = {};
    for (const [index, key] of entrantKeys.entries()) {
      progress.value = index / entrantKeys.length;
      const report = await clerk.report(key);
      if (report) letters[`${letterName(key)}.txt`] = new TextEncoder().encode(reportText(report, wording.value));
    }
    saveFile(`reports_${letterName(nightKey)}.zip`, zipSync(letters, { level: 1 }));
  });
