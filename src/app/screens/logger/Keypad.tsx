import './keypad.css';
import type { JSX, RefObject } from 'preact';
import { settings } from '../../../store/settings';
import { Icon, type IconName } from '../../components/Icon';
import { t } from '../../shell/language';

const [ERASE, SPACE, ENTER] = ['⌫', '␣', '⏎'];

const ICONS: Record<string, IconName> = { [ERASE]: 'erase', [SPACE]: 'space', [ENTER]: 'enter' };

const LAYOUTS = {
  qwertz: '1234567890 QWERTZUIOP ASDFGHJKL/ YXCVBNM.⌫ :-␣⏎',
  qwerty: '1234567890 QWERTYUIOP ASDFGHJKL/ ZXCVBNM.⌫ :-␣⏎',
  gloves: '1234567 890ABCD EFGHIJK LMNOPQR STUVWXY Z/⌫␣⏎',
};

interface Props {
  input: RefObject<HTMLInputElement | null>;
  onType(text: string): void;
  onEnter(): void;
}

export function Keypad({ input, onType, onEnter }: Props): JSX.Element {
  const { keyLayout, gloves, keyFeedback } = settings.value;
  const names = { [ERASE]: t('keypad.erase'), [SPACE]: t('keypad.space'), [ENTER]: t('logger.enter') };

  const press = ({ target }: Event) => {
    const key = (target as Element).closest('button')?.dataset.key;
    const line = input.current;
    if (!key || !line) return;
    if (keyFeedback) navigator.vibrate?.(key === ENTER ? 30 : 10);
    line.focus();
    if (key === ENTER) return onEnter();
    const [start, end] = [line.selectionStart ?? 0, line.selectionEnd ?? 0];
    if (key === ERASE) line.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
    else line.setRangeText(key === SPACE ? ' ' : key, start, end, 'end');
    onType(line.value);
    if (line.selectionEnd === line.value.length) line.scrollLeft = line.scrollWidth;
  };
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: a keyboard types into the line itself.
    <fieldset
      class="keypad"
      aria-label={t('keypad.title')}
      // A key acts on touch, not on release. A click without a pointer comes from a screen reader.
      onPointerDown={press}
      onClick={(event) => event.detail === 0 && press(event)}
    >
      {[...LAYOUTS[gloves ? 'gloves' : keyLayout].replaceAll(' ', '')].map((key) => (
        <button key={key} type="button" tabIndex={-1} data-key={key} aria-label={names[key]}>
          {ICONS[key] ? <Icon name={ICONS[key]} /> : key}
        </button>
      ))}
    </fieldset>
  );
}
