import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import exampleFile from '../../../../docs/examples/ukac-1296.json?raw';
import { MAX_CONTEST_FILE_BYTES, readContestFile } from '../../../checking/contest-file';
import { CONTESTS, loadRules, newEntry, seriesById } from '../../../contests';
import { type Contest, isImported } from '../../../contests/contest';
import { followedSeries, nextSessions } from '../../../contests/schedule';
import { saveFile } from '../../../device/files';
import { distinct } from '../../../lib/lists';
import { dayOf } from '../../../radio/time';
import { addContestFile, removeContestFile } from '../../../store/contest-files';
import { changeSettings, settings } from '../../../store/settings';
import { revision } from '../../../store/tabs';
import type { Finding } from '../../../texts/finding';
import { DropZone, FilePicker } from '../../components/FilePicker';
import { FindingList } from '../../components/FindingList';
import { useLoaded, useNow } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import { Screen } from '../../components/Screen';
import { toast } from '../../components/Toast';
import { formatDay } from '../../shell/format';
import { t } from '../../shell/language';

type Outcome = { file: string; faults: Finding[] } | { id: string; message: string };

const seriesIdsOf = ({ series }: Contest): string[] => series.map(({ id }) => id);

async function importFile(file: File): Promise<Outcome> {
  const bytes = await file
    .slice(0, MAX_CONTEST_FILE_BYTES + 1)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  // A file with another name is another contest, whose author has copied the id with the rest.
  const isUpdateOf = (other: Contest, id: string, name: string) =>
    isImported(other) && other.id === id && other.name === name;
  const read = await readContestFile(new Uint8Array(bytes), isUpdateOf);
  if (Array.isArray(read)) return { file: file.name, faults: read };
  const { contest, copy } = read;
  const { id, name } = contest;
  const earlier = CONTESTS.find((other) => other.id === id);
  const followed = followedSeries(settings.value.followed, Date.now());
  const fresh = contest.series.filter((one) => !one.hasFreeDate && !earlier?.series.some((old) => old.id === one.id));
  await addContestFile(id, copy);
  if (fresh.length > 0) await changeSettings({ followed: distinct([...followed, ...fresh.map((one) => one.id)]) });
  if (earlier && earlier.editions[0]?.id !== copy.editionId) return { id, message: t('contests.replaced', { name }) };
  return { id, message: t(fresh.length > 0 ? 'contests.added' : 'contests.added-undated', { name }) };
}

async function remove(contest: Contest): Promise<void> {
  const { followed } = settings.value;
  await changeSettings({ followed: followed?.filter((id) => !seriesIdsOf(contest).includes(id)) });
  const undo = await removeContestFile(contest.id);
  toast(t('contests.removed'), () => undo().then(() => changeSettings({ followed })));
}

/** Shows where the file's links lead, because anyone may have written it. */
function ContestCard({ contest, message }: { contest: Contest; message: string | false }): JSX.Element {
  const now = useNow();
  const [next] = nextSessions(seriesIdsOf(contest), now, 1);
  const series = next?.series ?? seriesIdsOf(contest)[0] ?? '';
  const to = useLoaded(() => loadRules(newEntry(series, dayOf(now), { call: '' })), [contest])?.sending.to;
  const address = to && (to.by === 'mail' ? to.address : new URL(to.url).hostname);
  const source = contest.editions[0]?.sourceUrl;
  return (
    <section class="card stack" aria-label={contest.name}>
      <h2>{contest.name}</h2>
      {message && (
        <p class="notice good" role="status">
          {message}
        </p>
      )}
      {next && <p>{t('contests.next', { name: seriesById(series).name, day: formatDay(next.day) })}</p>}
      {address && <p>{t('contests.sends-to', { address })}</p>}
      {source && (
        <a class="button" href={source} target="_blank" rel="noreferrer">
          {t('score.rules-link', { site: new URL(source).hostname })}
        </a>
      )}
      <p class="muted">{t('contests.unverified')}</p>
      <div class="columns">
        <a class={message ? 'button primary' : 'button'} href={`#/new?series=${series}`}>
          {t('home.start')}
        </a>
        <button type="button" onClick={() => remove(contest)}>
          {t('contests.remove')}
        </button>
      </div>
    </section>
  );
}

/** The imported contests, and the way to import one. */
export default function Contests(): JSX.Element {
  const [outcome, setOutcome] = useState<Outcome>();
  void revision.value;
  const added = outcome && 'id' in outcome ? outcome : undefined;
  const imported = CONTESTS.filter(isImported).sort((a, b) => Number(b.id === added?.id) - Number(a.id === added?.id));
  const take = async ([file]: File[]) => file && setOutcome(await importFile(file));
  const isDone = imported.some(({ id }) => id === added?.id);
  return (
    <Screen title={t('contests.title')} back="/schedule">
      <DropZone
        onDrop={({ files }) => take([...files])}
        invitation={
          imported.length === 0 && (
            <>
              <Icon name="plus" />
              <p class="muted">{t('contests.intro')}</p>
            </>
          )
        }
      >
        <FilePicker label={t('contests.import')} isPrimary={!isDone} onFiles={take} />
      </DropZone>
      {outcome && 'faults' in outcome && (
        <section class="card stack">
          <p class="notice error" role="alert">
            {t('contests.refused', { file: outcome.file })}
          </p>
          <FindingList findings={outcome.faults} />
        </section>
      )}
      {imported.map((contest) => (
        <ContestCard key={contest.id} contest={contest} message={contest.id === added?.id && added.message} />
      ))}
      <button type="button" onClick={() => saveFile('ukac-1296.json', exampleFile, 'application/json')}>
        {t('contests.example')}
      </button>
    </Screen>
  );
}
