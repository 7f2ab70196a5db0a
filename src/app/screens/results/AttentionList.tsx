import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type AttentionItem, attentionText } from '../../../results/attention/item';
import { formatDay } from '../../shell/format';
import { phraseText, t, translator } from '../../shell/language';
import type { Decided } from '../../workers/results-service';
import { decideWithUndo, showView, undoDecision, viewInAddress } from './state';

const PAGE = 30;

interface Props {
  items: AttentionItem[];
  /** Of the log that is open, which the screen follows if a decision moves it. */
  fileKey?: string;
}

function Item({ item, fileKey }: { item: AttentionItem; fileKey?: string }): JSX.Element {
  const { id, call, date, category, files, place, actions, isDismissed } = item;
  const toggle = () => decideWithUndo({ [id]: { isDismissed: !isDismissed } });
  return (
    <li>
      <p>
        <strong>{call || files[0]}</strong>{' '}
        {call && <span class="muted">{[formatDay(date), category].join(' · ')}</span>}
      </p>
      <p>{attentionText(item, translator.value)}</p>
      {call && <p class="muted manager-files">{files.join(' · ')}</p>}
      <div class="row">
        {actions.map(({ label, changes }) => (
          <button key={phraseText(label)} type="button" onClick={() => decideWithUndo(changes, fileKey)}>
            {phraseText(label)}
          </button>
        ))}
        {place && place.entrant !== viewInAddress().entrant && (
          <button type="button" onClick={() => showView(place)}>
            {t('attention.open')}
          </button>
        )}
        <button type="button" onClick={toggle}>
          {t(isDismissed ? 'attention.restore' : 'attention.dismiss')}
        </button>
      </div>
    </li>
  );
}

function Items({ label, items, fileKey }: Props & { label: string }): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <ul class="manager-items" aria-label={label}>
        {items.slice(0, shown).map((item) => (
          <Item key={item.id} item={item} fileKey={fileKey} />
        ))}
      </ul>
      {items.length > shown && (
        <button type="button" onClick={() => setShown(shown + 3 * PAGE)}>
          {t('app.show-more', { count: items.length - shown })}
        </button>
      )}
    </>
  );
}

/** On its own page it also shows what was dismissed. Beside a session, year or log it is left out when empty. */
export function AttentionList({ items, fileKey, isPage }: Props & { isPage?: boolean }): JSX.Element | null {
  const open = items.filter(({ isDismissed }) => !isDismissed);
  const dismissed = items.filter(({ isDismissed }) => isDismissed);
  if (open.length === 0 && !isPage) return null;
  const dismissedTitle = t('attention.dismissed', { count: dismissed.length });
  return (
    <section class="card stack">
      <h2>{t('manager.attention')}</h2>
      {open.length > 0 ? (
        <Items label={t('manager.attention')} items={open} fileKey={fileKey} />
      ) : (
        <p>{t('attention.none')}</p>
      )}
      {isPage && dismissed.length > 0 && (
        <details>
          <summary>{dismissedTitle}</summary>
          <Items label={dismissedTitle} items={dismissed} />
        </details>
      )}
    </section>
  );
}

/** What the manager has changed in the whole season, in one place. */
export function DecidedList({ decided }: { decided: Decided[] }): JSX.Element | null {
  if (decided.length === 0) return null;
  return (
    <section class="card stack">
      <h2>{t('report.changes')}</h2>
      <ul class="findings" aria-label={t('report.changes')}>
        {decided.map(({ call, date, label, changes }, index) => (
          <li key={index}>
            <p class="grow">
              <strong>{call}</strong> <span class="muted">{formatDay(date)}</span>
              <br />
              {phraseText(label)}
            </p>
            <button type="button" onClick={() => undoDecision(changes)}>
              {t('app.undo')}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
