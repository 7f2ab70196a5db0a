import type { JSX } from 'preact';
import { CONTESTS, presentEditionId } from '../../../contests';
import { Choice, Toggle } from '../../components/Choice';
import { t } from '../../shell/language';
import { changeOptions, options } from './state';

const TOLERANCES_IN_MINUTES = [2, 3, 5, 10, 15, 20, 30];

export function OptionsPanel(): JSX.Element {
  const { crossChecks, toleranceMinutes, rules = '' } = options.value;
  const editions = CONTESTS.flatMap((contest) => contest.editions).map(({ id, name }) => [id, name] as const);
  return (
    <details class="manager-options">
      <summary>{t('manager.options')}</summary>
      <div class="stack">
        <Toggle
          label={t('manager.cross-check')}
          checked={crossChecks}
          onChange={(crossChecks) => changeOptions({ crossChecks })}
        />
        <Choice
          label={t('manager.tolerance')}
          value={String(toleranceMinutes)}
          options={TOLERANCES_IN_MINUTES.map((minutes) => [String(minutes), `${minutes} min`])}
          onChange={(minutes) => changeOptions({ toleranceMinutes: Number(minutes) })}
        />
        <Choice
          label={t('manager.rules')}
          value={presentEditionId(rules) ?? ''}
          options={[['', t('manager.as-logged')], ...editions]}
          onChange={(id) => changeOptions({ rules: id || undefined })}
        />
      </div>
    </details>
  );
}
