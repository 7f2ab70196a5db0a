import type { JSX } from 'preact';
import { askForCompass, heading, mayAskForCompass } from '../../device/compass';
import { t } from '../shell/language';
import './arrow.css';

/** A bearing, with an arrow that points there where the phone has a compass. */
export function Arrow({ bearing }: { bearing: number }): JSX.Element {
  const facing = heading.value;
  if (facing === null && mayAskForCompass.value) {
    return (
      <button
        type="button"
        class="arrow"
        aria-label={t('compass.ask', { bearing })}
        // The entry line keeps the focus.
        onPointerDown={(event) => event.preventDefault()}
        onClick={askForCompass}
      >
        {bearing}°
      </button>
    );
  }
  const turn = facing === null ? null : (bearing - facing + 360) % 360;
  return (
    <span class="arrow">
      {turn !== null && (
        <svg viewBox="-10 -10 20 20" role="img" aria-label={t('compass.turn', { degrees: turn })}>
          <path d="M0-10 6 8 0 4-6 8z" transform={`rotate(${turn})`} />
        </svg>
      )}
      {bearing}°
    </span>
  );
}
