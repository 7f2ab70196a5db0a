import { signal } from '@preact/signals';
import { createQueue } from '../../../lib/queue';
import { type ParsedLine, readLine } from '../../../qso-input/line';
import type { Dial } from '../../../radio/qso';
import type { Instant } from '../../../radio/time';
import { readLocal, writeLocal } from '../../../store/local';
import { newId } from '../../../store/logs';
import type { OpenLog } from '../../../store/open-log';
import { settings } from '../../../store/settings';
import { storageProblem } from '../../../store/storage';

interface SavedLine {
  /** The id that the QSO will have. It makes a second try harmless, and shows up a draft that was logged after all. */
  qsoId: string;
  text: string;
}

const isSameDial = (a: Dial | undefined, b: Dial): boolean =>
  a?.band === b.band && a.mode === b.mode && a.frequencyKhz === b.frequencyKhz;

const draftName = (logId: string): string => `draft.${logId}`;

export function moveDraft(fromLogId: string, logId: string): void {
  writeLocal(draftName(logId), readLocal(draftName(fromLogId)));
  writeLocal(draftName(fromLogId), undefined);
}

/** The text of the entry line. It clears only once its QSO is stored, and the operator may type on meanwhile. */
export class TypedLine {
  readonly text = signal('');
  readonly hasFailed = signal(false);
  private readonly open: OpenLog;
  private qsoId = newId();
  /** The start of the text that has been entered and is being stored. */
  private entered = '';
  private readonly enqueue = createQueue();

  constructor(open: OpenLog) {
    this.open = open;
    const draft = readLocal<SavedLine>(draftName(this.open.log.value.id));
    if (draft && !open.has(draft.qsoId)) this.text.value = draft.text;
  }

  read(text: string, now: Instant): ParsedLine {
    const { rules } = this.open.scored.value.card;
    return readLine(text, { rules, dial: this.open.log.value.dial, now, clubCalls: settings.value.clubCalls });
  }

  type(text: string): void {
    if (!text.startsWith(this.entered) || text === this.entered) this.entered = '';
    this.hasFailed.value &&= text.trim() !== '';
    this.show(text);
  }

  enter(now: Instant): void {
    const typed = this.text.value.slice(this.entered.length);
    if (!typed.trim()) return;
    const { qsoId } = this;
    this.qsoId = newId();
    this.entered = this.text.value;
    void this.enqueue(() => this.store(typed, qsoId, now));
  }

  private show(text: string): void {
    this.text.value = text;
    writeLocal(draftName(this.open.log.value.id), text ? ({ qsoId: this.qsoId, text } satisfies SavedLine) : undefined);
  }

  private async store(typed: string, qsoId: string, now: Instant): Promise<void> {
    const { qso, dial } = this.read(typed, now);
    try {
      if (qso) await this.open.add(qsoId, qso, { keepInMemory: this.hasFailed.value || storageProblem.value !== null });
    } catch {
      if (this.text.value === typed) {
        [this.qsoId, this.entered, this.hasFailed.value] = [qsoId, '', true];
        return;
      }
      // The operator is already at the next QSO, so the line cannot hold this one.
      if (qso) await this.open.add(qsoId, qso, { keepInMemory: true });
    }
    this.hasFailed.value = false;
    const switched = isSameDial(this.open.log.value.dial, dial) || this.open.change({ dial });
    if (this.entered.startsWith(typed)) {
      this.entered = this.entered.slice(typed.length);
      this.show(this.text.value.slice(typed.length));
    }
    await switched;
  }
}
