import type { Category } from '../../contests/rule-set';
import { loadCountries } from '../../radio/country';
import { error } from '../../radio/finding';
import { yearOf } from '../../radio/time';
import type { Decisions, Policy } from '../../results/decisions';
import { fingerprintOf, type ReceivedFile, type Unused } from '../../results/intake/received';
import { movedAsDecided, type Submission, takeIn } from '../../results/intake/submissions';
import { MOST_UNPACKED_BYTES, tooLargeToUnpack, type Unpacked, unpack } from '../../results/intake/unpack';
import { type Receipt, receiptFor } from '../../results/publish/letters';
import { type Report, reportOn } from '../../results/report';
import { type Results, resultsOf } from '../../results/results';
import { type Entrant, nightKey, type Season, seasonOf } from '../../results/season';
import { categoriesBeside } from '../../results/session-rankings';
import { type NightOverview, overviewOf } from './overview';

/** A file on the desk. Of a zip or mail that could not be opened, only the reason is kept. */
export type DeskFile = { id: string } & (ReceivedFile | Unused);

export interface PickedFile {
  /** With its folders. */
  path: string;
  file: File;
}

export interface Overview {
  nights: NightOverview[];
  unused: Unused[];
  /** The files that are no entry at all. */
  strayIds: string[];
}

/** All that the desk shows about one entry. */
export interface Dossier {
  report: Report;
  receipt: Receipt;
  files: string[];
  decisions: Decisions;
  filedAs: string;
  movedTo: string | undefined;
  categories: Category[];
  hasLateFile: boolean;
  knowsClubs: boolean;
}

async function unpackPicked({ path, file }: PickedFile): Promise<Unpacked> {
  const refuse = (finding: Unused['finding']) => ({ files: [], unused: [{ file: path, finding }] });
  if (file.size > MOST_UNPACKED_BYTES) return refuse(tooLargeToUnpack());
  const content = await file.arrayBuffer().catch(() => null);
  return content
    ? unpack({ name: path, bytes: new Uint8Array(content) })
    : refuse(error('file-unopened', { file: path }));
}

/** Does the desk's work, in a worker. It keeps the logs, and hands the page only what it shows. */
export class Clerk {
  private readonly tellProgress: (share: number) => void;
  /** By the file's id: as each file describes itself, and as the manager's decisions leave it. */
  private filed = new Map<string, { file: DeskFile; taken: Submission | Unused }>();
  private taken = new Map<string, Submission | Unused>();
  private decisions: Policy['decisions'];
  private insistedRules: string | undefined;
  private season: Season = { nights: [], unused: [] };

  constructor(tellProgress: (share: number) => void) {
    this.tellProgress = tellProgress;
  }

  async open(picked: PickedFile[]): Promise<DeskFile[]> {
    const opened: DeskFile[] = [];
    for (const [index, one] of picked.entries()) {
      this.tellProgress(index / picked.length);
      const { files, unused } = await unpackPicked(one);
      for (const file of files) opened.push({ ...file, id: fingerprintOf(file) });
      for (const refused of unused) opened.push({ ...refused, id: refused.file });
    }
    return opened;
  }

  /** Takes all files in the order of their coming, and reads those that are new to it. */
  async read(files: DeskFile[], rules: string | undefined): Promise<void> {
    await loadCountries();
    const known = rules === this.insistedRules ? this.filed : undefined;
    this.insistedRules = rules;
    this.filed = new Map(
      files.map((file, index) => {
        if (index % 20 === 0) this.tellProgress(index / files.length);
        return [file.id, known?.get(file.id) ?? { file, taken: 'bytes' in file ? takeIn(file, { rules }) : file }];
      }),
    );
  }

  compile(policy: Policy): Overview {
    this.decisions = policy.decisions;
    this.taken = new Map(
      [...this.filed].map(([id, { file, taken }]) => [
        id,
        'bytes' in file ? movedAsDecided(taken, file, policy.decisions) : taken,
      ]),
    );
    this.season = seasonOf([...this.taken.values()], policy, this.tellProgress);
    const strayIds = [...this.taken].flatMap(([id, one]) => ('finding' in one ? id : []));
    return { nights: this.season.nights.map(overviewOf), unused: this.season.unused, strayIds };
  }

  /** The results of a year, or of one night alone. */
  results(scope: number | string): Results {
    const results = resultsOf(
      this.season.nights.filter((night) => [yearOf(night.day), nightKey(night)].includes(scope)),
    );
    return typeof scope === 'number' ? results : { ...results, annual: [], sections: [] };
  }

  report(key: string): Report | null {
    const entrant = this.entrant(key);
    return entrant ? reportOn(entrant) : null;
  }

  dossier(key: string): Dossier | null {
    const entrant = this.entrant(key);
    if (!entrant) return null;
    const { files, decisions, entry, hasLateFile, card, filedAs } = entrant;
    return {
      report: reportOn(entrant),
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
  whereabouts(wanted: string): { page: string; entrant: string } | null {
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
