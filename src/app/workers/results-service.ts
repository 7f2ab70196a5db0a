import { loadContests } from '../../contests';
import type { Category } from '../../contests/contest';
import {
  cameByMail,
  fileKeyOf,
  fingerprintOf,
  isNamedLikeLog,
  type ReceivedFile,
  type RejectedFile,
} from '../../intake/files';
import { unpack } from '../../intake/unpack';
import { yearOf } from '../../radio/time';
import { type Action, fixAction, fixesOffered, stationActions, undoActions } from '../../results/actions';
import { attentionIn } from '../../results/attention';
import type { AttentionItem } from '../../results/attention/item';
import { DEFAULT_TOLERANCE_MINUTES, type Decisions, type Policy } from '../../results/decisions';
import { type EntrantReport, entrantReport } from '../../results/entrant-report';
import { type Receipt, receiptFor } from '../../results/publish/messages';
import { type Results, resultsOf } from '../../results/results';
import { type Entrant, isListed, monthOf, nightKey, type Season, seasonOf } from '../../results/season';
import { countingIn } from '../../results/selection';
import { categoriesBeside } from '../../results/session-rankings';
import { asDecided, isOtherMail, readSubmission, type Submission } from '../../results/submissions';
import { openPicked } from './picked-files';
import { type NightOverview, overviewOf } from './results-overview';
import { type VersionView, versionsOf } from './results-versions';

/** A file that the manager has added. Of a zip or mail that could not be opened, only the reason is kept. */
export type ResultsFile = { id: string } & (ReceivedFile | RejectedFile);

export interface PickedFile {
  /** With its folders. */
  path: string;
  file: File;
}

/** A change that the manager has made to an entry, with what takes it back. */
export interface Decided extends Action {
  call: string;
  date: string;
}

export interface Overview {
  nights: NightOverview[];
  attention: AttentionItem[];
  decided: Decided[];
  unused: RejectedFile[];
  /** The files that are no entry at all. */
  rejectedIds: string[];
}

/** All that the manager sees about one entry. */
export interface EntrantDetails {
  report: EntrantReport;
  receipt: Receipt;
  versions: VersionView[];
  isChosen: boolean;
  /** The file by which the entry is found again after it has moved. */
  fileKey: string;
  fixes: { offered: Action[]; applied: Action[] };
  decisionsId: string;
  decisions: Decisions;
  filedAs: string;
  movedTo: string | undefined;
  categories: Category[];
  hasLateFile: boolean;
  knowsClubs: boolean;
}

const fileKeysOf = ({ versions }: Entrant): string[] => versions.map(({ submission }) => fileKeyOf(submission.source));

/** Computes the results, in a worker. It keeps the logs, and hands the page only what it shows. */
export class ResultsService {
  private readonly onProgress: (share: number) => void;
  /** By the file's id: as each file describes itself. */
  private filed = new Map<string, { file: ResultsFile; taken: Submission | RejectedFile }>();
  private policy: Policy = { crossChecks: false, toleranceMinutes: DEFAULT_TOLERANCE_MINUTES };
  private rulesOverride: string | undefined;
  /** Those with which the files were read. Importing or removing a contest file changes them. */
  private editions = '';
  private season: Season = { nights: [], unused: [], onlyQuoted: [] };

  constructor(onProgress: (share: number) => void) {
    this.onProgress = onProgress;
  }

  async open(picked: PickedFile[]): Promise<ResultsFile[]> {
    const contests = await loadContests();
    const isWorthKeeping = (file: ReceivedFile) =>
      !cameByMail(file) || isNamedLikeLog(file.name) || !isOtherMail(readSubmission(contests, file), file);
    const opened: ResultsFile[] = [];
    for (const [index, one] of picked.entries()) {
      this.onProgress(index / picked.length);
      const { files, rejected } = await unpack(await openPicked(one.file, one.path));
      for (const file of files.filter(isWorthKeeping)) opened.push({ ...file, id: fingerprintOf(file) });
      for (const unusable of rejected) if (!isOtherMail(unusable)) opened.push({ ...unusable, id: unusable.file });
    }
    return opened;
  }

  /** Takes all files in the order of their coming, and reads those that are new to it. */
  async read(files: ResultsFile[], rules: string | undefined): Promise<void> {
    const contests = await loadContests();
    const editions = contests.flatMap(({ editions }) => editions.map(({ id }) => id)).join();
    const known = rules === this.rulesOverride && editions === this.editions ? this.filed : undefined;
    this.editions = editions;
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
    this.policy = policy;
    const decided = { decisions: policy.decisions, rules: this.rulesOverride };
    const taken = [...this.filed.values()]
      .filter(({ file, taken }) => !isOtherMail(taken, 'bytes' in file ? file : undefined))
      .map(({ file, taken }) => ({ id: file.id, one: asDecided(contests, taken, decided) }));
    this.season = seasonOf(
      taken.map(({ one }) => one),
      policy,
      this.onProgress,
    );
    return {
      nights: this.season.nights.map(overviewOf),
      attention: attentionIn(this.season, policy),
      decided: this.season.nights.flatMap(({ day, entrants }) =>
        entrants.flatMap((entrant) =>
          undoActions(entrant, policy).map((action) => ({ ...action, call: entrant.entry.station.call, date: day })),
        ),
      ),
      unused: this.season.unused.filter(isListed),
      rejectedIds: taken.flatMap(({ id, one }) => ('finding' in one ? id : [])),
    };
  }

  /** The results of a year, of a month as `2027-01`, or of one night. */
  results(scope: number | string): Results {
    const results = resultsOf(
      this.season.nights.filter((night) => [yearOf(night.day), monthOf(night), nightKey(night)].includes(scope)),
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
    const { decisionsId, decisions, entry, hasLateFile, isChosen, card, filedAs, source } = entrant;
    const offered = countingIn(entrant).flatMap((part) =>
      fixesOffered(entrant, part).map((fix) => fixAction(part, fix, this.policy)),
    );
    return {
      report: entrantReport(entrant),
      receipt: receiptFor(entrant),
      versions: versionsOf(entrant, this.policy),
      isChosen,
      fileKey: fileKeyOf(source),
      fixes: { offered: [...stationActions(entrant), ...offered], applied: undoActions(entrant, this.policy) },
      decisionsId,
      decisions,
      filedAs,
      movedTo: this.policy.decisions?.[filedAs]?.series,
      categories: categoriesBeside(entry),
      hasLateFile,
      knowsClubs: card.rules.asks.includes('isClub'),
    };
  }

  /** Where a file's entry is to be found now. */
  findEntrant(fileKey: string): { page: string; entrant: string } | null {
    for (const night of this.season.nights) {
      const entrant = night.entrants.find((one) => fileKeysOf(one).includes(fileKey));
      if (entrant) return { page: nightKey(night), entrant: entrant.key };
    }
    return null;
  }

  /** All files that these entries were sent in. */
  idsOfEntrants(keys: string[]): string[] {
    const entrants = keys.flatMap((key) => this.entrant(key) ?? []);
    return this.filesWith(entrants.flatMap(fileKeysOf)).map(({ id }) => id);
  }

  /** A season may hold one file under several paths. */
  idsOfFile(fileKey: string): string[] {
    return this.filesWith([fileKey]).map(({ id }) => id);
  }

  original(fileKey: string): Uint8Array | undefined {
    return this.filesWith([fileKey])[0]?.bytes;
  }

  private filesWith(fileKeys: string[]): (ResultsFile & ReceivedFile)[] {
    const wanted = new Set(fileKeys);
    return [...this.filed.values()].flatMap(({ file }) => ('bytes' in file && wanted.has(fileKeyOf(file)) ? file : []));
  }

  private entrant(wanted: string): Entrant | undefined {
    for (const { entrants } of this.season.nights) {
      const entrant = entrants.find(({ key }) => key === wanted);
      if (entrant) return entrant;
    }
    return undefined;
  }
}
