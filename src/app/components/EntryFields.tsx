import type { JSX } from 'preact';
import { contestOf, editionById, loadRules, seriesById } from '../../contests';
import type { Category } from '../../contests/contest';
import type { ContestEntry, Rules } from '../../contests/rules';
import { distinct, groupBy } from '../../lib/lists';
import { bandLabel } from '../../radio/band';
import { type Day, parseDate, yearOf } from '../../radio/time';
import { formatDay } from '../shell/format';
import { phraseText, t } from '../shell/language';
import { Choice, Toggle } from './Choice';
import { Field } from './Field';
import { normaliseStation } from './station/form';

const FIRST_YEAR = 2009;

/** Picks a session of a series: from its schedule, or any day where the date is free. */
export function DayField({
  series,
  day,
  onChange,
}: {
  series: string;
  day: Day;
  onChange(day: Day): void;
}): JSX.Element {
  const { hasFreeDate, days } = seriesById(series);
  if (hasFreeDate) {
    return (
      <Field
        label={t('setup.day')}
        kind="date"
        value={day}
        onInput={(typed) => parseDate(typed) !== null && onChange(typed)}
      />
    );
  }
  const lastYear = new Date().getFullYear() + 1;
  const years = Array.from({ length: Math.max(0, lastYear - FIRST_YEAR + 1) }, (_, back) => lastYear - back);
  const toYear = (year: number) =>
    days(year).find((other) => other.slice(5, 7) >= day.slice(5, 7)) ?? days(year)[0] ?? day;
  return (
    <div class="columns narrow-first">
      <Choice
        label={t('setup.year')}
        value={String(yearOf(day))}
        options={distinct([...years.filter((year) => days(year).length > 0), yearOf(day)]).map((year) => [
          String(year),
          String(year),
        ])}
        onChange={(year) => onChange(toYear(Number(year)))}
      />
      <Choice
        label={t('setup.day')}
        value={day}
        options={distinct([...days(yearOf(day)), day]).map((option) => [option, formatDay(option)])}
        onChange={onChange}
      />
    </div>
  );
}

const categoriesOf = ({ rules, series, station }: ContestEntry) =>
  editionById(rules)?.categories(series, station) ?? [];

/** The rules for what a form holds. A category that the call or the edition no longer allows gives way to the usual one. */
export async function rulesForForm(form: ContestEntry): Promise<Rules> {
  const entry = { ...form, station: normaliseStation(form.station) };
  const categories = categoriesOf(entry);
  const category = categories.find(({ id }) => id === entry.category) ?? categories[0];
  const power = category?.powerClasses.find((stated) => stated === entry.power);
  const isCheckLog = categories.some(({ section }) => section?.isCheckLog)
    ? category?.section?.isCheckLog
    : entry.isCheckLog;
  const { rulesFile } = editionById(entry.rules) ?? entry;
  const rules = await loadRules({ ...entry, category: category?.id ?? entry.category, power, isCheckLog, rulesFile });
  const isOverlayOpen = !entry.overlay || rules.overlays?.includes(entry.overlay);
  return isOverlayOpen ? rules : loadRules({ ...rules.entry, overlay: undefined });
}

interface CategoryChoiceProps {
  categories: Category[];
  value: string;
  onChange(category: string): void;
}

/** Where several bands have several sections each, band and section are chosen apart. */
function CategoryChoice({ categories, value, onChange }: CategoryChoiceProps): JSX.Element {
  const own = categories.find(({ id }) => id === value);
  const byBand = groupBy(categories, ({ band }) => band);
  const isSplit = byBand.size > 1 && byBand.size < categories.length;
  const offered = (isSplit && byBand.get(own?.band)) || categories;
  const choice = (
    <Choice
      label={t('setup.category')}
      value={value}
      options={offered.map(({ id, label, section }) => [id, (isSplit && section?.label) || phraseText(label)])}
      onChange={onChange}
    />
  );
  if (!isSplit) return choice;
  // SO-LP becomes SO on a band that has no low-power section.
  const likeOwn = (onBand: [Category, ...Category[]]) =>
    onBand.findLast(({ section }) => section && own?.section?.id.startsWith(section.id)) ?? onBand[0];
  const bands = [...byBand].map(
    ([band, onBand]) => [band === own?.band ? value : likeOwn(onBand).id, band ? bandLabel(band) : ''] as const,
  );
  return (
    <div class="columns">
      <Choice label={t('qso.band')} value={value} options={bands} onChange={onChange} />
      {choice}
    </div>
  );
}

/** A log keeps the version of an imported contest that it was started with, until the operator picks the present one. */
function editionOptions({ series, rules }: ContestEntry): [string, string][] {
  const { name, editions } = contestOf(series);
  const options = editions.map(({ id, name }): [string, string] => [id, name]);
  return editions.some(({ id }) => id === rules)
    ? options
    : [[rules, t('contests.earlier-rules', { name })], ...options];
}

export function EntryFields({
  rules,
  onChange,
}: {
  rules: Rules;
  onChange(part: Partial<ContestEntry>): void;
}): JSX.Element {
  const { entry, overlays = [] } = rules;
  const categories = categoriesOf(entry);
  const powerClasses = categories.find(({ id }) => id === entry.category)?.powerClasses ?? [];
  return (
    <>
      <CategoryChoice categories={categories} value={entry.category} onChange={(category) => onChange({ category })} />
      <div class="columns">
        <Choice
          label={t('setup.edition')}
          value={entry.rules}
          options={editionOptions(entry)}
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
      {overlays.length > 0 && (
        <Choice
          label={t('setup.overlay')}
          value={entry.overlay ?? ''}
          options={[['', '–'], ...overlays.map((overlay) => [overlay, overlay] as const)]}
          onChange={(overlay) => onChange({ overlay: overlay || undefined })}
        />
      )}
      {rules.asksAssisted && (
        <Toggle
          label={t('setup.assisted')}
          checked={entry.isAssisted}
          onChange={(isAssisted) => onChange({ isAssisted })}
        />
      )}
    </>
  );
}
