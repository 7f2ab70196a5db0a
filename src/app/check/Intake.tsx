import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { RefusedFile } from '../../checking/checked-log';
import { describe, remedy, t } from '../language';
import { FilePicker } from '../widgets/FilePicker';
import { Progress } from '../widgets/Progress';
import { Sheet } from '../widgets/Sheet';
import './check.css';

type TakeFiles = (files: File[], isPasted?: boolean) => void;

interface Props {
  onFiles: TakeFiles;
  multiple?: boolean;
  refused: RefusedFile[];
  /** An introduction, which makes the intake the screen's centre. */
  children?: ComponentChildren;
}

const asFile = (text: string): File => new File([text], t('check.pasted'));

/** Takes what is dropped or pasted anywhere on the page, and says whether a file hovers over it. */
function useDropAndPaste(onFiles: TakeFiles): boolean {
  const [isHovering, setHovering] = useState(false);
  useEffect(() => {
    const take = (event: Event, data: DataTransfer | null) => {
      setHovering(false);
      const text = data?.getData('text/plain');
      if (data?.files.length) onFiles([...data.files]);
      else if (text && !(event.target as Element).closest?.('input, textarea')) onFiles([asFile(text)], true);
      else return;
      event.preventDefault();
    };
    const hover = (event: DragEvent) => {
      event.preventDefault();
      setHovering(event.type === 'dragover');
    };
    const listening = new AbortController();
    const until = { signal: listening.signal };
    document.addEventListener('dragover', hover, until);
    document.addEventListener('dragleave', hover, until);
    document.addEventListener('drop', (event) => take(event, event.dataTransfer), until);
    document.addEventListener('paste', (event) => take(event, event.clipboardData), until);
    return () => listening.abort();
  }, [onFiles]);
  return isHovering;
}

function PasteSheet({ onFiles, onClose }: { onFiles: TakeFiles; onClose(): void }): JSX.Element {
  const [text, setText] = useState('');
  const take = () => {
    onFiles([asFile(text)], true);
    onClose();
  };
  return (
    <Sheet title={t('check.paste')} onClose={onClose}>
      <textarea
        class="mono"
        rows={9}
        wrap="off"
        spellcheck={false}
        aria-label={t('check.pasted')}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="button" class="primary" disabled={!text.trim()} onClick={take}>
        {t('check.read')}
      </button>
    </Sheet>
  );
}

/** Where files come in: picked, dropped or pasted. */
export function Intake({ onFiles, multiple, refused, children }: Props): JSX.Element {
  const isHovering = useDropAndPaste(onFiles);
  const [isPasting, setPasting] = useState(false);
  return (
    <>
      <section class={`intake stack${children ? ' inviting' : ''}${isHovering ? ' hovering' : ''}`}>
        {children}
        <div class="columns">
          <FilePicker
            label={t(multiple ? 'check.pick-files' : 'check.pick-file')}
            multiple={multiple}
            isPrimary={Boolean(children)}
            onFiles={onFiles}
          />
          <button type="button" onClick={() => setPasting(true)}>
            {t('check.paste')}
          </button>
        </div>
      </section>
      <Progress />
      {refused.map(({ file, finding }) => (
        <p key={file} class="notice error" role="alert">
          {describe(finding)} {remedy(finding)}
        </p>
      ))}
      {isPasting && <PasteSheet onFiles={onFiles} onClose={() => setPasting(false)} />}
    </>
  );
}
