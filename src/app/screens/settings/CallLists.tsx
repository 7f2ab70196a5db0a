import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { decode } from '../../../formats/decode';
import { rejectIfTooLarge } from '../../../formats/limits';
import { withSheetsAsText } from '../../../formats/table/xlsx';
import { readCallList } from '../../../qso-input/call-list';
import { callLists } from '../../../store/known-stations';
import { FileRejectedError } from '../../../texts/finding';
import { FilePicker } from '../../components/FilePicker';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { toast } from '../../components/Toast';
import { describe, t } from '../../shell/language';

/** Gives what the user should know about the import, if anything. A list replaces an earlier one of the same name. */
async function importList(file: File): Promise<string> {
  const { name } = file;
  try {
    rejectIfTooLarge(name, file.size);
    const { bytes } = await withSheetsAsText({ name, bytes: new Uint8Array(await file.arrayBuffer()) });
    const { stations, unreadLines } = readCallList(decode(bytes).text);
    if (stations.length <= unreadLines.length) return t('settings.no-call-list', { name });
    await callLists.put([{ id: name, name, stations }]);
    return unreadLines.length > 0
      ? t('settings.unread-lines', { name, count: unreadLines.length, line: unreadLines[0] ?? 0 })
      : '';
  } catch (failure) {
    if (failure instanceof FileRejectedError) return `${name}: ${describe(failure.finding)}`;
    throw failure;
  }
}

export function CallLists(): JSX.Element {
  const [outcome, setOutcome] = useState({ problem: '' });
  const lists = useLoaded(() => callLists.all(), [outcome]) ?? [];
  const refresh = (problem = '') => setOutcome({ problem });
  const remove = async (id: string) => {
    const undo = await callLists.remove([id]);
    refresh();
    toast(t('station.site-forgotten', { name: id }), () => undo().then(() => refresh()));
  };
  return (
    <section class="card stack">
      <h2>{t('settings.call-lists')}</h2>
      <p class="muted">{t('settings.call-lists-hint')}</p>
      {lists.map(({ id, name, stations }) => (
        <div key={id} class="row">
          <span class="grow">{t('settings.call-list', { name, count: stations.length })}</span>
          <button type="button" class="icon-only" aria-label={`${t('app.delete')}: ${name}`} onClick={() => remove(id)}>
            <Icon name="trash" />
          </button>
        </div>
      ))}
      {outcome.problem && (
        <p class="notice warning" role="alert">
          {outcome.problem}
        </p>
      )}
      <FilePicker label={t('settings.import-list')} onFiles={([file]) => file && importList(file).then(refresh)} />
    </section>
  );
}
