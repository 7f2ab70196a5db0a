import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { COLUMNS } from '../../../formats/table/headings';
import { parseCanton } from '../../../radio/canton';
import type { Station } from '../../../radio/log';
import { settings } from '../../../store/settings';
import { Choice } from '../../components/Choice';
import { asCode, Field } from '../../components/Field';
import { t } from '../../shell/language';
import type { LogSummary } from '../../workers/log-summary';
import { assignHeading, givenStation, setStation } from './state';

function StationForm({ summary }: { summary: LogSummary }): JSX.Element {
  const [typed, setTyped] = useState<Partial<Station>>({ ...settings.value.station, ...givenStation.value });
  const submit = (event: Event) => {
    event.preventDefault();
    const values = summary.missing.map((field) => [
      field,
      (field === 'canton' && parseCanton(typed[field] ?? '')) || asCode(typed[field]),
    ]);
    void setStation(summary, Object.fromEntries(values));
  };
  return (
    <form class="card stack" onSubmit={submit}>
      <h2>{t('check.my-station')}</h2>
      {summary.missing.map((field) => (
        <Field
          key={field}
          label={t(`check.my-${field}`)}
          kind="code"
          value={typed[field]}
          onInput={(value) => setTyped({ ...typed, [field]: value })}
        />
      ))}
      <button type="submit" class="primary">
        {t('check.use-station')}
      </button>
    </form>
  );
}

/** What only the user knows: the own station, and what the unknown headings of a table mean. */
export function Questions({ summary }: { summary: LogSummary }): JSX.Element {
  const names = t('check.columns').split(';');
  const options = COLUMNS.map((column, at): [string, string] => [column, names[at] ?? column]);
  const headings = summary.findings.flatMap(({ code, values }) =>
    code === 'heading-unknown' ? { heading: String(values.heading), example: String(values.example) } : [],
  );
  return (
    <>
      {headings.map(({ heading, example }) => (
        <section key={heading} class="card">
          <Choice
            label={t('check.column', { heading })}
            value=""
            options={[['', '–'], ...options]}
            onChange={(column) => assignHeading(summary, heading, column)}
          />
          <p class="muted mono">{example}, …</p>
        </section>
      ))}
      {summary.missing.length > 0 && <StationForm summary={summary} />}
    </>
  );
}
