import type { JSX } from 'preact';
import type { Suggestion } from '../../../qso-input/suggestions';
import type { Dial } from '../../../radio/qso';
import { bonusOf } from '../../../scoring/explain';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import type { Parking } from '../../components/use-parked';
import { t } from '../../shell/language';

interface Taking {
  onTake(line: string): void;
}

export function Suggestions({ suggestions, onTake }: Taking & { suggestions: Suggestion[] }): JSX.Element {
  return (
    <>
      {suggestions.map(({ kind, title, detail, line, awards, isDupe }) => (
        <button
          key={kind + title}
          type="button"
          class={isDupe ? 'worked' : awards.length > 0 ? 'wanted' : ''}
          onClick={() => onTake(line)}
        >
          <span>
            {title} {awards.length > 0 && <b>{bonusOf(awards) > 0 ? `+${bonusOf(awards)}` : '×'}</b>}
          </span>{' '}
          <small>
            {kind === 'as-call' && t('logger.as-call')}
            {kind === 'last-site' ? t('logger.last-site', { site: detail }) : detail}
          </small>
        </button>
      ))}
    </>
  );
}

/** What the row of suggestions holds while the line is empty: parked QSOs and the modes. */
export function Shortcuts({
  open,
  dial,
  parking,
  onTake,
}: LogScreenProps & Taking & { dial: Dial; parking: Parking }): JSX.Element {
  const { modes } = open.scored.value.card.rules;
  return (
    <>
      {parking.lines.map((line) => (
        <button
          key={line.id}
          type="button"
          class="parked"
          onClick={() => {
            onTake(`${line.text} `);
            parking.unpark(line);
          }}
        >
          <Icon name="park" />
          {line.text}
        </button>
      ))}
      {modes.length > 1 &&
        modes.slice(0, 5).map((mode) => (
          <button
            key={mode}
            type="button"
            class="mode"
            aria-pressed={mode === dial.mode}
            onClick={() => open.change({ dial: { ...dial, mode } })}
          >
            {mode}
          </button>
        ))}
    </>
  );
}
