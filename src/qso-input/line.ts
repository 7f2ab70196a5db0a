import type { Rules } from '../contests/rules';
import { slotAt, timeNear } from '../contests/session';
import { type Band, bandAt } from '../radio/band';
import { baseCall } from '../radio/call-sign';
import { defaultReport } from '../radio/mode';
import { type Dial, paddedSerial, type Qso } from '../radio/qso';
import { type Instant, parseClock } from '../radio/time';
import { type Meaning, readWords, type Word } from './words';

export interface LineContext {
  rules: Rules;
  /** Unset until the operator first switches. */
  dial: Dial | undefined;
  now: Instant;
  /** Base calls that the operator has marked as club stations. */
  clubCalls?: readonly string[];
}

export interface ParsedLine {
  words: Word[];
  /** Where the radio stands after this line. */
  dial: Dial;
  /** Null for a line that is empty or only switches. */
  qso: Qso | null;
}

const SWITCHES: readonly Meaning[] = ['mode', 'band', 'frequency'];

export const wordFor = (words: readonly Word[], meaning: Meaning): string | undefined =>
  words.find((word) => word.meaning === meaning)?.value;

/** A frequency does not follow the radio to another band. */
export function switchBand(dial: Dial, band: Band): Dial {
  return band === dial.band ? dial : { ...dial, band, frequencyKhz: undefined };
}

/** Where the rules prescribe band and mode by the clock, the dial follows. */
function dialAt({ rules, dial: chosen }: LineContext, time: Instant): Dial {
  const dial = chosen ?? { band: rules.bands[0] ?? '2m', mode: rules.modes[0] ?? 'SSB' };
  const slot = slotAt(rules.session, time);
  if (!slot) return dial;
  if (slot.modes.includes(dial.mode) && slot.band === dial.band) return dial;
  return { ...dial, band: slot.band, mode: slot.modes[0] ?? dial.mode, frequencyKhz: undefined };
}

function timeOf(clock: string | undefined, { rules, now }: LineContext): Instant {
  const sinceMidnight = parseClock(clock ?? '');
  if (sinceMidnight === null) return now;
  return timeNear(rules.entry.isPractice ? { startsAt: now, endsAt: now } : rules.session, sinceMidnight);
}

function dialAfter(words: readonly Word[], before: Dial): Dial {
  const frequencyKhz = Number(wordFor(words, 'frequency'));
  const band = bandAt(frequencyKhz) ?? (wordFor(words, 'band') as Band | undefined) ?? before.band;
  return {
    ...switchBand(before, band),
    mode: wordFor(words, 'mode') ?? before.mode,
    ...(frequencyKhz > 0 && { frequencyKhz }),
  };
}

/** What a typed line means. The preview and Enter both come here, so they cannot differ. */
export function readLine(text: string, context: LineContext): ParsedLine {
  const read = ({ band, mode }: Dial) => readWords(text, context.rules, band, mode);
  // The time decides the slot, and the slot's band and mode decide what some words mean.
  const time = timeOf(wordFor(read(dialAt(context, context.now)), 'time'), context);
  const words = read(dialAt(context, time));
  const dial = dialAfter(words, dialAt(context, time));
  if (words.every(({ meaning }) => SWITCHES.includes(meaning))) return { words, dial, qso: null };

  const valuesOf = (meaning: Meaning) => words.filter((word) => word.meaning === meaning).map(({ value }) => value);
  const [receivedReport = defaultReport(dial.mode), sentReport = defaultReport(dial.mode)] =
    valuesOf('report').reverse();
  const call = wordFor(words, 'call') ?? '';
  const serial = wordFor(words, 'serial');
  const qso: Qso = {
    time,
    call,
    ...dial,
    sent: { report: sentReport },
    received: {
      report: receivedReport,
      serial: serial && paddedSerial(serial),
      locator: wordFor(words, 'locator'),
      canton: wordFor(words, 'canton'),
      dok: wordFor(words, 'dok'),
    },
    counterStation: wordFor(words, 'counterStation'),
    isClub: (context.rules.asks.includes('isClub') && context.clubCalls?.includes(baseCall(call))) || undefined,
    leftover: valuesOf('unknown').join(' ') || undefined,
  };
  return { words, dial, qso };
}
