import './keypad.css';
import type { JSX, RefObject } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { settings } from '../../../store/settings';
import { Icon, type IconName } from '../../components/Icon';
import { t } from '../../shell/language';
import type { TypedLine } from './typed-line';

const [ERASE, SPACE, ENTER, SYMBOLS] = ['⌫', '␣', '⏎', '…'];

const ICONS: Record<string, IconName> = { [ERASE]: 'erase', [SPACE]: 'space', [ENTER]: 'enter' };

const LAYOUTS = {
  qwertz: '1234567890 QWERTZUIOP ASDFGHJKL/ YXCVBNM.⌫ :-+?␣⏎',
  qwerty: '1234567890 QWERTYUIOP ASDFGHJKL/ ZXCVBNM.⌫ :-+?␣⏎',
  gloves: '1234567 890ABCD EFGHIJK LMNOPQR STUVWXY Z/…⌫␣⏎',
  /** The large keys leave no room for these, so they take the place of a row for one key press. */
  symbols: '1234567 890ABCD EFGHIJK LMNOPQR .:-+?#* Z/…⌫␣⏎',
};

const [REPEAT_AFTER_MS, REPEAT_EVERY_MS] = [450, 90];

interface Props {
  input: RefObject<HTMLInputElement | null>;
  typed: TypedLine;
}

function typeKey(key: string, line: HTMLInputElement, typed: TypedLine): void {
  if (typed.beforeKey()) line.value = '';
  const [start, end] = [line.selectionStart ?? 0, line.selectionEnd ?? 0];
  if (key === ERASE) line.setRangeText('', start === end ? Math.max(0, start - 1) : start, end, 'end');
  else line.setRangeText(key === SPACE ? ' ' : key, start, end, 'end');
  typed.type(line.value);
  if (line.selectionEnd === line.value.length) line.scrollLeft = line.scrollWidth;
}

export function Keypad({ input, typed }: Props): JSX.Element {
  const { keyLayout, gloves, keyFeedback } = settings.value;
  const [showsSymbols, setShowsSymbols] = useState(false);
  const repeat = useRef<number>(undefined);
  const stopRepeating = () => clearTimeout(repeat.current);
  useEffect(() => stopRepeating, []);
  const names = {
    [ERASE]: t('keypad.erase'),
    [SPACE]: t('keypad.space'),
    [ENTER]: t('logger.enter'),
    [SYMBOLS]: t('keypad.symbols'),
  };

  const eraseAfter = (delayMs: number, line: HTMLInputElement) => {
    repeat.current = setTimeout(() => {
      typeKey(ERASE, line, typed);
      if (line.selectionStart) eraseAfter(REPEAT_EVERY_MS, line);
    }, delayMs);
  };
  const press = ({ target, type }: Event) => {
    const key = (target as Element).closest('button')?.dataset.key;
    const line = input.current;
    stopRepeating();
    if (!key || !line) return;
    if (keyFeedback) navigator.vibrate?.(key === ENTER ? 30 : 10);
    line.focus();
    setShowsSymbols(key === SYMBOLS && !showsSymbols);
    if (key === ENTER) typed.enter();
    else if (key !== SYMBOLS) typeKey(key, line, typed);
    if (key === ERASE && type === 'pointerdown') eraseAfter(REPEAT_AFTER_MS, line);
  };
  const layout = LAYOUTS[gloves ? (showsSymbols ? 'symbols' : 'gloves') : keyLayout];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: a keyboard types into the line itself.
    <fieldset
      class="keypad"
      aria-label={t('keypad.title')}
      // A key acts on touch, not on release. A click without a pointer comes from a screen reader.
      onPointerDown={press}
      onClick={(event) => event.detail === 0 && press(event)}
      onPointerUp={stopRepeating}
      onPointerCancel={stopRepeating}
      onPointerLeave={stopRepeating}
      onContextMenu={(event) => event.preventDefault()}
    >
      {[...layout.replaceAll(' ', '')].map((key, index) => (
        <button key={index} type="button" tabIndex={-1} data-key={key} aria-label={names[key]}>
          <span>{ICONS[key] ? <Icon name={ICONS[key]} /> : key === SYMBOLS ? '.:-' : key}</span>
        </button>
      ))}
    </fieldset>
  );
}
