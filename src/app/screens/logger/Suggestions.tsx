import type { JSX } from 'preact';
import { switchBand } from '../../../qso-input/line';
import type { Suggestion } from '../../../qso-input/suggestions';
import { bandLabel } from '../../../radio/band';
import type { Dial } from '../../../radio/qso';
import { bonusOf } from '../../../scoring/explain';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { t } from '../../shell/language';
import type { TypedLine } from './typed-line';

const MAX_MODE_BUTTONS = 5;

/** In a log for every band, a typed frequency sets the band, so the usual modes come first. */
const MODES_BEFORE_BANDS = 3;

/** With more, the modes would be out of reach. The dialog for band and mode has them all. */
const MAX_BAND_BUTTONS = 10;

function captionOf({ kind, detail = '' }: Suggestion): string {
  if (kind === 'station' || kind === 'canton') return detail;
  return t(`suggestion.${kind}`, { detail });
}

export function Suggestions({ suggestions, typed }: { suggestions: Suggestion[]; typed: TypedLine }): JSX.Element {
  return (
    <>
      {suggestions.map((suggestion) => {
        const { kind, title, awards = [], isDupe } = suggestion;
        const isWanted = awards.length > 0 || kind === 'start-time';
        return (
          <button
            key={kind + title}
            type="button"
            class={isDupe ? 'worked' : isWanted ? 'wanted' : ''}
            onClick={() => typed.take(suggestion)}
          >
            <span>
              {title} {awards.length > 0 && <b>{bonusOf(awards) > 0 ? `+${bonusOf(awards)}` : '×'}</b>}
            </span>{' '}
            <small>{captionOf(suggestion)}</small>
          </button>
        );
      })}
    </>
  );
}

/** What the row of suggestions holds while the line is empty: a follow-up, parked lines, bands and modes. */
export function Shortcuts({ open, typed, dial }: LogScreenProps & { typed: TypedLine; dial: Dial }): JSX.Element {
  const { bands, modes, session } = open.scored.value.card.rules;
  const followUp = typed.followUp.value;
  const isEditing = Boolean(typed.current.value.editedId);
  const choice = (text: string, isChosen: boolean, next: Dial) => (
    <button key={text} type="button" class="choice" aria-pressed={isChosen} onClick={() => open.change({ dial: next })}>
      {text}
    </button>
  );
  const bandButtons = (bands.length > 1 && session.slots.length === 0 ? bands : [])
    .slice(0, MAX_BAND_BUTTONS)
    .map((band) => choice(bandLabel(band), band === dial.band, switchBand(dial, band)));
  const modeButtons = (modes.length > 1 ? modes : [])
    .slice(0, MAX_MODE_BUTTONS)
    .map((mode) => choice(mode, mode === dial.mode, { ...dial, mode }));
  return (
    <>
      {followUp && (
        <button type="button" class="follow-up" onClick={followUp.run}>
          <Icon name="undo" />
          {followUp.label}
        </button>
      )}
      {!isEditing &&
        typed.parked.lines.value.map(({ id, text, startedAt }) => (
          <button
            key={id}
            type="button"
            class="parked"
            onClick={() => {
              typed.restore({ text: `${text} `, startedAt });
              typed.parked.remove((line) => line.id === id);
            }}
          >
            <Icon name="park" />
            {text}
          </button>
        ))}
      {!isEditing &&
        (session.isOpenEnded ? [modeButtons.slice(0, MODES_BEFORE_BANDS), bandButtons] : [bandButtons, modeButtons])}
    </>
  );
}
