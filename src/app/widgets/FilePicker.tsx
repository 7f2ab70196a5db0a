import type { JSX } from 'preact';

interface Props {
  label: string;
  multiple?: boolean;
  /** Picks a whole folder. */
  isFolder?: boolean;
  isPrimary?: boolean;
  onFiles(files: File[]): void;
}

/** It has no `accept`, because iOS greys out files whose extension it does not know. */
export function FilePicker({ label, multiple, isFolder, isPrimary, onFiles }: Props): JSX.Element {
  return (
    <label class={isPrimary ? 'button primary file-picker' : 'button file-picker'}>
      {label}
      <input
        type="file"
        multiple={multiple}
        {...(isFolder && { webkitdirectory: true })}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          currentTarget.value = '';
        }}
      />
    </label>
  );
}
