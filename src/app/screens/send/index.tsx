import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { loadRules, seriesById } from '../../../contests';
import { saveFiles } from '../../../device/files';
import { exportFiles } from '../../../export';
import { FORMAT_IDS, FORMATS, type FormatId } from '../../../formats';
import { isExport } from '../../../formats/format';
import { moveLines } from '../../../radio/own-sites';
import { listLogs, readQsos } from '../../../store/logs';
import { type OpenEntry, openEntries } from '../../../store/open-entries';
import type { OpenLog } from '../../../store/open-log';
import type { StoredLog } from '../../../store/records';
import { Choice } from '../../components/Choice';
import { useLoaded } from '../../components/hooks';
import { OtherEntries, useOfferedSeries } from '../../components/OtherEntries';
import { LinkList, type LogScreenProps, Screen } from '../../components/Screen';
import { OpenSiteQuestion } from '../../components/station/SiteChange';
import { SummitDialog } from '../../components/summits/SummitDialog';
import { entryLabel, formatNumber } from '../../shell/format';
import { t } from '../../shell/language';
import { pathParameter } from '../../shell/navigation';
import { Deadline, Delivery, type ScoredFile } from './Delivery';
import { Activated, EntryList, isAboutSummit, type ListedEntry, SummitQuestion } from './Entries';
import { Faults, loadWarnings } from './Faults';
import { applyTimeFix } from './time-fix';

/** How many earlier logs are searched for the same file name. */
const MAX_EARLIER_LOGS = 12;

/** A practice file says so in its name, and so cannot pass for an entry. */
function filesOf(open: OpenEntry, format: FormatId): ScoredFile[] {
  const log = open.log.value;
  const { rules } = open.scored.value.card;
  // In English, like the rest of the file.
  const moves = moveLines(log.station, open.qsos(), rules.exchange).map((line) => `Operated from ${line}`);
  const remarks = moves.length > 0 ? [...(log.remarks ?? []), ...moves] : log.remarks;
  const files = exportFiles({ ...log, remarks, qsos: open.qsosToSend() }, rules, format);
  return files.map(({ name, text, score }) => ({
    name: log.isPractice ? `PRACTICE ${name}` : name,
    content: text,
    score,
  }));
}

/** The files of earlier sessions may lie in Downloads, even where this browser does not remember saving them. */
async function earlierFileNames({ series, day }: StoredLog, format: FormatId): Promise<string[]> {
  const earlier = (await listLogs()).filter((log) => log.series === series && log.day < day && !log.isPractice);
  const names = earlier.slice(0, MAX_EARLIER_LOGS).map(async (log) => {
    const [{ sending }, qsos] = await Promise.all([loadRules(log), readQsos(log.id)]);
    return qsos.length > 0 && sending.formats.includes(format)
      ? sending.files(qsos, format).map(({ name }) => name)
      : [];
  });
  return (await Promise.all(names)).flat();
}

/** The formats that the operator chose, by series. */
type Formats = Record<string, FormatId>;

const formatOf = ({ log, scored }: OpenEntry, chosen: Formats): FormatId =>
  chosen[log.value.series] ?? scored.value.card.rules.sending.formats[0] ?? 'adif';

async function listEntries(open: OpenLog, formats: Formats): Promise<ListedEntry[]> {
  const entries = (await openEntries(open)).map(async (entry) => {
    const format = formatOf(entry, formats);
    const warnings = await loadWarnings(entry, format);
    return { entry, series: entry.log.value.series, warnings, format, files: filesOf(entry, format) };
  });
  return Promise.all(entries);
}

/** The entry that was last looked at, by the log's id. Fixing a QSO leads back to it. */
const lastChosen = new Map<string, string>();

/** A copy for SOTA is of little use without the summit, so that is asked for first. An entry's own format is no copy. */
function Copies({ open, entries }: LogScreenProps & { entries: ListedEntry[] }): JSX.Element | null {
  const [waiting, setWaiting] = useState<FormatId>();
  const save = async (format: FormatId) => saveFiles(filesOf((await openEntries(open))[0], format));
  const [own, ...others] = entries.map(({ entry }) => entry);
  if (!own) return null;
  const formats = [...own.scored.value.card.rules.sending.formats, ...others.map((other) => formatOf(other, {}))];
  const offered = FORMAT_IDS.filter((id) => FORMATS[id].isOfferedAsCopy && !formats.includes(id));
  if (offered.length === 0) return null;
  const lacksSummit = (id: FormatId) => isExport(FORMATS[id]) && !open.log.value.station.summit;
  return (
    <section class="card stack">
      <h2>{t('send.copies')}</h2>
      <div class="columns">
        {offered.map((id) => (
          <button
            key={id}
            type="button"
            onClick={() => (lacksSummit(id) ? setWaiting(id) : saveFiles(filesOf(own, id)))}
          >
            {FORMATS[id].name}
          </button>
        ))}
      </div>
      {waiting && <SummitDialog open={open} onClose={() => setWaiting(undefined)} onSaved={() => save(waiting)} />}
    </section>
  );
}

interface EntryProps extends LogScreenProps {
  listed: ListedEntry;
  format: FormatId;
  onFormat(format: FormatId): void;
  nextEntry: ComponentChildren;
  children: ComponentChildren;
}

/** The faults and the files of one entry, and its way to the organiser. */
function Entry({ open, listed, format, onFormat, nextEntry, children }: EntryProps): JSX.Element | null {
  const { entry, warnings } = listed;
  const { formats } = entry.scored.value.card.rules.sending;
  const files = useMemo(() => (format === listed.format ? listed.files : filesOf(entry, format)), [listed, format]);
  const earlierNames = useLoaded(() => earlierFileNames(entry.log.value, format), [format]);
  if (!earlierNames) return null;
  const leftOut = open.qsos().length - entry.qsos().length;
  const formatChoice = formats.length > 1 && (
    <Choice
      label={t('send.format')}
      value={format}
      options={formats.map((id) => [id, FORMATS[id].name])}
      onChange={onFormat}
    />
  );
  return (
    <>
      <Activated card={entry.scored.value.card} />
      {leftOut > 0 && <p class="notice">{t('entries.left-out', { count: leftOut })}</p>}
      <OpenSiteQuestion open={open} style="notice warning stack" />
      <Faults
        open={entry}
        onTimeFix={entry.log === open.log ? (fix) => applyTimeFix(open, fix) : undefined}
        {...warnings}
        findings={warnings.findings.filter((finding) => !isAboutSummit(finding))}
      />
      <Delivery open={entry} {...{ files, earlierNames, formatChoice, nextEntry }}>
        {children}
      </Delivery>
    </>
  );
}

export default function Send({ open }: LogScreenProps): JSX.Element | null {
  const { id, station } = open.log.value;
  const [formats, setFormats] = useState<Formats>({});
  const entries = useLoaded(() => listEntries(open, formats), [open.scored.value, formats]);
  const offered = useOfferedSeries(open);
  const [series, setSeries] = useState(pathParameter('entry'));
  const unsent = entries?.filter(({ entry }) => entry.log.value.sent !== 'yes') ?? [];
  const chosen =
    entries?.find((listed) => listed.series === series) ??
    unsent.find((listed) => listed.series === lastChosen.get(id)) ??
    unsent[0] ??
    entries?.[0];
  // The screen stays with an entry when that is marked as sent.
  useLayoutEffect(() => {
    if (!chosen) return;
    setSeries(chosen.series);
    lastChosen.set(id, chosen.series);
  }, [chosen?.series]);
  // The faults come first, and must not push a button away from under a finger.
  if (!entries?.[0] || !chosen || !offered) return null;
  const { card } = chosen.entry.scored.value;
  const logPath = `/log/${id}`;
  const next = unsent.find((listed) => listed !== chosen);
  const goOn = (to: string) => {
    setSeries(to);
    scrollTo(0, 0);
  };
  const nextEntry = next && (
    <button type="button" class="primary" onClick={() => goOn(next.series)}>
      {t('entries.next', { name: seriesById(next.series).name })}
    </button>
  );
  return (
    <Screen title={t('send.title')} back={logPath}>
      <p>
        <strong>
          {card.rules.stationsNeeded
            ? t('summit.summary', { call: station.call, count: card.score })
            : t('send.summary', { call: station.call, score: formatNumber(card.score) })}
        </strong>
        <br />
        <span class="muted">
          {entryLabel(card.rules)} · {t('app.qsos', { count: card.scoredQsos.length })}
        </span>
      </p>
      <Deadline open={chosen.entry} isListed={entries.length > 1} />
      {/* Asked first, because the summit is in the files of every entry. */}
      {entries.some(({ warnings }) => warnings.findings.some(isAboutSummit)) && <SummitQuestion open={open} />}
      {offered.length > 0 && (
        <details>
          <summary>{t('entries.also')} …</summary>
          <OtherEntries open={open} offered={offered} />
        </details>
      )}
      {entries.length > 1 && <EntryList entries={entries} chosen={chosen} onChoose={setSeries} />}
      <Entry
        key={chosen.series}
        open={open}
        listed={chosen}
        format={formatOf(chosen.entry, formats)}
        onFormat={(format) => setFormats({ ...formats, [chosen.series]: format })}
        nextEntry={nextEntry}
      >
        <Copies open={open} entries={entries} />
        <LinkList
          links={[
            [
              `${logPath}/print`,
              'print',
              t(entries[0].entry.scored.value.card.rules.sending.takesPaper ? 'send.paper' : 'logger.print'),
            ],
            ['/backup', 'save', t('home.backup')],
          ]}
        />
      </Entry>
    </Screen>
  );
}
