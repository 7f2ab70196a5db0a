import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { baseCall } from '../../../radio/call-sign';
import { settings } from '../../../store/settings';
import { associations } from '../../../store/summits';
import { Toggle } from '../../components/Choice';
import { Field } from '../../components/Field';
import { FilePicker } from '../../components/FilePicker';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { Progress } from '../../components/Progress';
import { Screen } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { formatNumber } from '../../shell/format';
import { describe, t } from '../../shell/language';
import { go, pathParameter } from '../../shell/navigation';
import { progress, summitService, withProgress } from '../../workers/client';
import type { ListContents } from '../../workers/summit-service';

const LIST_PAGE = 'https://www.sotadata.org.uk';

/** With more associations than this, a search field helps. */
const MAX_WITHOUT_SEARCH = 8;

const labelOf = (id: string, name: string, count: number): string =>
  [id, name, t('summits.count', { count, figure: formatNumber(count) })].filter(Boolean).join(' · ');

interface ChoiceProps {
  contents: ListContents;
  /** The associations that are already stored. */
  kept: string[];
  onKeep(ids: string[]): void;
}

/** Ticked at first: what is already stored, else the association that the own call starts with. */
function AssociationChoice({ contents: { associations, unreadLines }, kept, onKeep }: ChoiceProps): JSX.Element {
  const [likely] = useState(() => {
    const call = baseCall(settings.value.station.call.toUpperCase());
    const ids = associations.map(({ id }) => id);
    return kept.length > 0 ? ids.filter((id) => kept.includes(id)) : ids.filter((id) => call.startsWith(id)).slice(-1);
  });
  const [chosen, setChosen] = useState(likely);
  const [search, setSearch] = useState('');
  const shown = associations
    .filter(({ id, name }) => `${id} ${name}`.toUpperCase().includes(search.trim().toUpperCase()))
    .sort((a, b) => Number(likely.includes(b.id)) - Number(likely.includes(a.id)));
  return (
    <section class="card stack">
      <h2>{t('summits.choose')}</h2>
      {unreadLines.length > 0 && (
        <p class="notice warning">{t('summits.unread', { count: unreadLines.length, line: unreadLines[0] ?? 0 })}</p>
      )}
      {associations.length > MAX_WITHOUT_SEARCH && (
        <Field label={t('summits.search')} value={search} onInput={setSearch} />
      )}
      <button type="button" class="primary" disabled={chosen.length === 0} onClick={() => onKeep(chosen)}>
        {t('summits.keep', { count: chosen.length })}
      </button>
      <div>
        {shown.map(({ id, name, count }) => (
          <Toggle
            key={id}
            label={labelOf(id, name, count)}
            checked={chosen.includes(id)}
            onChange={(isOn) => setChosen(isOn ? [...chosen, id] : chosen.filter((other) => other !== id))}
          />
        ))}
      </div>
      {shown.length === 0 && <p class="muted">{t('summits.none-found')}</p>}
    </section>
  );
}

/** Imports the associations that the user picks from SOTA's summit list. */
export default function Summits(): JSX.Element | null {
  const [state, setState] = useState<{ contents?: ListContents; problem?: string }>({});
  const stored = useLoaded(() => associations.all(), [state]);
  const { contents, problem } = state;
  const back = pathParameter('back');
  useEffect(() => contents && (() => void summitService().forget()), [contents]);
  if (!stored) return null;

  const read = (file: File) =>
    withProgress(async () => {
      const result = await summitService().read(file);
      setState('rejection' in result ? { problem: describe(result.rejection) } : { contents: result });
    });
  const keep = (ids: string[]) =>
    withProgress(async () => {
      for (const [at, id] of ids.entries()) {
        const association = await summitService().association(id);
        if (association) await associations.put([association]);
        progress.value = (at + 1) / ids.length;
      }
      setState({});
      if (back) go(back, { replace: true });
      toast(t('summits.imported', { names: ids.join(', ') }));
    });
  const remove = async (id: string) => {
    const undo = await associations.remove([id]);
    setState({});
    toast(t('station.site-forgotten', { name: id }), () => undo().then(() => setState({})));
  };
  return (
    <Screen title={t('summits.title')} back={back ?? '/settings'}>
      <Progress />
      {contents ? (
        <AssociationChoice contents={contents} kept={stored.map(({ id }) => id)} onKeep={keep} />
      ) : (
        <section class="card stack">
          <p>{t('summits.hint')}</p>
          {stored.map(({ id, name, summits }) => (
            <div key={id} class="row">
              <span class="grow">{labelOf(id, name, summits.length)}</span>
              <button
                type="button"
                class="icon-only"
                aria-label={`${t('app.delete')}: ${id}`}
                onClick={() => remove(id)}
              >
                <Icon name="trash" />
              </button>
            </div>
          ))}
          {problem && (
            <p class="notice error" role="alert">
              {problem}
            </p>
          )}
          <a class="button" href={LIST_PAGE} target="_blank" rel="noreferrer">
            {t('summits.get', { site: new URL(LIST_PAGE).hostname.replace('www.', '') })}
          </a>
          <FilePicker label={t('summits.import')} isPrimary onFiles={([file]) => file && read(file)} />
        </section>
      )}
    </Screen>
  );
}
