import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import './empty-state.css';
import './file-picker.css';

interface FilePickerProps {
  label: string;
  multiple?: boolean;
  /** Picks a whole folder. */
  isFolder?: boolean;
  isPrimary?: boolean;
  onFiles(files: File[]): void;
}

/** It has no `accept`, because iOS greys out files whose extension it does not know. */
export function FilePicker({ label, multiple, isFolder, isPrimary, onFiles }: FilePickerProps): JSX.Element {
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

interface DropZoneProps {
  /** What was dropped can be read only during this call. */
  onDrop(data: DataTransfer): void;
  /** An introduction, which makes the zone the screen's centre. */
  invitation?: ComponentChildren;
  /** The buttons for those who cannot drop. */
  children: ComponentChildren;
}

/** Takes what is dropped anywhere on the page, and lights up while something hovers over it. */
export function DropZone({ onDrop, invitation, children }: DropZoneProps): JSX.Element {
  const [isHovering, setHovering] = useState(false);
  // Before the first paint: a file that is dropped unheard makes the browser leave the app to show it.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const follow = (event: DragEvent) => {
      setHovering(event.type === 'dragover');
      const isTextForAField = !event.dataTransfer?.types.includes('Files') && isInField(event);
      if (isTextForAField) return;
      event.preventDefault();
      if (event.type === 'drop' && event.dataTransfer) onDrop(event.dataTransfer);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      document.addEventListener(type, follow, { signal: listening.signal });
    return () => listening.abort();
  }, [onDrop]);
  return (
    <section class={`drop-zone stack${invitation ? ' empty-state' : ''}${isHovering ? ' hovering' : ''}`}>
      {invitation}
      <div class="columns">{children}</div>
    </section>
  );
}

export const isInField = ({ target }: Event): boolean => Boolean((target as Element).closest?.('input, textarea'));
