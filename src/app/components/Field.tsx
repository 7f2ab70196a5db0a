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
