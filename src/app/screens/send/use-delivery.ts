import { useState } from 'preact/hooks';
import {
  canShareFiles,
  isInstalledOnIphone,
  type OutgoingFile,
  refusesLogFiles,
  saveFiles,
  shareFiles,
} from '../../../device/files';
import type { Instant } from '../../../radio/time';
import { readLocal, writeLocal } from '../../../store/local';
import { type OpenEntry, progressKey } from '../../../store/open-entries';

/** How far the operator has come. It outlives the page, because a phone may close that while the mail app is in front. */
export interface Progress {
  /** Of the log as it was saved. */
  checksum: string;
  savedAt: Instant;
  /** As they were written, where that is known. */
  names: string[];
  /** A download under a name that was used before, which the browser has probably numbered. */
  mayBeNumbered: boolean;
  /** The mail, the upload page or the share sheet was opened. */
  hasLeft: boolean;
  /** The files went straight into the mail, so there is nothing to attach. */
  wasShared?: boolean;
}

export type Step = 'save' | 'share' | 'pass-on' | 'mark' | 'done';

export interface Delivery {
  step: Step;
  /** Unset until this version of the log has been saved or shared. */
  progress: Progress | undefined;
  /** A file was saved or shared, and the log has changed since. */
  isFileOutdated: boolean;
  isNameUsed: boolean;
  hasShareSheet: boolean;
  sharesLogs: boolean;
  problem: 'refused' | 'not-saved' | undefined;
  save(): Promise<void>;
  share(files: OutgoingFile[]): Promise<void>;
  noteLeft(): void;
}

/** For each file name, the entry that was last saved under it. */
const savedNames = (): Record<string, string> => readLocal('saved-names') ?? {};

/** The way from the files to "marked as sent". `earlierNames` are those of the station's earlier logs. */
export function useDelivery(open: OpenEntry, files: OutgoingFile[], earlierNames: string[]): Delivery {
  const { isPractice, sent } = open.log.value;
  const key = progressKey(open);
  const [noted, setNoted] = useState<Progress>();
  // Naming the summit updates the stored copy. The one in memory serves where nothing can be stored.
  const local = readLocal<Progress>(key);
  const stored = noted && noted.savedAt !== local?.savedAt ? noted : local;
  const [problem, setProblem] = useState<Delivery['problem']>();
  const [wasRefused, setWasRefused] = useState(false);
  const checksum = open.checksum();
  const isCurrent = stored?.checksum === checksum;
  // Once another log has been saved under the same name, no hint can tell the two files apart.
  const isReplaced = !stored?.wasShared && stored?.names.some((name) => (savedNames()[name] ?? key) !== key);
  const progress = isCurrent && !isReplaced ? stored : undefined;
  const names = files.map(({ name }) => name);
  const isNameUsed = names.some((name) => earlierNames.includes(name) || name in savedNames());
  const byMail = open.scored.value.card.rules.sending.to.by === 'mail';
  const hasShareSheet = !isPractice && byMail && canShareFiles(files);
  const sharesLogs = hasShareSheet && !refusesLogFiles() && !wasRefused;

  const note = (next: Progress) => {
    setNoted(next);
    writeLocal(key, next);
  };
  const noteSaved = (part: Partial<Progress>) =>
    note({ checksum, savedAt: Date.now(), names, mayBeNumbered: false, hasLeft: false, ...part });

  function nextStep(): Step {
    if (isPractice) return 'save';
    if (sent === 'yes') return 'done';
    if (progress) return progress.hasLeft ? 'mark' : 'pass-on';
    return sharesLogs ? 'share' : 'save';
  }

  return {
    step: nextStep(),
    progress,
    isFileOutdated: stored !== undefined && !isCurrent && sent !== 'yes',
    isNameUsed: isNameUsed && !isInstalledOnIphone(),
    hasShareSheet,
    sharesLogs,
    problem,
    async save() {
      const saved = await saveFiles(files, { asksWhere: true });
      setProblem(saved.how === 'failed' ? 'not-saved' : undefined);
      if (saved.how === 'failed' || saved.how === 'cancelled') return;
      writeLocal('saved-names', { ...savedNames(), ...Object.fromEntries(saved.names.map((name) => [name, key])) });
      noteSaved({ names: saved.names, mayBeNumbered: saved.how === 'downloaded' && isNameUsed });
    },
    async share(shared) {
      const outcome = await shareFiles(shared);
      setProblem(outcome === 'refused' ? 'refused' : undefined);
      if (outcome === 'refused') setWasRefused(true);
      if (outcome === 'chosen') noteSaved({ names: shared.map(({ name }) => name), hasLeft: true, wasShared: true });
    },
    noteLeft: () => progress && note({ ...progress, hasLeft: true }),
  };
}
