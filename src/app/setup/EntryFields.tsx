import type { JSX } from 'preact';
import { contestOf, loadRules, ruleSetById } from '../../contests';
import type { Entry, Rules } from '../../contests/rule-set';
import { say, t } from '../language';
import { tidyStation } from '../station/tidy';
import { Choice } from '../widgets/Field';

const categoriesOf = ({ rules, series, station }: Entry) => ruleSetById(rules)?.categories(series, station) ?? [];

/** The rules for what a form holds. A category that the call or the edition no longer allows gives way to the usual one. */
export async function rulesForForm(form: Entry): Promise<Rules> {
  const entry = { ...form, station: tidyStation(form.station) };
  await loadRules(entry);
  const categories = categoriesOf(entry);
  const category = categories.find(({ id }) => id === entry.category) ?? categories[0];
  const power = category?.powerClasses.find((stated) => stated === entry.power);
  return loadRules({ ...entry, category: category?.id ?? entry.category, power });
}

export function EntryFields({ rules, onChange }: { rules: Rules; onChange(part: Partial<Entry>): void }): JSX.Element {
  const { entry } = rules;
  const categories = categoriesOf(entry);
  const powerClasses = categories.find(({ id }) => id === entry.category)?.powerClasses ?? [];
  return (
    <>
      <Choice
        label={t('setup.category')}
        value={entry.category}
        options={categories.map(({ id, label }) => [id, say(label)])}
        onChange={(category) => onChange({ category })}
      />
      <div class="columns">
        <Choice
          label={t('setup.edition')}
          value={entry.rules}
          options={contestOf(entry.series).editions.map(({ id, name }) => [id, name])}
          onChange={(id) => onChange({ rules: id })}
        />
        {powerClasses.length > 0 && (
          <Choice
            label={t('setup.power-class')}
            value={entry.power ?? ''}
            options={[
              ['', entry.power ? t('setup.by-watts') : `${rules.power} (${t('setup.by-watts')})`],
              ...powerClasses.map((power) => [power, power] as const),
            ]}
            onChange={(power) => onChange({ power: power || undefined })}
          />
        )}
      </div>
    </>
  );
}
