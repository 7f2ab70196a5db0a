import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { editionById, seriesById } from '../../contests';
import { type ScoredEntry, scoreOtherEntries } from '../../store/entries';
import { changeOtherEntry, seriesToOffer } from '../../store/open-entries';
import type { OpenLog } from '../../store/open-log';
import { formatNumber } from '../shell/format';
import { phraseText, t } from '../shell/language';
import { Choice, Toggle } from './Choice';
import { useLoaded } from './hooks';
import type { LogScreenProps } from './Screen';
import { SummitDialog } from './summits/SummitDialog';

/** What is the entry's own: its category, and the summit where it needs one. */
function EntryDetails({ open, entry: { log, card } }: LogScreenProps & { entry: ScoredEntry }): JSX.Element {
  const [isAsking, setIsAsking] = useState(false);
  const { series, station, category } = log;
  const all = editionById(log.rules)?.categories(series, station) ?? [];
  // The QSOs on each other band are an entry like this one, so the band is no choice.
  const ownBand = all.find(({ id }) => id === category)?.band;
  const categories = all.filter(({ band }) => !ownBand || band === ownBand);
  const isOpen = categories.some(({ id }) => id === category);
  return (
    <>
      {(categories.length > 1 || !isOpen) && (
        <Choice
          label={`${t('setup.category')}, ${seriesById(series).name}`}
          value={category}
          options={[
            ...(isOpen ? [] : [[category, category] as const]),
            ...categories.map(({ id, label }) => [id, phraseText(label)] as const),
          ]}
          onChange={(chosen) => changeOtherEntry(open, series, { category: chosen })}
        />
      )}
      {card.rules.asks.includes('summit') && (
        <button type="button" onClick={() => setIsAsking(true)}>
          {station.summit ? `${t('summit.mine')}: ${station.summit}` : t('summit.choose')}
        </button>
      )}
      {isAsking && <SummitDialog open={open} onClose={() => setIsAsking(false)} />}
    </>
  );
}

/** A tick for each other contest that the log's QSOs can count for. Nothing where there is none. */
export function OtherEntries({ open, offered }: LogScreenProps & { offered: string[] }): JSX.Element | null {
  const log = open.log.value;
  const entries = useLoaded(() => scoreOtherEntries(log, open.qsos()), [log]) ?? [];
  if (offered.length === 0) return null;
  return (
    <fieldset aria-label={t('entries.also')}>
      {offered.map((series) => {
        const isEntered = log.otherEntries?.[series]?.isEntered;
        const entry = isEntered && entries.find((other) => other.log.series === series);
        return (
          <div key={series} class="stack">
            <div class="row">
              <div class="grow">
                <Toggle
                  label={seriesById(series).name}
                  checked={isEntered}
                  onChange={(isOn) => changeOtherEntry(open, series, { isEntered: isOn })}
                />
              </div>
              {entry && <span class="number">{t('entries.score', { score: formatNumber(entry.card.score) })}</span>}
            </div>
            {entry && <EntryDetails open={open} entry={entry} />}
          </div>
        );
      })}
    </fieldset>
  );
}

/** If the other contests cannot be loaded, the log can still be sent. */
export const useOfferedSeries = (open: OpenLog): string[] | undefined =>
  useLoaded(() => seriesToOffer(open).catch(() => []), [open.log.value.day]);
