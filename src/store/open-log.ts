import { batch, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { loadRules } from '../contests';
import type { Rules } from '../contests/rules';
import { createQueue } from '../lib/queue';
import { isSame } from '../lib/values';
import type { Band } from '../radio/band';
import type { Station } from '../radio/log';
import { paddedSerial, type Qso } from '../radio/qso';
import { Scorecard } from '../scoring/scorecard';
import { append } from './append';
import { newChange, patchBetween, patched, patchedFields } from './changes';
import { byPosition, storedQsos } from './logs';
import { type Change, isLive, type Patch, revised, type StoredLog, type StoredQso, type Undo } from './records';
import { contentChecksum, FIELDS_OUTSIDE_ENTRY, withSentChecksum, withSentState } from './sent';
import { highestSerials, type Serials, serialAfter, serialsSentIn, withVoidedSerials } from './serials';
import { read, save } from './storage';
import { onChangeElsewhere } from './tabs';

const altersEntry = (patch: Patch<StoredLog> | null | undefined): boolean =>
  !!patch && patchedFields(patch).some((field) => !FIELDS_OUTSIDE_ENTRY.includes(field));

/** The other entries are no part of the log's own, but they add to what the logger asks for. */
const altersOthers = (patch: Patch<StoredLog> | null | undefined): boolean =>
  !!patch && patchedFields(patch).includes('otherEntries');

const rulesOf = async (log: StoredLog): Promise<Rules> =>
  log.otherEntries ? (await import('./entries')).rulesForLogging(log) : loadRules(log);

const outdated = (log: StoredLog): StoredLog => revised(log, log.sent ? { sent: 'outdated' } : {});

/** A QSO that keeps this site, wherever the log's station goes. */
export const madeFrom = (
  { locator, canton, site = '', heightM = '', summit = '' }: Station,
  qso: StoredQso,
): StoredQso => ({
  mySite: { site, heightM, summit },
  ...qso,
  sent: { ...qso.sent, locator: qso.sent.locator || locator, canton: qso.sent.canton || canton },
});

interface AddOptions {
  keepInMemory?: boolean;
  /** Runs together with the change of the score, so that a screen is drawn once for both. */
  onAdded?(): void;
}

/** A log in memory, with its score. Its operations run one after the other. */
export class OpenLog {
  readonly log: ReadonlySignal<StoredLog>;
  private readonly header: Signal<StoredLog>;
  /** A new wrapper after every change, because a scorecard grows in place. A component with only the card as its prop misses that. */
  readonly scored: ReadonlySignal<{ card: Scorecard }>;
  private readonly score: Signal<{ card: Scorecard }>;
  /** Deleted QSOs too. */
  private readonly records: Map<string, StoredQso>;
  private readonly enqueue = createQueue();
  private lastPosition = 0;
  private serialsInUse: Serials = {};

  constructor(log: StoredLog, qsos: StoredQso[], rules: Rules) {
    this.records = new Map(qsos.map((qso) => [qso.id, qso]));
    this.log = this.header = signal(log);
    this.scored = this.score = signal({ card: new Scorecard(rules, this.qsos()) });
    this.updateCounters();
  }

  /** In the order of logging. */
  qsos(): StoredQso[] {
    return [...this.records.values()].filter(isLive).sort(byPosition);
  }

  /** With the deleted QSOs whose serial went out, where the rules keep those in the file. */
  qsosToSend(rules = this.scored.value.card.rules): Qso[] {
    if (!rules.sending.keepsDeletedQsos) return this.qsos();
    return withVoidedSerials([...this.records.values()].sort(byPosition));
  }

  /** Whether that QSO was ever logged here. */
  has(qsoId: string): boolean {
    return this.records.has(qsoId);
  }

  nextSerial(band: Band | null): number | null {
    return this.serialIn(this.header.value, band);
  }

  /** Gives the sent serial, unless it was typed, and resolves after the commit. On failure it rejects and adds nothing, unless `keepInMemory`. */
  add(id: string, qso: Qso, { keepInMemory = false, onAdded }: AddOptions = {}): Promise<void> {
    return this.enqueue(async () => {
      if (this.has(id)) return;
      const known = this.header.peek();
      const { card } = this.score.peek();
      const added = await append(known, (log) => this.numbered(log, id, qso), keepInMemory);
      this.records.set(id, added.qso);
      this.lastPosition = added.qso.position;
      if (altersEntry(patchBetween(known, added.log))) return this.rescore(added.log);
      batch(() => {
        this.header.value = added.log;
        this.score.value = { card: card.with(added.qso) };
        onAdded?.();
      });
    });
  }

  addAll(qsos: Qso[]): Promise<Undo> {
    return this.make(() => {
      const added = storedQsos(qsos, this.header.peek().id, this.lastPosition + 1);
      for (const qso of added) this.records.set(qso.id, qso);
      return { kind: 'added', qsos: added.map(({ id }) => ({ id, before: { isDeleted: true }, after: {} })) };
    });
  }

  edit(...qsos: StoredQso[]): Promise<Undo> {
    return this.make(() => ({
      kind: 'edited',
      qsos: qsos.flatMap((qso) => patchBetween(this.records.get(qso.id) ?? qso, qso) ?? []),
    }));
  }

  remove(...ids: string[]): Promise<Undo> {
    return this.make(() => ({
      kind: 'deleted',
      qsos: ids.map((id) => ({ id, before: {}, after: { isDeleted: true } })),
    }));
  }

  /** A function gets the log as it is after all earlier operations. */
  change(given: Partial<StoredLog> | ((log: StoredLog) => Partial<StoredLog>)): Promise<Undo> {
    return this.make((log) => {
      const part = typeof given === 'function' ? given(log) : given;
      const mark = 'sent' in part && { sentAs: part.sent && this.checksum() };
      return { kind: 'set-up', qsos: [], log: patchBetween(log, { ...log, ...part, ...mark }) ?? undefined };
    });
  }

  /** Changes the station after a move. The QSOs so far keep the site that they were made from. */
  move(part: Partial<StoredLog>): Promise<Undo> {
    return this.make((log) => {
      return {
        kind: 'moved',
        qsos: this.qsos().flatMap((qso) => patchBetween(qso, madeFrom(log.station, qso)) ?? []),
        log: patchBetween(log, { ...log, ...part }) ?? undefined,
      };
    });
  }

  /** Changes whenever the file for the organiser would. */
  checksum(): string {
    return contentChecksum(this.header.peek(), this.qsos());
  }

  /** Every change with the QSOs that it touched as they are now, the latest first. */
  async history(): Promise<{ change: Change; qsos: StoredQso[] }[]> {
    return (await read('changes', ['logId', this.header.peek().id]))
      .filter(isLive)
      .sort((a, b) => b.madeAt - a.madeAt)
      .map((change) => ({ change, qsos: change.qsos.flatMap(({ id }) => this.records.get(id) ?? []) }));
  }

  /** Undoes a change of the history, or makes it again. */
  setUndone(change: Change, isUndone: boolean): Promise<void> {
    return this.enqueue(() => this.apply(revised(change, { isUndone })));
  }

  /** Takes in what was written elsewhere. A read that fails takes nothing away. */
  refresh(): Promise<void> {
    return this.enqueue(async () => {
      const known = this.header.peek();
      const [[log = known], qsos] = await readLog(known.id);
      const fresh = qsos.filter((qso) => !isSame(qso, this.records.get(qso.id)));
      for (const qso of fresh) this.records.set(qso.id, qso);
      const patch = patchBetween(known, log);
      if (fresh.length > 0 || altersEntry(patch) || altersOthers(patch)) await this.rescore(log);
      else if (patch) this.header.value = log;
    });
  }

  private serialIn(log: StoredLog, band: Band | null): number | null {
    return serialAfter(highestSerials(log.lastSerials, this.serialsInUse), this.score.peek().card.rules, log, band);
  }

  private numbered(log: StoredLog, id: string, typed: Qso): { log: StoredLog; qso: StoredQso } {
    const serial = typed.sent.serial ? null : this.serialIn(log, typed.band);
    const sent = serial === null ? typed.sent : { ...typed.sent, serial: paddedSerial(serial) };
    const qso = { ...typed, sent, id, logId: log.id, changedAt: Date.now(), position: this.lastPosition + 1 };
    return { qso, log: { ...outdated(log), lastSerials: highestSerials(log.lastSerials, serialsSentIn([qso])) } };
  }

  private make(describe: (log: StoredLog) => Pick<Change, 'kind' | 'qsos' | 'log'>): Promise<Undo> {
    return this.enqueue(async () => {
      const change = newChange(this.header.peek().id, describe(this.header.peek()));
      await this.apply(change);
      return () => this.setUndone(change, true);
    });
  }

  private async apply(change: Change): Promise<void> {
    const side = change.isUndone ? 'before' : 'after';
    const known = withSentChecksum(this.header.peek(), this.qsos());
    const log = change.log ? patched(known, change.log, side) : known;
    if (change.qsos.length === 0 && !altersEntry(change.log)) {
      this.header.value = log;
      await save({ logs: [log] });
      return altersOthers(change.log) ? this.rescore(log) : undefined;
    }
    const qsos = change.qsos.flatMap((patch) => {
      const qso = this.records.get(patch.id);
      return qso ? [patched(qso, patch, side)] : [];
    });
    // The serial of a deleted QSO went out on the air, so it is never given again.
    const lastSerials = highestSerials(log.lastSerials, change.kind === 'deleted' ? serialsSentIn(qsos) : {});
    for (const qso of qsos) this.records.set(qso.id, qso);
    const changed = withSentState(revised(log, { lastSerials }), this.qsos());
    await save({ logs: [changed], qsos, changes: [change] });
    await this.rescore(changed);
  }

  private async rescore(log: StoredLog): Promise<void> {
    this.updateCounters();
    const card = new Scorecard(await rulesOf(log), this.qsos());
    batch(() => {
      this.header.value = log;
      this.score.value = { card };
    });
  }

  private updateCounters(): void {
    for (const { position } of this.records.values()) this.lastPosition = Math.max(this.lastPosition, position);
    this.serialsInUse = serialsSentIn(this.qsos());
  }
}

const readLog = (id: string): Promise<[StoredLog[], StoredQso[]]> =>
  Promise.all([read('logs', ['id', id]), read('qsos', ['logId', id])]);

const opened = new Map<string, OpenLog>();

/** The same object for the same id. Null for a log that is unknown or deleted. */
export async function openLog(id: string): Promise<OpenLog | null> {
  if (!opened.has(id)) {
    const [[log], qsos] = await readLog(id);
    const rules = log && (await rulesOf(log));
    if (log && rules && !opened.has(id)) opened.set(id, new OpenLog(log, qsos, rules));
  }
  const open = opened.get(id);
  return open && isLive(open.log.peek()) ? open : null;
}

onChangeElsewhere(async (logIds) => {
  await Promise.all((logIds ?? [...opened.keys()]).map((id) => opened.get(id)?.refresh()));
});
