import type { JSX } from 'preact';
import { seriesById } from '../../contests';
import { distinct } from '../../radio/lists';
import { type Day, parseDate, yearOf } from '../../radio/time';
import { formatDay } from '../format';
import { t } from '../language';
import { Choice, Field } from '../widgets/Field';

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
