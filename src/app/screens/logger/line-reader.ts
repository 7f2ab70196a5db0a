import { signal } from '@preact/signals';
import { indexByCall, type QsosWith } from '../../../qso-input/earlier-qsos';
import { isLongOver, type LineContext, type ParsedLine } from '../../../qso-input/line';
import { isInSwitzerland } from '../../../radio/call-sign';
import { type Instant, MINUTE } from '../../../radio/time';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso } from '../../../store/records';
import { settings } from '../../../store/settings';

type Countries = typeof import('../../../radio/country');

/** A QSO that is entered this long after its time comes from paper. */
const PAPER_DELAY = 15 * MINUTE;

/** Gathers what the meaning of a line depends on: the log, the clock, the settings and the country table. */
export class LineReader {
  readonly countries = signal<Countries | undefined>(undefined);
  /** The QSO of the last line, which may have completed an older one. */
  lastId: string | undefined;
  private readonly open: OpenLog;
  private cached: { scored: unknown; qsos: StoredQso[]; qsosWith: QsosWith } | undefined;

  constructor(open: OpenLog) {
    this.open = open;
  }

  /** In the order of logging. */
  qsos(): StoredQso[] {
    return this.logged().qsos;
  }

  /** Sorted and indexed once per change, and not for each key. */
  private logged(): { qsos: StoredQso[]; qsosWith: QsosWith } {
    const scored = this.open.scored.value;
    if (this.cached?.scored !== scored) {
      const qsos = this.open.qsos().filter(({ isVoid }) => !isVoid);
      this.cached = { scored, qsos, qsosWith: indexByCall(qsos) };
    }
    return this.cached;
  }

  qso(id: string | undefined): StoredQso | undefined {
    return id === undefined ? undefined : this.qsos().findLast((qso) => qso.id === id);
  }

  context(now: Instant): LineContext {
    const { rules } = this.open.scored.value.card;
    const { dial, typesLocalTime, sendsSerials } = this.open.log.value;
    const { qsos, qsosWith } = this.logged();
    const last = this.qso(this.lastId) ?? qsos.at(-1);
    const { startsAt, endsAt, isOpenEnded } = rules.session;
    const isFromPaper =
      last?.time &&
      last.changedAt >= endsAt &&
      last.changedAt - last.time > PAPER_DELAY &&
      !(isOpenEnded && last.time >= endsAt);
    return {
      ...{ rules, dial, now, qsos, qsosWith, last, typesLocalTime, sendsSerials },
      isPaper: isLongOver(rules, now, last) || Boolean(isFromPaper && !rules.entry.isPractice),
      localOffset: -new Date(rules.entry.isPractice ? now : startsAt).getTimezoneOffset() * MINUTE,
      clubCalls: settings.value.clubCalls,
      countryOf: this.countries.value?.countryOf,
    };
  }

  /** Without the table, a short locator is completed by distance alone. */
  async loadCountries(): Promise<void> {
    if (this.countries.peek() || !this.open.scored.peek().card.rules.exchange.includes('locator')) return;
    this.countries.value = await import('../../../radio/country').catch(() => undefined);
  }

  /** The table is large, so it waits for the first call from abroad. */
  async loadCountriesFor({ qso }: ParsedLine): Promise<void> {
    if (qso && qso.call.length > 3 && !isInSwitzerland(qso.call)) await this.loadCountries();
  }
}
