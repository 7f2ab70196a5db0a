import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readCallList } from '../../entry/call-list';
import { decode } from '../../formats/decode';
import { refuseIfTooLarge } from '../../formats/limits';
import { Refusal } from '../../radio/finding';
import { callLists } from '../known-stations';
import { describe, t } from '../language';
import { FilePicker } from '../widgets/FilePicker';
import { Icon } from '../widgets/Icon';
import { toast } from '../widgets/toast';
import { useLoaded } from '../widgets/use-loaded';

/** Gives what the user should know about the import, if anything. A list replaces an earlier one of the same name. */
async function importList(file: File): Promise<string> {
  const { name } = file;
  try {
    refuseIfTooLarge(name, file.size);
    const { stations, unreadLines } = readCallList(decode(new Uint8Array(await file.arrayBuffer())).text);
    if (stations.length <= unreadLines.length) return t('settings.no-call-list', { name });
    await callLists.put([{ id: name, name, stations }]);
    return unreadLines.length > 0
      ? t('settings.unread-lines', { name, count: unreadLines.length, line: unreadLines[0] ?? 0 })
      : '';
  } catch (failure) {
    if (failure instanceof Refusal) return `${name}: ${describe(failure.finding)}`;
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
