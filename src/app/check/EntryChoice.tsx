import type { JSX } from 'preact';
import { ALL_SERIES, seriesById } from '../../contests';
import type { Insisted } from '../../contests/rule-set';
import { parseDate } from '../../radio/time';
import { formatDay } from '../format';
import { say, t } from '../language';
import { Choice, Field } from '../widgets/Field';
import type { Report, Scoring } from './report';
import { insist } from './state';

const categoryText = (id: string, power: string | null): string => (power ? `${id} ${power}` : id);

const categoryOf = ({ entry, power }: Scoring): string => categoryText(entry.category, power);

function categoryOptions(scoring: Scoring): [string, string][] {
  const options = scoring.categories.flatMap(({ id, label, powerClasses }) =>
    (powerClasses.length > 0 ? powerClasses : [null]).map((power): [string, string] => [
      categoryText(id, power),
      categoryText(say(label), power),
    ]),
  );
  const present = categoryOf(scoring);
  return options.some(([value]) => value === present) ? options : [[present, present], ...options];
}

function SessionChoice({ report }: { report: Report }): JSX.Element {
  const entry = report.scoring?.entry;
  const options = report.sessions.map(({ series, day, qsoCount: count }): [string, string] => [
    `${series} ${day}`,
    `${formatDay(day)} · ${seriesById(series).name} · ${t('app.qsos', { count })}`,
  ]);
  const choose = (value: string) => {
    const [series, day] = value.split(' ');
    insist(report, { series, day });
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

function ContestChoice({ report }: { report: Report }): JSX.Element {
  const series = report.scoring?.entry.series;
  const options = ALL_SERIES.map(({ id, name }): [string, string] => [id, name]);
  return (
    <Choice
      label={t('check.contest')}
      value={series ?? ''}
      options={series ? options : [['', '–'], ...options]}
      onChange={(chosen) => insist(report, { series: chosen })}
    />
  );
}

/** What the log was taken for, and the way to say otherwise. */
export function EntryChoice({ report }: { report: Report }): JSX.Element {
  const { scoring, sessions } = report;
  const which = sessions.length > 0 ? <SessionChoice report={report} /> : <ContestChoice report={report} />;
  if (!scoring) return which;
  const { series, rules, day } = scoring.entry;
  const category = categoryOf(scoring);
  const edition = scoring.editions.find(([id]) => id === rules)?.[1];
  const change = (part: Insisted) => insist(report, { series, rules, day, category, ...part });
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
