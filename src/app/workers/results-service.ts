import { loadContests } from '../../contests';
import type { Category } from '../../contests/contest';
import { fingerprintOf, type ReceivedFile, type RejectedFile } from '../../intake/files';
import { unpack } from '../../intake/unpack';
import { yearOf } from '../../radio/time';
import type { Decisions, Policy } from '../../results/decisions';
import { type EntrantReport, entrantReport } from '../../results/entrant-report';
import { type Receipt, receiptFor } from '../../results/publish/messages';
import { type Results, resultsOf } from '../../results/results';
import { type Entrant, nightKey, type Season, seasonOf } from '../../results/season';
import { categoriesBeside } from '../../results/session-rankings';
import { movedAsDecided, readSubmission, type Submission } from '../../results/submissions';
import { openPicked } from './picked-files';
import { type NightOverview, overviewOf } from './results-overview';

/** A file that the manager has added. Of a zip or mail that could not be opened, only the reason is kept. */
export type ResultsFile = { id: string } & (ReceivedFile | RejectedFile);

export interface PickedFile {
  /** With its folders. */
  path: string;
  file: File;
}

export interface Overview {
  nights: NightOverview[];
  unused: RejectedFile[];
  /** The files that are no entry at all. */
  rejectedIds: string[];
}

/** All that the manager sees about one entry. */
export interface EntrantDetails {
  report: EntrantReport;
  receipt: Receipt;
  files: string[];
  decisions: Decisions;
  filedAs: string;
  movedTo: string | undefined;
  categories: Category[];
  hasLateFile: boolean;
  knowsClubs: boolean;
}

/** Computes the results, in a worker. It keeps the logs, and hands the page only what it shows. */
export class ResultsService {
  private readonly onProgress: (share: number) => void;
  /** By the file's id: as each file describes itself, and as the manager's decisions leave it. */
  private filed = new Map<string, { file: ResultsFile; taken: Submission | RejectedFile }>();
  private taken = new Map<string, Submission | RejectedFile>();
  private decisions: Policy['decisions'];
  private rulesOverride: string | undefined;
  private season: Season = { nights: [], unused: [] };

  constructor(onProgress: (share: number) => void) {
    this.onProgress = onProgress;
  }

  async open(picked: PickedFile[]): Promise<ResultsFile[]> {
    const opened: ResultsFile[] = [];
    for (const [index, one] of picked.entries()) {
      this.onProgress(index / picked.length);
      const { files, rejected } = await unpack(await openPicked(one.file, one.path));
      for (const file of files) opened.push({ ...file, id: fingerprintOf(file) });
      for (const unusable of rejected) opened.push({ ...unusable, id: unusable.file });
    }
    return opened;
  }

  /** Takes all files in the order of their coming, and reads those that are new to it. */
  async read(files: ResultsFile[], rules: string | undefined): Promise<void> {
    const contests = await loadContests();
    const known = rules === this.rulesOverride ? this.filed : undefined;
    this.rulesOverride = rules;
    this.filed = new Map(
      files.map((file, index) => {
        if (index % 20 === 0) this.onProgress(index / files.length);
        return [
          file.id,
          known?.get(file.id) ?? { file, taken: 'bytes' in file ? readSubmission(contests, file, { rules }) : file },
        ];
      }),
    );
  }

  async compile(policy: Policy): Promise<Overview> {
    const contests = await loadContests();
    this.decisions = policy.decisions;
    this.taken = new Map(
      [...this.filed].map(([id, { file, taken }]) => [
        id,
        'bytes' in file ? movedAsDecided(contests, taken, file, policy.decisions) : taken,
      ]),
    );
    this.season = seasonOf([...this.taken.values()], policy, this.onProgress);
    const rejectedIds = [...this.taken].flatMap(([id, one]) => ('finding' in one ? id : []));
    return { nights: this.season.nights.map(overviewOf), unused: this.season.unused, rejectedIds };
  }

  /** The results of a year, or of one night alone. */
  results(scope: number | string): Results {
    const results = resultsOf(
      this.season.nights.filter((night) => [yearOf(night.day), nightKey(night)].includes(scope)),
    );
    return typeof scope === 'number' ? results : { ...results, annual: [], sections: [] };
  }

  report(key: string): EntrantReport | null {
    const entrant = this.entrant(key);
    return entrant ? entrantReport(entrant) : null;
  }

  details(key: string): EntrantDetails | null {
    const entrant = this.entrant(key);
    if (!entrant) return null;
    const { files, decisions, entry, hasLateFile, card, filedAs } = entrant;
    return {
      report: entrantReport(entrant),
      receipt: receiptFor(entrant),
      files,
      decisions,
      filedAs,
      movedTo: this.decisions?.[filedAs]?.series,
      categories: categoriesBeside(entry),
      hasLateFile,
      knowsClubs: card.rules.asks.includes('isClub'),
    };
  }

  /** Where a file's entry is to be found now. */
  findEntrant(wanted: string): { page: string; entrant: string } | null {
    for (const night of this.season.nights) {
      const entrant = night.entrants.find(({ filedAs }) => filedAs === wanted);
      if (entrant) return { page: nightKey(night), entrant: entrant.key };
    }
    return null;
  }

  /** The files that these entries were sent in: those that count, or the replaced ones too. */
  fileIdsOf(keys: string[], which: 'counting' | 'all'): string[] {
    const logs = new Set(keys.flatMap((key) => this.entrant(key)?.logs[which] ?? []));
    return [...this.taken].flatMap(([id, one]) => ('log' in one && logs.has(one.log) ? id : []));
  }

  private entrant(wanted: string): Entrant | undefined {
    for (const { entrants } of this.season.nights) {
      const entrant = entrants.find(({ key }) => key === wanted);
      if (entrant) return entrant;
    }
    return undefined;
  }
}
