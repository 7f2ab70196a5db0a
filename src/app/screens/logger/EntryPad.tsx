import './entry-pad.css';
import type { JSX, TargetedInputEvent } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Rules } from '../../../contests/rules';
import { endOf, type Word } from '../../../qso-input/tokens';
import { wantsLocator } from '../../../qso-input/words';
import { type Band, bandLabel } from '../../../radio/band';
import type { Instant } from '../../../radio/time';
import { CODE_INPUT } from '../../components/Field';
import { thisMinute } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { t } from '../../shell/language';
import { EntryPreview } from './EntryPreview';
import { Keypad } from './Keypad';
import type { Panel } from './panel';
import type { TypedLine } from './typed-line';

/** Names what a line should hold under these rules. After the session, when paper is typed up, the time comes first. */
function exampleLine(rules: Rules, band: Band, now: Instant, isLocal: boolean | undefined): string {
  const { exchange, asks, entry, session } = rules;
  const needed = exchange.filter((field, index) =>
    field === 'locator' ? wantsLocator(rules, band) : index === 0 || field !== 'serial',
  );
  return [
    !entry.isPractice && now >= session.endsAt && (isLocal ? 'hh:mm' : 'UTC'),
    t('logger.call-short'),
    ...(session.isOpenEnded && rules.stationFields.length === 0
      ? ['RST']
      : needed.map((field) => t(field === 'serial' ? 'logger.serial-short' : `qso.${field}`))),
    rules.asksPlace && t('qso.place'),
    asks.includes('counterStation') && t('qso.counterStation'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** The characters that fit a small phone at full size. */
const MAX_FULL_SIZE_CHARS = 17;

interface Props extends LogScreenProps {
  typed: TypedLine;
  now: Instant;
  hasKeypad: boolean;
  /** A dialog lies over it, and has the keyboard. */
  isCovered: boolean;
  onPanel(panel: Panel): void;
}

/** Keeps the focus, and with it the system keyboard, in the QSO line when a button is touched. */
const keepFocus = (event: Event): void => {
  if (event.target instanceof Element && event.target.closest('button')) event.preventDefault();
};

export function EntryPad({ open, typed, now, hasKeypad, isCovered, onPanel }: Props): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const typing = typed.current.value;
  const { text, editedId } = typing;
  const line = typed.read(typing, Math.max(now, thisMinute()));
  // A chip stays selected only for as long as the line does not change.
  const [selection, setSelection] = useState<{ of: unknown; start: number }>();
  const selected = selection?.of === typing ? line.words.find(({ start }) => start === selection.start) : undefined;
  const { band, mode, frequencyKhz } = (editedId && line.qso) || line.dial;
  const keypad = useMemo(() => <Keypad input={input} typed={typed} />, [typed]);

  const select = (word: Word) => {
    const [start, end] = word === selected ? [text.length, text.length] : [word.start, endOf(word)];
    input.current?.focus();
    input.current?.setSelectionRange(start, end);
    setSelection(word === selected ? undefined : { of: typing, start });
  };
  useLayoutEffect(() => {
    if (!isCovered) input.current?.focus();
  }, [isCovered, editedId]);
  // A hardware keyboard types into the line wherever the focus has strayed.
  useEffect(() => {
    const refocus = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
      /^[\w/]$/.test(key) && !ctrlKey && !metaKey && input.current?.focus();
    if (!isCovered) addEventListener('keydown', refocus);
    return () => removeEventListener('keydown', refocus);
  }, [isCovered]);
  const needsCountries = typed.reader.needsCountries(line);
  useEffect(() => void (needsCountries && typed.reader.loadCountries()), [needsCountries]);

  const submit = (event: Event) => {
    event.preventDefault();
    typed.enter();
  };
  const onKeyDown = (event: KeyboardEvent) => {
    // The form would do the same, but by way of a click on its button, which costs an extra frame.
    if (event.key === 'Enter' && !event.isComposing) return submit(event);
    if (event.key !== 'Escape' || !(editedId || text.trim())) return;
    event.preventDefault();
    if (editedId) typed.endEdit();
    else typed.park();
  };
  const onBeforeInput = (event: TargetedInputEvent<HTMLInputElement>) => {
    if (/^insert(LineBreak|Paragraph)$/.test(event.inputType)) return;
    if (typed.beforeKey()) event.currentTarget.value = '';
  };
  const onPaste = (event: ClipboardEvent) => {
    const pasted = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!/[\r\n]/.test(pasted)) return;
    event.preventDefault();
    onPanel({ kind: 'paste', text: pasted });
  };
  return (
    <form class={editedId ? 'entry-pad editing' : 'entry-pad'} onPointerDown={keepFocus} onSubmit={submit}>
      <EntryPreview {...{ open, typed, line, selected, onPanel }} onSelect={select} />
      <div class="entry-line">
        <button
          type="button"
          class="dial"
          title={t('dial.title')}
          onClick={() => onPanel(editedId ? { kind: 'form', qsoId: editedId } : { kind: 'dial' })}
        >
          <small>{frequencyKhz ?? (band && bandLabel(band))}</small> {mode}
        </button>
        <input
          ref={input}
          {...CODE_INPUT}
          class={text.length > MAX_FULL_SIZE_CHARS ? 'code long' : 'code'}
          aria-label={t('logger.qso')}
          aria-describedby="preview"
          inputMode={hasKeypad ? 'none' : 'text'}
          enterkeyhint="enter"
          placeholder={exampleLine(open.scored.value.card.rules, line.dial.band, now, open.log.value.typesLocalTime)}
          value={text}
          onBeforeInput={onBeforeInput}
          onInput={(event) => typed.type(event.currentTarget.value)}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
        />
        <button
          type="button"
          class="icon-only"
          aria-label={t('logger.clear')}
          disabled={!text}
          onClick={() => typed.clear()}
        >
          <Icon name="close" />
        </button>
        <button type="submit" class="primary icon-only" aria-label={t('logger.enter')} hidden={hasKeypad}>
          <Icon name="enter" />
        </button>
      </div>
      {hasKeypad && keypad}
    </form>
  );
}
