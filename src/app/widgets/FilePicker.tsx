import type { JSX } from 'preact';

interface Props {
  label: string;
  multiple?: boolean;
  isPrimary?: boolean;
  onFiles(files: File[]): void;
}

/** It has no `accept`, because iOS greys out files whose extension it does not know. */
export function FilePicker({ label, multiple, isPrimary, onFiles }: Props): JSX.Element {
  return (
    <label class={isPrimary ? 'button primary file-picker' : 'button file-picker'}>
      {label}
      <input
        type="file"
        multiple={multiple}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </label>
  );
}
