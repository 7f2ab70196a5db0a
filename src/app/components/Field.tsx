import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface FieldProps {
  label: string;
  value: string | undefined;
  onInput(value: string): void;
  /** `code` is for calls, locators and the like: shown in capitals, and never autocorrected. */
  kind?: 'text' | 'code' | 'number' | 'date' | 'email' | 'tel';
  placeholder?: string;
  problem?: string | false;
}

/** Capitals come from CSS and from `asCode` on saving: changing the text while it is typed makes Android double letters. */
export const CODE_INPUT = {
  autocapitalize: 'characters',
  autocomplete: 'off',
  autoCorrect: 'off',
  spellcheck: false,
} as const;

export const asCode = (text: string | undefined): string => (text ?? '').trim().toUpperCase();

export function Field({ label, value = '', onInput, kind = 'text', placeholder, problem }: FieldProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        {...(kind === 'code' && { ...CODE_INPUT, class: 'code' })}
        {...(kind === 'number' ? { inputMode: 'decimal' } : kind !== 'code' && { type: kind as 'text' })}
        value={value}
        placeholder={placeholder}
        aria-invalid={Boolean(problem)}
        aria-describedby={problem ? `${id}-problem` : undefined}
        onInput={(event) => onInput(event.currentTarget.value)}
      />
      {problem && (
        <p id={`${id}-problem`} class="field-problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  options: readonly (readonly [value: Value, text: string])[];
  onChange(value: NoInfer<Value>): void;
}

export function Choice<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value as Value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface ToggleProps {
  label: string;
  checked: boolean | undefined;
  onChange(checked: boolean): void;
}

export function Toggle({ label, checked = false, onChange }: ToggleProps): JSX.Element {
  return (
    <label class="toggle">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}
