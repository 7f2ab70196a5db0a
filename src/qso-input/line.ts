import type { Rules } from '../contests/rules';
import { slotAt, timeNear } from '../contests/session';
import { type Band, bandAt } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import { isFullLocator } from '../radio/locator';
import { defaultReport } from '../radio/mode';
import type { Dial, Exchange, Qso } from '../radio/qso';
import { DAY, HOUR, type Instant, MINUTE, parseClock, swissOffset } from '../radio/time';
import type { SuggestedValues } from './corrections';
import {
  type Earlier,
  exchangeBroughtAlong,
  isIncomplete,
  lineOf,
  type QsosWith,
  qsoToComplete,
  searchByCall,
} from './earlier-qsos';
import type { CountryOf } from './short-locator';
import type { Meaning, Word } from './tokens';
import { readWords, wordFor } from './words';

/** A radio that the logger follows. Its frequency goes into QSOs but never into the dial, which is stored and would grow old. */
export interface LinkedRadio {
  /** Set while it is outside the log's bands. A typed band may still bring it in, through that band's transverter. */
  isParked?: boolean;
  frequencyOn(band: Band): number | undefined;
  /** The dial with the radio's band and mode. */
  follow(dial: Dial): Dial;
}

export interface LineContext {
  rules: Rules;
  /** Unset until the operator first switches. */
  dial: Dial | undefined;
  radio?: LinkedRadio;
  now: Instant;
  /** The log so far, in the order of logging. */
  qsos?: readonly Qso[];
  qsosWith?: QsosWith;
  /** The QSO of the line before, where that is not the last one of the log. */
  last?: Qso;
  /** Set where the line stands for this QSO, and a value that it leaves out is removed. */
  edited?: Qso;
  /** Whether a log is being typed in after its session. By default, from half an hour after the end. */
  isPaper?: boolean;
  /** How far local time is ahead of UTC. By default, Swiss time. */
  localOffset?: number;
  typesLocalTime?: boolean;
  sendsSerials?: boolean;
  /** Base calls that the operator has marked as club stations. */
  clubCalls?: readonly string[];
  countryOf?: CountryOf;
  suggested?: SuggestedValues;
}

export interface ParsedLine {
  text: string;
  /** With those of the QSO that the line completes. */
  words: Word[];
  /** Where the radio stands after this line. */
  dial: Dial;
  /** What Enter stores. Null for a line that is empty, only switches, or holds nothing of a QSO. */
  qso: Qso | null;
  /** The logged QSO that `qso` replaces. */
  target?: Qso;
  /** The line on its own, as a new QSO. */
  fresh: Qso;
  /** The values of `qso` that come from an earlier QSO with the station. */
  broughtAlong: Exchange;
  /** The lines of other callers, to be parked. */
  parked: string[];
}

const SWITCHES: readonly Meaning[] = ['mode', 'band', 'frequency'];

/** Until then, a line without a time is a QSO that was made too late. */
const PAPER_AFTER = 30 * MINUTE;

/** The radio says nothing about a QSO whose typed time is further away. */
const MAX_RADIO_DELAY = 3 * MINUTE;

/** An open-ended log goes on past midnight, until it has rested this long. */
const MAX_PAUSE = 6 * HOUR;

export function isLongOver({ entry, session }: Rules, now: Instant, last?: Qso): boolean {
  const goesOn = session.isOpenEnded && last?.time && now - last.time < MAX_PAUSE;
  return !entry.isPractice && !goesOn && now >= session.endsAt + PAPER_AFTER;
}

/** A frequency does not follow the radio to another band. */
export function switchBand(dial: Dial, band: Band): Dial {
  return band === dial.band ? dial : { ...dial, band, frequencyKhz: undefined };
}

const radioAt = ({ radio, isPaper, now }: LineContext, time: Instant | null): LinkedRadio | undefined =>
  radio && !isPaper && Math.abs(now - (time ?? 0)) <= MAX_RADIO_DELAY ? radio : undefined;

/** Where the rules prescribe band and mode by the clock, the dial follows, unless a radio tells where it really is. */
function dialAt(context: LineContext, time: Instant | null): Dial {
  const { rules, dial: chosen } = context;
  const dial = chosen ?? { band: rules.bands[0] ?? '2m', mode: rules.modes[0] ?? 'SSB' };
  const radio = radioAt(context, time);
  const slot = time === null || (radio && !radio.isParked) ? undefined : slotAt(rules.session, time);
  if (!slot) return dial;
  if (slot.modes.includes(dial.mode) && slot.band === dial.band) return dial;
  return { ...dial, band: slot.band, mode: slot.modes[0] ?? dial.mode, frequencyKhz: undefined };
}

function dialAfter(words: readonly Word[], before: Dial, radio?: LinkedRadio): Dial {
  const frequencyKhz = Number(wordFor(words, 'frequency'));
  const band = bandAt(frequencyKhz) ?? (wordFor(words, 'band') as Band | undefined) ?? before.band;
  const switched = switchBand(before, band);
  return {
    ...switched,
    mode: wordFor(words, 'mode') ?? (radio?.isParked ? radio.follow(switched) : before).mode,
    ...(frequencyKhz > 0 && { frequencyKhz }),
  };
}

type FullContext = LineContext & Earlier & Required<Pick<LineContext, 'isPaper' | 'localOffset'>>;

function typedTime(
  words: readonly Word[],
  { rules, now, localOffset, typesLocalTime, isPaper }: FullContext,
): Instant | undefined {
  const clock = wordFor(words, 'time') ?? '';
  const typed = parseClock(clock.replace('L', ''));
  if (typed === null) return undefined;
  const isLocal = clock.endsWith('L') || (typesLocalTime && !clock.endsWith('Z'));
  const sinceMidnight = (typed - (isLocal ? localOffset : 0) + DAY) % DAY;
  const isPastMidnight = rules.session.isOpenEnded && !isPaper && now >= rules.session.endsAt;
  return timeNear(
    rules.entry.isPractice || isPastMidnight ? { startsAt: now, endsAt: now } : rules.session,
    sinceMidnight,
  );
}

const allOf = (words: readonly Word[], meaning: Meaning): string | undefined =>
  words.flatMap((word) => (word.meaning === meaning && !word.dropped ? word.value : [])).join(' ') || undefined;

const isClub = (call: string, { rules, clubCalls }: LineContext): true | undefined =>
  (rules.asks.includes('isClub') && clubCalls?.includes(baseCall(call))) || undefined;

function newQso(words: readonly Word[], time: Instant | null, dial: Dial, context: LineContext): Qso {
  const call = wordFor(words, 'call') ?? '';
  return {
    time,
    call,
    ...dial,
    frequencyKhz: dial.frequencyKhz ?? radioAt(context, time)?.frequencyOn(dial.band),
    sent: { report: wordFor(words, 'sentReport') ?? defaultReport(dial.mode), serial: wordFor(words, 'sentSerial') },
    received: {
      report: wordFor(words, 'report') ?? defaultReport(dial.mode),
      serial: wordFor(words, 'serial'),
      locator: wordFor(words, 'locator'),
      canton: wordFor(words, 'canton'),
      dok: wordFor(words, 'dok'),
    },
    counterStation: wordFor(words, 'counterStation'),
    theirSummit: wordFor(words, 'summit'),
    isClub: isClub(call, context),
    note: allOf(words, 'note'),
    leftover: allOf(words, 'unknown'),
  };
}

/** Changes only what the words change, so that whatever a line cannot say stays as it was. */
function changedQso(qso: Qso, before: Word[], words: Word[], dial: Dial, context: FullContext): Qso {
  const changed = <Old>(meaning: Meaning, old: Old) =>
    wordFor(before, meaning) === wordFor(words, meaning) ? old : wordFor(words, meaning);
  const isSwitched = words.some(({ meaning }) => SWITCHES.includes(meaning));
  const { band, mode, frequencyKhz } = isSwitched ? dialAfter(words, dial) : qso;
  const report = (meaning: Meaning, old: string | undefined) => {
    const isDefault = old === defaultReport(qso.mode) || wordFor(before, meaning) !== undefined;
    return wordFor(words, meaning) ?? (isDefault ? defaultReport(mode) : old);
  };
  const call = changed('call', qso.call) ?? '';
  const isNew = (word: Word) => !before.some(({ meaning, value }) => meaning === word.meaning && value === word.value);
  const { sent, received } = qso;
  return {
    ...qso,
    ...{ call, band, mode, frequencyKhz },
    time: typedTime(words, context) ?? qso.time,
    sent: { ...sent, report: report('sentReport', sent.report), serial: changed('sentSerial', sent.serial) },
    received: {
      ...received,
      report: report('report', received.report),
      serial: changed('serial', received.serial),
      locator: changed('locator', received.locator),
      canton: changed('canton', received.canton),
      dok: changed('dok', received.dok),
    },
    counterStation: changed('counterStation', qso.counterStation),
    theirSummit: changed('summit', qso.theirSummit),
    isClub: call === qso.call ? qso.isClub : isClub(call, context),
    note: [qso.note, allOf(words.filter(isNew), 'note')].filter(Boolean).join(' ') || undefined,
    leftover: allOf(before, 'unknown') === allOf(words, 'unknown') ? qso.leftover : allOf(words, 'unknown'),
  };
}

/** Reads the line as the continuation of a logged QSO's own line, or in its place. */
function readAgainst(target: Qso, text: string, now: Dial, context: FullContext): { words: Word[]; qso: Qso } {
  const dial = { band: target.band ?? now.band, mode: target.mode ?? now.mode, frequencyKhz: target.frequencyKhz };
  const own = `${lineOf(target, context.rules)} `;
  const earlier = context.edited ? '' : own;
  const before = readWords(own, { ...context, ...dial, suggested: undefined, earlierLength: own.length });
  const words = readWords(earlier + text, { ...context, ...dial, earlierLength: earlier.length });
  return {
    words: words.map((word) => ({ ...word, start: word.start - earlier.length })),
    qso: changedQso(target, before, words, dial, context),
  };
}

function parkedLines(words: readonly Word[]): string[] {
  const lines: string[][] = [];
  for (const { meaning, typed } of words.filter(({ dropped }) => dropped === 'parked')) {
    if (meaning === 'call') lines.push([]);
    lines.at(-1)?.push(typed.toUpperCase());
  }
  return lines.map((line) => line.join(' '));
}

/** What a typed line means. The preview and Enter both come here, so they cannot differ. */
export function readLine(text: string, given: LineContext): ParsedLine {
  const { rules, now, qsos = [] } = given;
  const context: FullContext = {
    ...given,
    qsosWith: given.qsosWith ?? searchByCall(qsos),
    last: given.last ?? qsos.at(-1),
    isPaper: given.isPaper ?? isLongOver(rules, now, qsos.at(-1)),
    localOffset: given.localOffset ?? swissOffset(rules.session.startsAt),
  };
  const read = (time: Instant | null) => readWords(text, { ...context, ...dialAt(context, time) });
  const defaultTime = context.isPaper ? (context.last?.time ?? null) : now;
  // The time decides the slot, and the slot's band and mode decide what some words mean.
  const firstReading = read(defaultTime);
  const typed = typedTime(firstReading, context);
  const time = typed ?? defaultTime;
  const words = typed === undefined ? firstReading : read(time);
  const dial = dialAfter(words, dialAt(context, time), radioAt(context, time));
  const fresh = newQso(words, time, dial, context);
  const line: ParsedLine = { text, words, dial, qso: null, fresh, broughtAlong: {}, parked: parkedLines(words) };

  if (context.edited) {
    const edit = words.length > 0 && readAgainst(context.edited, text, dial, context);
    return { ...line, ...edit, dial: dialAt(context, defaultTime), target: context.edited };
  }
  const values = words.filter(({ meaning, dropped }) => !dropped && !SWITCHES.includes(meaning));
  const isStray = ({ meaning, typed }: Word) =>
    meaning === 'note' &&
    typed.length <= 2 &&
    !isFullLocator(`${context.last?.received.locator}${typed.toUpperCase()}`);
  if (values.every(isStray)) return line;
  const isLoose = values.every(({ meaning }) => meaning === 'note' || meaning === 'unknown');
  const target = qsoToComplete(fresh, typed !== undefined, context);
  if (!target && isLoose) return line;

  const whole = target ? readAgainst(target, text, dial, context) : { words, qso: fresh };
  const broughtAlong = exchangeBroughtAlong(whole.qso, target, context);
  const qso = { ...whole.qso, received: { ...whole.qso.received, ...broughtAlong } };
  // A word that is not understood does not spoil a QSO that is complete.
  if (target && isLoose && qso.leftover !== target.leftover && !isIncomplete(target, rules)) return line;
  return { ...line, words: whole.words, qso, target, broughtAlong };
}
