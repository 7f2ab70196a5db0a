import { signal } from '@preact/signals';
import { QsoIndex } from '../../../qso-input/earlier-qsos';
import { isLongOver, type LineContext, type ParsedLine } from '../../../qso-input/line';
import { isInSwitzerland } from '../../../radio/call-sign';
import { type Instant, MINUTE } from '../../../radio/time';
import type { Scorecard } from '../../../scoring/scorecard';
import { byPosition } from '../../../store/logs';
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
  private cached: { card: Scorecard; index: QsoIndex<StoredQso> } | undefined;

  constructor(open: OpenLog) {
    this.open = open;
  }

  /** Indexed once per edit, and not for each key. An edit makes a new scorecard, and a new QSO adds to the old one. */
  private logged(): QsoIndex<StoredQso> {
    const { card } = this.open.scored.value;
    const scoredFrom = (start: number) => card.scoredQsos.slice(start).map(({ qso }) => qso as StoredQso);
    if (this.cached?.card !== card) this.cached = { card, index: new QsoIndex(scoredFrom(0).sort(byPosition)) };
    const { index } = this.cached;
    for (const qso of scoredFrom(index.qsos.length)) index.add(qso);
    return index;
  }

  qso(id: string | undefined): StoredQso | undefined {
    return id === undefined ? undefined : this.logged().qsos.findLast((qso) => qso.id === id);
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
  needsCountries({ qso }: ParsedLine): boolean {
    return qso !== null && qso.call.length > 3 && !isInSwitzerland(qso.call);
  }
}
