import type { JSX } from 'preact';
import { compareText } from '../../../lib/lists';
import { DropZone, FilePicker } from '../../components/FilePicker';
import { Icon } from '../../components/Icon';
import { t } from '../../shell/language';
import type { PickedFile } from '../../workers/results-service';
import { addFiles } from './state';

const byPath = (a: PickedFile, b: PickedFile): number => compareText(a.path, b.path);

const addPicked = (files: File[]) =>
  addFiles(files.map((file) => ({ path: file.webkitRelativePath || file.name, file })).sort(byPath));

async function filesUnder(entry: FileSystemEntry): Promise<PickedFile[]> {
  if (!entry.isDirectory) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: PickedFile[] = [];
  // A folder is handed out a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files;
    files.push(...(await Promise.all(batch.map(filesUnder))).flat());
  }
}

async function droppedFiles({ items }: DataTransfer): Promise<PickedFile[]> {
  const found = [...items].map((item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesUnder(entry);
    return file ? [{ path: file.name, file }] : [];
  });
  return (await Promise.all(found)).flat().sort(byPath);
}

function addDropped(data: DataTransfer): void {
  if (data.files.length > 0) void addFiles(droppedFiles(data));
}

/** While there are no files, it is the whole screen. */
export function AddFiles({ isInviting }: { isInviting: boolean }): JSX.Element {
  const invitation = isInviting && (
    <>
      <Icon name="cup" />
      <h2>{t('manager.invitation')}</h2>
      <p class="muted">{t('manager.introduction')}</p>
    </>
  );
  return (
    <DropZone invitation={invitation} onDrop={addDropped}>
      <FilePicker label={t('manager.add-files')} multiple isPrimary={isInviting} onFiles={addPicked} />
      <FilePicker label={t('manager.add-folder')} isFolder onFiles={addPicked} />
    </DropZone>
  );
}
