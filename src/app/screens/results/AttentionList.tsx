import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type AttentionItem, attentionText } from '../../../results/attention/item';
import { formatDay } from '../../shell/format';
import { phraseText, t, translator } from '../../shell/language';
import { decideWithUndo, showView, viewInAddress } from './state';

const PAGE = 30;

function Item({ item }: { item: AttentionItem }): JSX.Element {
  const { id, call, date, category, files, place, actions, isDismissed } = item;
  const toggle = () => decideWithUndo({ [id]: { isDismissed: !isDismissed } });
  return (
    <li>
      <p>
        <strong>{call || files[0]}</strong>{' '}
        {call && <span class="muted">{[formatDay(date), category, ...files].join(' · ')}</span>}
      </p>
      <p>{attentionText(item, translator.value)}</p>
      <div class="row">
        {actions.map(({ label, changes }) => (
          <button key={phraseText(label)} type="button" onClick={() => decideWithUndo(changes)}>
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

function Items({ label, items }: { label: string; items: AttentionItem[] }): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <ul class="manager-items" aria-label={label}>
        {items.slice(0, shown).map((item) => (
          <Item key={item.id} item={item} />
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
export function AttentionList({ items, isPage }: { items: AttentionItem[]; isPage?: boolean }): JSX.Element | null {
  const open = items.filter(({ isDismissed }) => !isDismissed);
  const dismissed = items.filter(({ isDismissed }) => isDismissed);
  if (open.length === 0 && !isPage) return null;
  const dismissedTitle = t('attention.dismissed', { count: dismissed.length });
  return (
    <section class="card stack">
      <h2>{t('manager.attention')}</h2>
      {open.length > 0 ? <Items label={t('manager.attention')} items={open} /> : <p>{t('attention.none')}</p>}
      {isPage && dismissed.length > 0 && (
        <details>
          <summary>{dismissedTitle}</summary>
          <Items label={dismissedTitle} items={dismissed} />
        </details>
      )}
    </section>
  );
}
