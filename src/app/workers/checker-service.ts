import { checkLog } from '../../checking/check-log';
import type { CheckedLog } from '../../checking/checked-log';
import { completed } from '../../checking/complete';
import { fixAll } from '../../checking/fix-all';
import { applyFix, type EditedFile, type Fix, type FixedFile } from '../../checking/fixes';
import { joinBands } from '../../checking/join-bands';
import { asOwnQso, planMerge } from '../../checking/merge';
import { type QsoRow, qsoRow } from '../../checking/qso-row';
import { recognise } from '../../checking/recognise';
import { isGeneralLog, sessionsFoundIn } from '../../checking/sessions';
import { splitEntries } from '../../checking/split';
import { ALL_SERIES, loadContests, loadRules } from '../../contests';
import type { EntryOverrides, LoadedContest } from '../../contests/contest';
import type { ContestEntry } from '../../contests/rules';
import { convertLog, type ExportedFile } from '../../export';
import { type FormatId, formatOf } from '../../formats';
import type { LogFile } from '../../formats/format';
import { readLog } from '../../formats/read';
import type { RejectedFile } from '../../intake/files';
import type { Log } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { dayOf, type Instant } from '../../radio/time';
import type { Finding } from '../../texts/finding';
import { error } from '../../texts/finding';
import { type LogSummary, summariseLog } from './log-summary';
import { readPicked } from './picked-files';

/** `origin` is kept for notes and tables, which are read again once the user has said more about them. */
interface OpenFile extends EditedFile {
  file: FixedFile & { origin?: LogFile };
}

/** The entries of a file that holds several are named after it. */
const entriesIn = (contests: LoadedContest[], whole: OpenFile['file'], overrides: EntryOverrides): OpenFile[] =>
  splitEntries(contests, whole, overrides).map((file) => ({
    file: file.part ? { ...file, name: `${file.name} · ${file.part}` } : file,
    overrides,
  }));

const wholeName = ({ name, part }: FixedFile): string => (part ? name.replace(` · ${part}`, '') : name);

/** The files being checked. It lives in a worker, and a log is named by one of its files. */
export class CheckerService {
  private readonly onProgress: (share: number) => void;
  private editedFiles: OpenFile[] = [];
  private readonly undoStack: OpenFile[][] = [];
  private checked: CheckedLog[] = [];
  private readonly pasted = new Set<string>();

  constructor(onProgress: (share: number) => void) {
    this.onProgress = onProgress;
  }

  /** A file takes the place of an earlier one with its name. */
  async add(files: File[], isPasted: boolean): Promise<RejectedFile[]> {
    const { files: opened, read, rejected } = await readPicked(files, this.onProgress);
    const contests = await loadContests();
    const added = read.flatMap((file) => {
      const origin = formatOf(file.format).isInformal ? opened.find(({ name }) => name === file.name) : undefined;
      if (isPasted) this.pasted.add(file.name);
      return entriesIn(contests, { ...file, origin }, {});
    });
    const isReplaced = ({ file }: OpenFile) => read.some(({ name }) => name === wholeName(file));
    this.editedFiles = [...this.editedFiles.filter((edited) => !isReplaced(edited)), ...added];
    this.undoStack.length = 0;
    return rejected;
  }

  async overrideEntry(file: string, chosen: EntryOverrides): Promise<void> {
    const contests = await loadContests();
    this.change(file, (edited) => {
      const overrides = { station: edited.overrides.station, ...chosen };
      // Only their contest tells the sessions of notes or a table apart.
      const maySplit = edited.file.origin && !edited.file.part && !edited.file.fixes && !chosen.day;
      return maySplit ? entriesIn(contests, edited.file, overrides) : [{ ...edited, overrides }];
    });
  }

  /** The station holds for all entries of the same notes or table. */
  setStation(file: string, station: EntryOverrides['station']): void {
    const withStation = ({ file, overrides }: OpenFile) => [
      { file, overrides: { ...overrides, station: { ...overrides.station, ...station } } },
    ];
    this.change(file, withStation, this.entriesBeside(file));
  }

  /** Reads the table again. Its entries keep what the user has decided about them. */
  async assignHeading(file: string, heading: string, column: string): Promise<void> {
    const before = this.entriesBeside(file);
    const [first] = before;
    if (!first?.file.origin) return;
    const origin = { ...first.file.origin, headings: { ...first.file.origin.headings, [heading]: column } };
    const { series, station } = first.overrides;
    const whole = { ...readLog(origin), name: origin.name, origin };
    const parts = entriesIn(await loadContests(), whole, { series, station });
    const kept = (part: OpenFile, at: number): OpenFile => {
      const { file, overrides } = before[at] ?? part;
      return { file: { ...part.file, name: file.name, part: file.part, fixes: file.fixes }, overrides };
    };
    const after = parts.length === before.length ? parts.map(kept) : parts;
    this.change(file, (edited) => (edited === first ? after : []), before);
  }

  fix(file: string, fix: Fix): void {
    this.change(file, (edited) => [applyFix(edited, fix)]);
  }

  async fixAll(file: string, now: Instant): Promise<void> {
    const contests = await loadContests();
    this.change(file, ({ file, overrides }) => [
      fixAll(contests, { file, overrides: { ...overrides, today: dayOf(now) } }).edited,
    ]);
  }

  remove(file: string): void {
    this.change(file, () => []);
  }

  undo(): void {
    this.editedFiles = this.undoStack.pop() ?? this.editedFiles;
  }

  async check(now: Instant): Promise<LogSummary[]> {
    const contests = await loadContests();
    const entries = joinBands(
      this.editedFiles.map(({ file, overrides }) => recognise(contests, file, { ...overrides, today: dayOf(now) })),
    );
    this.checked = entries.map((entry) => checkLog(entry, { now }));
    return this.checked.map((checked) => {
      const { file } = this.editedFiles.find((edited) => edited.file.name === checked.files[0]) ?? {};
      const sessions =
        file && isGeneralLog(file)
          ? sessionsFoundIn(
              contests,
              file.log,
              ALL_SERIES.map(({ id }) => id),
            )
          : [];
      const findings = checked.findings.filter(
        ({ code }) => code !== 'file-name' || !(file?.part || this.pasted.has(file?.name ?? '')),
      );
      return summariseLog(contests, { ...checked, findings }, sessions);
    });
  }

  rows(file: string, from: number, count: number): QsoRow[] {
    const checked = this.logIn(file);
    const qsos = checked?.log.qsos.filter(({ isVoid }) => !isVoid) ?? [];
    return qsos.slice(from, from + count).map((qso) => qsoRow(qso, checked?.card?.scoredQsoFor(qso)));
  }

  /** The log as Hilltop keeps it, to be edited and sent. */
  own(file: string): Log | undefined {
    const log = this.logIn(file)?.log;
    return log && { ...log, claimedScore: undefined, statedDay: undefined, qsos: log.qsos.map(asOwnQso) };
  }

  write(file: string, format: FormatId): { files: ExportedFile[]; losses: Finding[] } | undefined {
    const checked = this.logIn(file);
    return checked && convertLog(checked.log, checked.card?.rules ?? null, format, checked.card);
  }

  previewMerge(source: File, entry: ContestEntry, logged: Qso[]): Promise<MergePreview | RejectedFile | undefined> {
    return previewMerge(source, entry, logged, this.onProgress);
  }

  private logIn(file: string): CheckedLog | undefined {
    return this.checked.find(({ files }) => files.includes(file));
  }

  /** All that came from the same notes or table as this entry. */
  private entriesBeside(name: string): OpenFile[] {
    const origin = this.editedFiles.find(({ file }) => file.name === name)?.file.origin;
    return this.editedFiles.filter(({ file }) => origin && file.origin === origin);
  }

  private change(file: string, changed: (edited: OpenFile) => OpenFile[], others: OpenFile[] = []): void {
    const names = [...(this.logIn(file)?.files ?? []), ...others.map((other) => other.file.name)];
    this.undoStack.push(this.editedFiles);
    this.editedFiles = this.editedFiles.flatMap((edited) =>
      names.includes(edited.file.name) ? changed(edited) : edited,
    );
  }
}

export interface MergePreview {
  file: string;
  call: string;
  fresh: Qso[];
  knownCount: number;
  elsewhereCount: number;
  /** Empty for a general log, where the rest is plainly not part of the contest. */
  elsewhere: Qso[];
  findings: Finding[];
}

/** What a file would add to a log. */
async function previewMerge(
  source: File,
  entry: ContestEntry,
  logged: Qso[],
  onProgress: (share: number) => void,
): Promise<MergePreview | RejectedFile | undefined> {
  const { read, rejected } = await readPicked([source], onProgress);
  const [file] = read;
  if (!file) return rejected[0];
  if (read.length + rejected.length > 1)
    return { file: source.name, finding: error('several-logs', { file: source.name }) };
  const rules = await loadRules(entry);
  const { log, findings } = completed(file, rules);
  const { fresh, known, elsewhere } = planMerge(rules, logged, log);
  const sources = new Set(fresh.map(({ source }) => source));
  return {
    file: file.name,
    call: file.log.station.call,
    fresh: fresh.map(asOwnQso),
    knownCount: known.length,
    elsewhereCount: elsewhere.length,
    elsewhere: isGeneralLog(file) ? [] : elsewhere.map(asOwnQso),
    findings: findings.filter(({ qso }) => !qso || sources.has(qso.source)),
  };
}
