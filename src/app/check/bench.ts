import type { CheckedLog, RefusedFile } from '../../checking/checked-log';
import { convertLog, type ExportedFile } from '../../checking/export';
import { joinBands } from '../../checking/join-bands';
import { judge } from '../../checking/judge';
import { applyMend, type Draft, type Mend } from '../../checking/mends';
import { asOwnQso } from '../../checking/merge';
import { recognise } from '../../checking/recognise';
import { isGeneralLog, sessionsFoundIn } from '../../checking/sessions';
import { ALL_SERIES } from '../../contests';
import type { Entry, FormatId, Insisted } from '../../contests/rule-set';
import type { Finding } from '../../radio/finding';
import type { Log } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import type { Instant } from '../../radio/time';
import { type MergeOffer, offerMerge } from '../merge/offer';
import { type QsoRow, qsoRow } from './qso-row';
import { readPicked } from './read-picked';
import { type Report, reportOn } from './report';

/** The files being checked. It lives in a worker, and a log is named by one of its files. */
export class Bench {
  private readonly onProgress: (share: number) => void;
  private drafts: Draft[] = [];
  private readonly earlierDrafts: Draft[][] = [];
  private checked: CheckedLog[] = [];
  private readonly pasted = new Set<string>();

  constructor(onProgress: (share: number) => void) {
    this.onProgress = onProgress;
  }

  /** A file takes the place of an earlier one with its name. */
  async add(files: File[], isPasted: boolean): Promise<RefusedFile[]> {
    const { read, refused } = await readPicked(files, this.onProgress);
    if (isPasted) for (const { name } of read) this.pasted.add(name);
    const byName = new Map(this.drafts.map((draft) => [draft.file.name, draft]));
    for (const file of read) byName.set(file.name, { file, insisted: {} });
    this.drafts = [...byName.values()];
    this.earlierDrafts.length = 0;
    return refused;
  }

  insist(file: string, insisted: Insisted): void {
    this.change(file, (draft) => [{ ...draft, insisted }]);
  }

  mend(file: string, mend: Mend): void {
    this.change(file, (draft) => [applyMend(draft, mend)]);
  }

  remove(file: string): void {
    this.change(file, () => []);
  }

  undo(): void {
    this.drafts = this.earlierDrafts.pop() ?? this.drafts;
  }

  check(now: Instant): Report[] {
    const entries = joinBands(this.drafts.map(({ file, insisted }) => recognise(file, insisted)));
    this.checked = entries.map((entry) => judge(entry, { now }));
    return this.checked.map((checked) => {
      const { file } = this.drafts.find((draft) => draft.file.name === checked.files[0]) ?? {};
      const sessions =
        file && isGeneralLog(file)
          ? sessionsFoundIn(
              file.log,
              ALL_SERIES.map(({ id }) => id),
            )
          : [];
      const findings = checked.findings.filter(
        ({ code }) => code !== 'file-name' || !this.pasted.has(file?.name ?? ''),
      );
      return reportOn({ ...checked, findings }, sessions);
    });
  }

  rows(file: string, from: number, count: number): QsoRow[] {
    const checked = this.logIn(file);
    const qsos = checked?.log.qsos.filter(({ isVoid }) => !isVoid) ?? [];
    return qsos.slice(from, from + count).map((qso) => qsoRow(qso, checked?.card?.verdictOn(qso)));
  }

  /** The log as Hilltop keeps it, to be edited and sent. */
  own(file: string): Log | undefined {
    const log = this.logIn(file)?.log;
    return log && { ...log, claimedScore: undefined, qsos: log.qsos.map(asOwnQso) };
  }

  write(file: string, format: FormatId): { files: ExportedFile[]; losses: Finding[] } | undefined {
    const checked = this.logIn(file);
    return checked && convertLog(checked.log, checked.entry, format);
  }

  offerMerge(source: File, entry: Entry, logged: Qso[]): Promise<MergeOffer | RefusedFile | undefined> {
    return offerMerge(source, entry, logged, this.onProgress);
  }

  private logIn(file: string): CheckedLog | undefined {
    return this.checked.find(({ files }) => files.includes(file));
  }

  private change(file: string, changed: (draft: Draft) => Draft[]): void {
    const names = this.logIn(file)?.files ?? [];
    this.earlierDrafts.push(this.drafts);
    this.drafts = this.drafts.flatMap((draft) => (names.includes(draft.file.name) ? changed(draft) : draft));
  }
}
