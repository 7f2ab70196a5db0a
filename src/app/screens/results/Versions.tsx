import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { ALL_SERIES, seriesById } from '../../../contests';
import { saveFile } from '../../../device/files';
import { baseName } from '../../../intake/files';
import { clockOf, dayOf, parseDate } from '../../../radio/time';
import type { Decisions } from '../../../results/decisions';
import type { Phrase } from '../../../texts/catalogue';
import { Choice } from '../../components/Choice';
import { Field } from '../../components/Field';
import { formatDay, formatNumber } from '../../shell/format';
import { phraseText, t } from '../../shell/language';
import { resultsService } from '../../workers/client';
import type { EntrantDetails } from '../../workers/results-service';
import type { VersionView } from '../../workers/results-versions';
import { decideWithUndo, removeFiles, undoDecision } from './state';

const FIRST_DIFFERENCES = 8;

function Differences({ differences }: { differences: Phrase[] }): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? differences : differences.slice(0, FIRST_DIFFERENCES);
  return (
    <div class="manager-line">
      {differences.length === 0 && <p>{t('version.same')}</p>}
      {shown.map((difference, index) => (
        <p key={index}>{phraseText(difference)}</p>
      ))}
      {shown.length < differences.length && (
        <button type="button" onClick={() => setShowsAll(true)}>
          {t('app.show-more', { count: differences.length - shown.length })}
        </button>
      )}
    </div>
  );
}

function MoveFile({ version: { place, categories, fileKey } }: { version: VersionView }): JSX.Element {
  const [series, setSeries] = useState(place.series);
  const [day, setDay] = useState(place.day);
  const [category, setCategory] = useState(place.category);
  const store = (move: Decisions['move']) => decideWithUndo({ [place.decisionsId]: { move } }, fileKey);
  // A contest with a schedule finds its session by the dates of the QSOs.
  const asksDay = seriesById(series).hasFreeDate;
  const asksCategory = series === place.series && categories.length > 0;
  const move = () => store({ series, ...(asksDay && { day }), ...(asksCategory && { category }) });
  return (
    <details>
      <summary>{t('version.move')}</summary>
      <div class="manager-decisions">
        <Choice
          label={t('version.move-contest')}
          value={series}
          options={ALL_SERIES.map(({ id, name }) => [id, name] as const)}
          onChange={setSeries}
        />
        {asksDay && <Field label={t('version.move-day')} kind="date" value={day} onInput={setDay} />}
        {asksCategory && (
          <Choice
            label={t('version.move-category')}
            value={category}
            options={categories.map(({ id, label }) => [id, phraseText(label)] as const)}
            onChange={setCategory}
          />
        )}
        <button type="button" disabled={asksDay && parseDate(day) === null} onClick={move}>
          {t('version.move-apply')}
        </button>
        {place.move && (
          <button type="button" onClick={() => store(undefined)}>
            {t('version.move-back')}
          </button>
        )}
      </div>
    </details>
  );
}

/** Versions mostly have the same name, so the time of receipt is added to tell them apart. */
async function saveOriginal({ fileKey, name, receivedAt }: VersionView, isOnly: boolean): Promise<void> {
  const bytes = await resultsService().original(fileKey);
  const time = receivedAt && !isOnly ? ` ${dayOf(receivedAt)}T${clockOf(receivedAt).replace(':', '')}` : '';
  if (bytes) saveFile(baseName(name).replace(/(\.\w+)?$/, `${time}$&`), bytes);
}

function Version({ version, isOnly }: { version: VersionView; isOnly: boolean }): JSX.Element {
  const { fileKey, name, receivedAt, status, bands, qsos, score, differences, actions } = version;
  const received =
    receivedAt && t('version.received', { time: `${formatDay(dayOf(receivedAt))} ${clockOf(receivedAt)}` });
  const figures = t('version.figures', { qsos, score: formatNumber(score) });
  return (
    <li>
      <p>
        <strong>{name}</strong>{' '}
        <span class={status === 'counts' ? 'badge good' : 'badge'}>{t(`version.${status}`)}</span>
      </p>
      <p class="muted">{[received, bands.join(', '), figures].filter(Boolean).join(' · ')}</p>
      {differences && <Differences differences={differences} />}
      <div class="row">
        {actions.map(({ label, changes }) => (
          <button key={label.key} type="button" onClick={() => decideWithUndo(changes)}>
            {phraseText(label)}
          </button>
        ))}
        <button type="button" onClick={() => saveOriginal(version, isOnly)}>
          {t('version.save')}
        </button>
        {!isOnly && (
          <button type="button" class="danger" onClick={() => resultsService().idsOfFile(fileKey).then(removeFiles)}>
            {t('version.remove')}
          </button>
        )}
      </div>
      <MoveFile version={version} />
    </li>
  );
}

/** Every file that the station sent for this entry. */
export function Versions({ details: { versions, isChosen, decisionsId } }: { details: EntrantDetails }): JSX.Element {
  return (
    <section class="card stack">
      <div class="row">
        <h2 class="grow">{t('version.title')}</h2>
        {isChosen && (
          <button type="button" onClick={() => undoDecision({ [decisionsId]: { choice: undefined } })}>
            {t('version.by-rules')}
          </button>
        )}
      </div>
      <ul class="manager-items" aria-label={t('version.title')}>
        {versions.map((version) => (
          <Version key={version.fileKey} version={version} isOnly={versions.length === 1} />
        ))}
      </ul>
    </section>
  );
}
