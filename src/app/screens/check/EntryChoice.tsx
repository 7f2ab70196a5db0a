import type { JSX } from 'preact';
import { ALL_SERIES, seriesById } from '../../../contests';
import type { EntryOverrides } from '../../../contests/contest';
import { parseDate } from '../../../radio/time';
import { Choice } from '../../components/Choice';
import { Field } from '../../components/Field';
import { formatDay } from '../../shell/format';
import { phraseText, t } from '../../shell/language';
import type { LogSummary, Scoring } from '../../workers/log-summary';
import { overrideEntry } from './state';

const categoryText = (id: string, power: string | null): string => (power ? `${id} ${power}` : id);

const categoryOf = ({ entry, power }: Scoring): string => categoryText(entry.category, power);

function categoryOptions(scoring: Scoring): [string, string][] {
  const options = scoring.categories.flatMap(({ id, label, powerClasses }) =>
    (powerClasses.length > 0 ? powerClasses : [null]).map((power): [string, string] => [
      categoryText(id, power),
      categoryText(phraseText(label), power),
    ]),
  );
  const present = categoryOf(scoring);
  return options.some(([value]) => value === present) ? options : [[present, present], ...options];
}

function SessionChoice({ summary }: { summary: LogSummary }): JSX.Element {
  const entry = summary.scoring?.entry;
  const options = summary.sessions.map(({ series, day, qsoCount: count }): [string, string] => [
    `${series} ${day}`,
    `${formatDay(day)} · ${seriesById(series).name} · ${t('app.qsos', { count })}`,
  ]);
  const choose = (value: string) => {
    const [series, day] = value.split(' ');
    void overrideEntry(summary, { series, day });
  };
  return (
    <Choice
      label={t('check.session')}
      value={entry ? `${entry.series} ${entry.day}` : ''}
      options={entry ? options : [['', '–'], ...options]}
      onChange={choose}
    />
  );
}

function ContestChoice({ summary }: { summary: LogSummary }): JSX.Element {
  const series = summary.scoring?.entry.series;
  const options = ALL_SERIES.map(({ id, name }): [string, string] => [id, name]);
  return (
    <Choice
      label={t('check.contest')}
      value={series ?? ''}
      options={series ? options : [['', '–'], ...options]}
      onChange={(chosen) => overrideEntry(summary, { series: chosen })}
    />
  );
}

/** What the log was taken for, and the way to say otherwise. */
export function EntryChoice({ summary }: { summary: LogSummary }): JSX.Element {
  const { scoring, sessions } = summary;
  const which = sessions.length > 0 ? <SessionChoice summary={summary} /> : <ContestChoice summary={summary} />;
  if (!scoring) return which;
  const { series, rules, day } = scoring.entry;
  const category = categoryOf(scoring);
  const edition = scoring.editions.find(([id]) => id === rules)?.[1];
  const change = (part: EntryOverrides) => overrideEntry(summary, { series, rules, day, category, ...part });
  return (
    <details class="check-entry">
      <summary>
        <span class="grow">
          {seriesById(series).name} · {category}
          <span class="muted">
            {formatDay(day)} · {edition}
          </span>
        </span>
        <span class="button">{t('check.change')}</span>
      </summary>
      <div class="stack">
        {which}
        <Choice
          label={t('check.category')}
          value={category}
          options={categoryOptions(scoring)}
          onChange={(chosen) => change({ category: chosen })}
        />
        <div class="columns">
          {sessions.length === 0 && (
            <Field
              label={t('check.day')}
              kind="date"
              value={day}
              onInput={(typed) =>
                typed >= '1900' && parseDate(typed) !== null && change({ day: typed, rules: undefined })
              }
            />
          )}
          <Choice
            label={t('check.edition')}
            value={rules}
            options={scoring.editions}
            onChange={(chosen) => change({ rules: chosen })}
          />
        </div>
      </div>
    </details>
  );
}
