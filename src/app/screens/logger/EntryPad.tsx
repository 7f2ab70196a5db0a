import type { Rules } from '../../../contests/rules';
import { wantsLocator } from '../../../qso-input/words';
import type { Band } from '../../../radio/band';
import type { Instant } from '../../../radio/time';
import { t } from '../../shell/language';
import './entry-pad.css';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { bandLabel } from '../../../radio/band';
import { settings } from '../../../store/settings';
import { CODE_INPUT } from '../../components/Field';
import { thisMinute } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { useParked } from '../../components/use-parked';
import { isPastFirstFrame } from '../../shell/first-frame';
import { isTouchScreen, isWideScreen } from '../../shell/theme';
import { EntryPreview } from './EntryPreview';
import { Keypad } from './Keypad';
import { TypedLine } from './typed-line';

/** Names what a line should hold under these rules. After the session, when paper is typed up, the time comes first. */
export function exampleLine(rules: Rules, band: Band, now: Instant): string {
  const { exchange, asks, entry, session } = rules;
  const needed = exchange.filter((field, index) =>
    field === 'locator' ? wantsLocator(rules, band) : index === 0 || field !== 'serial',
  );
  return [
    !entry.isPractice && now >= session.endsAt && 'hh:mm',
    t('qso.call'),
    ...needed.map((field) => t(`qso.${field}`)),
    asks.includes('counterStation') && t('qso.counterStation'),
  ]
    .filter(Boolean)
    .join(' ');
}

interface Props extends LogScreenProps {
  now: Instant;
  /** A dialog lies over it, and has the keyboard. */
  isCovered: boolean;
  onDial(): void;
}

/** Keeps the focus, and with it the system keyboard, in the entry line when a button is touched. */
const keepFocus = (event: Event): void => {
  if (event.target instanceof Element && event.target.closest('button')) event.preventDefault();
};

export function EntryPad({ open, now, isCovered, onDial }: Props): JSX.Element {
  const typed = useMemo(() => new TypedLine(open), [open]);
  const input = useRef<HTMLInputElement>(null);
  const parking = useParked(open.log.value.id);
  const { keyboard } = settings.value;
  const hasKeypad = keyboard === 'keypad' || (keyboard === 'auto' && (isTouchScreen.value || !isWideScreen.value));
  const text = typed.text.value;
  const line = isPastFirstFrame.value ? typed.read(text, Math.max(now, thisMinute())) : undefined;

  const replaceLine = (next: string) => {
    typed.type(next);
    input.current?.focus();
  };
  const park = () => {
    parking.park(text);
    replaceLine('');
  };
  const keypad = useMemo(
    () => <Keypad input={input} onType={(next) => typed.type(next)} onEnter={() => typed.enter(thisMinute())} />,
    [typed],
  );

  useLayoutEffect(() => {
    if (!isCovered) input.current?.focus();
  }, [isCovered]);
  // A hardware keyboard types into the line wherever the focus has strayed.
  useEffect(() => {
    const refocus = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
      /^[\w/]$/.test(key) && !ctrlKey && !metaKey && input.current?.focus();
    if (!isCovered) addEventListener('keydown', refocus);
    return () => removeEventListener('keydown', refocus);
  }, [isCovered]);

  const onKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !text.trim()) return;
    event.preventDefault();
    park();
  };
  return (
    <form
      class="entry-pad"
      onPointerDown={keepFocus}
      onSubmit={(event) => {
        event.preventDefault();
        typed.enter(thisMinute());
      }}
    >
      {line && (
        <EntryPreview
          open={open}
          line={line}
          hasFailed={typed.hasFailed.value}
          parking={parking}
          onTake={replaceLine}
        />
      )}
      <div class="entry-line">
        <button type="button" class="dial" title={t('dial.title')} onClick={onDial}>
          <small>{line && (line.dial.frequencyKhz ?? bandLabel(line.dial.band))}</small> {line?.dial.mode}
        </button>
        <input
          ref={input}
          {...CODE_INPUT}
          class="code"
          aria-label={t('logger.qso')}
          aria-describedby="preview"
          inputMode={hasKeypad ? 'none' : 'text'}
          enterkeyhint="enter"
          placeholder={line && exampleLine(open.scored.value.card.rules, line.dial.band, now)}
          value={text}
          onInput={(event) => typed.type(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
        <button type="button" class="icon-only" aria-label={t('logger.park')} disabled={!text.trim()} onClick={park}>
          <Icon name="park" />
        </button>
        <button type="submit" class="primary icon-only" aria-label={t('logger.enter')} hidden={hasKeypad}>
          <Icon name="enter" />
        </button>
      </div>
      {hasKeypad && keypad}
    </form>
  );
}
