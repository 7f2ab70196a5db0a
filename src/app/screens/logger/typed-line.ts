import { batch, signal } from '@preact/signals';
import { createQueue } from '../../../lib/queue';
import type { SuggestedValues } from '../../../qso-input/corrections';
import { lineOf } from '../../../qso-input/earlier-qsos';
import { type LinkedRadio, type ParsedLine, readLine } from '../../../qso-input/line';
import { type Suggestion, wasBegunInTime } from '../../../qso-input/suggestions';
import type { Dial } from '../../../radio/qso';
import { clockOf, type Instant } from '../../../radio/time';
import { withFormChanges } from '../../../store/changes';
import { readLocal, writeLocal } from '../../../store/local';
import { newId } from '../../../store/logs';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso } from '../../../store/records';
import { storageProblem } from '../../../store/storage';
import { thisMinute } from '../../components/hooks';
import { toast } from '../../components/Toast';
import { ParkedLines } from '../../components/use-parked';
import { t } from '../../shell/language';
import { LineReader } from './line-reader';

/** What is in the line. It is kept in local storage, so that it outlives a reload. */
export interface Typing {
  /** The id that the QSO will have. It makes a second try harmless, and shows up a line that was logged after all. */
  qsoId: string;
  text: string;
  startedAt?: Instant;
  suggested?: SuggestedValues;
  /** Set where the line stands for a logged QSO. */
  editedId?: string;
}

/** What a tap can still do about the line that has just gone. */
export interface FollowUp {
  label: string;
  run(): void;
}

const emptyLine = (): Typing => ({ qsoId: newId(), text: '' });

const isSameDial = (a: Dial | undefined, b: Dial): boolean =>
  a?.band === b.band && a.mode === b.mode && a.frequencyKhz === b.frequencyKhz;

const draftName = (logId: string): string => `draft.${logId}`;

export function moveDraft(fromLogId: string, logId: string): void {
  writeLocal(draftName(logId), readLocal(draftName(fromLogId)));
  writeLocal(draftName(fromLogId), undefined);
}

/** The QSO line. An entered line stays in sight until it is stored, but the next key always starts a new one. */
export class TypedLine {
  readonly current = signal(emptyLine());
  readonly hasFailed = signal(false);
  readonly followUp = signal<FollowUp | null>(null);
  readonly radio = signal<LinkedRadio | undefined>(undefined);
  readonly reader: LineReader;
  readonly parked: ParkedLines;
  /** Called when the operator has saved, deleted or left a logged QSO. */
  onEditEnd: (() => void) | undefined;
  private readonly open: OpenLog;
  private readonly enqueue = createQueue();
  private entered: Typing | undefined;
  /** The half-typed line that waits while a logged QSO is being corrected. */
  private waiting: Typing | undefined;
  private loaded: StoredQso | undefined;

  constructor(open: OpenLog) {
    this.open = open;
    this.reader = new LineReader(open);
    this.parked = new ParkedLines(open.log.value.id);
    const saved = readLocal<Typing>(draftName(open.log.value.id));
    if (saved && !open.has(saved.qsoId)) this.current.value = saved;
  }

  read({ text, suggested, editedId }: Typing, now: Instant): ParsedLine {
    const edited = this.asLoaded(editedId);
    return readLine(text, { ...this.reader.context(now), suggested, edited, radio: this.radio.value });
  }

  /** A logged QSO as it was when it came into the line. Another tab may have changed it since. */
  asLoaded(qsoId: string | undefined): StoredQso | undefined {
    return this.loaded?.id === qsoId ? this.loaded : this.reader.qso(qsoId);
  }

  /** To be called before a key takes effect. Gives whether the line has been emptied for it. */
  beforeKey(): boolean {
    if (this.entered !== this.current.peek()) return false;
    this.show(emptyLine());
    return true;
  }

  type(typed: string): void {
    const before = this.current.peek();
    // Some keyboards change the text without announcing it.
    const text = this.beforeKey() && typed.startsWith(before.text) ? typed.slice(before.text.length) : typed;
    const { qsoId, editedId, startedAt = thisMinute(), suggested } = this.current.peek();
    const isEmpty = text.trim() === '';
    batch(() => {
      if (isEmpty) this.hasFailed.value = false;
      else this.followUp.value = null;
      this.show(isEmpty ? { qsoId, editedId, text } : { qsoId, editedId, text, startedAt, suggested });
    });
  }

  take({ line, edited, suggested }: Suggestion): void {
    if (this.beforeKey()) return;
    const typing = { ...this.current.peek(), text: line, ...(suggested && { suggested }) };
    if (edited) {
      this.loaded = edited as StoredQso;
      this.show(emptyLine());
    }
    this.show(edited ? { ...typing, editedId: (edited as StoredQso).id } : typing);
  }

  clear(): void {
    if (this.beforeKey()) return;
    const cleared = this.current.peek();
    this.type('');
    this.followUp.value = {
      label: t('logger.undo-clear', { text: cleared.text.trim() }),
      run: () => this.restore(cleared),
    };
  }

  park(): void {
    const { text, startedAt, editedId } = this.current.peek();
    if (this.beforeKey() || editedId || !text.trim()) return;
    this.parked.add(text, startedAt);
    this.type('');
  }

  restore(typing: Omit<Typing, 'qsoId'>): void {
    this.followUp.value = null;
    this.show({ ...typing, qsoId: newId() });
  }

  edit(qsoId: string): void {
    const qso = this.reader.qso(qsoId);
    if (!qso) return;
    this.loaded = qso;
    this.beforeKey();
    if (!this.current.peek().editedId) this.waiting = this.current.peek();
    this.restore({ text: `${lineOf(qso, this.open.scored.peek().card.rules)} `.trimStart(), editedId: qsoId });
  }

  endEdit(): void {
    this.restore(this.waiting ?? emptyLine());
    this.waiting = undefined;
    this.onEditEnd?.();
  }

  enter(): void {
    const typing = this.current.peek();
    if (typing === this.entered || !typing.text.trim()) return;
    const now = thisMinute();
    if (typing.editedId) this.restore(this.waiting ?? emptyLine());
    else this.entered = typing;
    // A line is read in its turn, because it may complete the one before it.
    void this.enqueue(() => this.store(typing, now));
  }

  private show(typing: Typing): void {
    this.current.value = typing;
    if (!typing.editedId) writeLocal(draftName(this.open.log.peek().id), typing.text ? typing : undefined);
  }

  private takeAway(stored: Typing): void {
    if (this.current.peek() === stored) this.show(emptyLine());
  }

  private async store(typing: Typing, now: Instant): Promise<void> {
    let line = this.read(typing, now);
    if (this.reader.needsCountries(line)) {
      await this.reader.loadCountries();
      line = this.read(typing, now);
    }
    const { qso, target, parked } = line;
    if (target && qso) await this.replace(qso as StoredQso, typing);
    else if (qso && !(await this.add(line, typing))) return;
    // With a radio, what was typed holds for one QSO.
    const dial = (qso && this.radio.peek()?.follow(line.dial)) ?? line.dial;
    const switched = typing.editedId || isSameDial(this.open.log.peek().dial, dial) || this.open.change({ dial });
    batch(() => {
      this.hasFailed.value = false;
      // A caller who was parked by the call alone has now been worked.
      this.parked.remove(({ text }) => text === qso?.call);
      for (const text of parked) this.parked.add(text, typing.startedAt);
      this.takeAway(typing);
      if (!this.current.peek().text) this.followUp.value = this.followUpOn(line, typing);
    });
    await switched;
  }

  /** Gives false where the line has to stay, for another try. */
  private async add({ qso, fresh }: ParsedLine, typing: Typing): Promise<boolean> {
    const keepInMemory = this.hasFailed.peek() || storageProblem.peek() !== null;
    try {
      await this.open.add(typing.qsoId, qso ?? fresh, { keepInMemory, onAdded: () => this.takeAway(typing) });
    } catch {
      if (this.current.peek() === typing) {
        this.entered = undefined;
        this.hasFailed.value = true;
        return false;
      }
      // The operator is already at the next QSO, so the line cannot hold this one.
      await this.open.add(typing.qsoId, qso ?? fresh, { keepInMemory: true });
    }
    this.reader.lastId = typing.qsoId;
    return true;
  }

  private async replace(qso: StoredQso, { editedId }: Typing): Promise<void> {
    const [latest, loaded] = [this.reader.qso(qso.id), this.asLoaded(editedId)];
    const undo = await this.open.edit(latest && loaded ? withFormChanges(latest, loaded, qso) : qso);
    if (!editedId) {
      this.reader.lastId = qso.id;
      return;
    }
    this.waiting = undefined;
    toast(t('qso.saved', { call: qso.call }), undo);
    this.onEditEnd?.();
  }

  private followUpOn({ qso, target, words }: ParsedLine, typing: Typing): FollowUp | null {
    const { qsoId, text, startedAt } = typing;
    if (!qso) {
      const isUnused = words.some(({ meaning }) => meaning === 'note' || meaning === 'unknown');
      return isUnused
        ? { label: t('logger.undo-clear', { text: text.trim() }), run: () => this.restore(typing) }
        : null;
    }
    if (target || startedAt === undefined || !wasBegunInTime(qso, startedAt, this.open.scored.peek().card.rules))
      return null;
    const run = () => {
      const logged = this.reader.qso(qsoId);
      this.followUp.value = null;
      if (logged) void this.open.edit({ ...logged, time: startedAt });
    };
    return { label: t('logger.use-start', { call: qso.call, time: clockOf(startedAt) }), run };
  }
}
