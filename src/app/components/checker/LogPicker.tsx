import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { RejectedFile } from '../../../intake/files';
import { asSentence } from '../../../texts/translator';
import { describe, remedy, t } from '../../shell/language';
import { Dialog } from '../Dialog';
import { DropZone, FilePicker, isInField } from '../FilePicker';
import { Progress } from '../Progress';
import './checker.css';

type TakeFiles = (files: File[], isPasted?: boolean) => void;

interface Props {
  onFiles: TakeFiles;
  multiple?: boolean;
  rejected: RejectedFile[];
  /** An introduction, which makes the intake the screen's centre. */
  children?: ComponentChildren;
}

const asFile = (text: string): File => new File([text], t('check.pasted'));

function take(data: DataTransfer, onFiles: TakeFiles): void {
  const text = data.getData('text/plain');
  if (data.files.length > 0) onFiles([...data.files]);
  else if (text) onFiles([asFile(text)], true);
}

/** Takes what is pasted anywhere on the page, except text that is meant for a field. */
function usePaste(onFiles: TakeFiles): void {
  useEffect(() => {
    const paste = (event: ClipboardEvent) => {
      const data = event.clipboardData;
      if (!data || (data.files.length === 0 && isInField(event))) return;
      event.preventDefault();
      take(data, onFiles);
    };
    document.addEventListener('paste', paste);
    return () => document.removeEventListener('paste', paste);
  }, [onFiles]);
}

function PasteDialog({ onFiles, onClose }: { onFiles: TakeFiles; onClose(): void }): JSX.Element {
  const [text, setText] = useState('');
  const read = () => {
    onFiles([asFile(text)], true);
    onClose();
  };
  return (
    <Dialog title={t('check.paste')} onClose={onClose}>
      <textarea
        class="mono"
        rows={9}
        wrap="off"
        spellcheck={false}
        aria-label={t('check.pasted')}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button type="button" class="primary" disabled={!text.trim()} onClick={read}>
        {t('check.read')}
      </button>
    </Dialog>
  );
}

/** Where files come in: picked, dropped or pasted. */
export function LogPicker({ onFiles, multiple, rejected, children }: Props): JSX.Element {
  usePaste(onFiles);
  const [isPasting, setPasting] = useState(false);
  return (
    <>
      <DropZone invitation={children} onDrop={(data) => take(data, onFiles)}>
        <FilePicker
          label={t(multiple ? 'check.pick-files' : 'check.pick-file')}
          multiple={multiple}
          isPrimary={Boolean(children)}
          onFiles={onFiles}
        />
        <button type="button" onClick={() => setPasting(true)}>
          {t('check.paste')}
        </button>
      </DropZone>
      <Progress />
      {rejected.map(({ file, finding }) => (
        <p key={file} class="notice error" role="alert">
          {asSentence(describe(finding))} {remedy(finding)}
        </p>
      ))}
      {isPasting && <PasteDialog onFiles={onFiles} onClose={() => setPasting(false)} />}
    </>
  );
}
