// The contest file, which docs/contest-files.md describes. Each message is a sample of what the field takes.
import * as v from 'valibot';
import { isHf, parseBand } from '../../radio/band';
import { looksLikeCall } from '../../radio/call-sign';
import { isFullLocator } from '../../radio/locator';
import { parseMode } from '../../radio/mode';
import { parseDate, parseTime } from '../../radio/time';
import { error, type Finding } from '../../texts/finding';
import { isTimeZone, WEEKDAYS } from './local-time';

const textThat = (isValid: (text: string) => boolean, sample: string) =>
  v.pipe(v.string(sample), v.check(isValid, sample));

const textLike = (shape: RegExp, sample: string) => textThat((text) => shape.test(text), sample);

const whole = (min: number, max: number) =>
  v.pipe(
    v.number(`${min} … ${max}`),
    v.check((value) => Number.isInteger(value) && value >= min && value <= max, `${min} … ${max}`),
  );

const oneOf = <const Choices extends readonly string[]>(choices: Choices) =>
  v.picklist(choices, choices.map((choice) => `"${choice}"`).join(', '));

function listOf<Item extends v.GenericSchema>(item: Item, max: number) {
  const sample = `[ 1 … ${max} × ]`;
  return v.pipe(v.array(item, sample), v.minLength(1, sample), v.maxLength(max, sample));
}

const fields = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected }) => (expected === 'never' ? Object.keys(entries).join(', ') : '{ … }'));

const flag = v.optional(v.boolean('true, false'));

/** Names reach terminals, spreadsheets and file names: no control character, no markup, no sign of a formula first. */
const name = textLike(/^[\p{L}\d][\p{L}\p{M}\d .,:&+'’()/–-]{0,47}$/u, '"Club Contest 144 MHz" (≤ 48)');

const id = textLike(/^[a-z\d][a-z\d-]{0,23}$/, '"club-2m" (a-z 0-9 -, ≤ 24)');

/** Only to a named host, and without the `user@` that can disguise it. */
const LINK = /^https:\/\/([a-z\d]([a-z\d-]*[a-z\d])?\.)+[a-z]{2,}(\/[\w.~%/?#=&+,:-]*)?$/i;
const MAIL_ADDRESS = /^\w[\w.+-]*@([a-z\d-]+\.)+[a-z]{2,}$/i;
const isLink = (text: string): boolean => text.length <= 200 && LINK.test(text) && !/[/.]xn--/i.test(text);

const isDay = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text) !== null;
const day = textThat(isDay, '"2027-01-05"');
const clock = textLike(/^([01]\d|2[0-3]):[0-5]\d$/, '"19:00"');

function isVhfBand(text: string): boolean {
  const parsed = parseBand(text);
  return parsed !== null && !isHf(parsed);
}

const band = textThat(isVhfBand, '"50 MHz", "144 MHz", "10 GHz"');
const mode = textThat((text) => parseMode(text) === text, '"SSB", "CW", "FM", "FT8", "DATA"');
const call = textThat(looksLikeCall, '"HB9XYZ"');
const locator = textThat(isFullLocator, '"JN47FB"');
const sectionId = textLike(/^[A-Z\d][A-Z\d-]{0,11}$/, '"SO-LP" (A-Z 0-9 -, ≤ 12)');
const hours = fields({ start: clock, end: clock, days: v.optional(whole(1, 3)) });

const series = fields({
  id,
  name,
  bands: listOf(band, 20),
  modes: v.optional(listOf(mode, 20)),
  weekday: v.optional(oneOf(WEEKDAYS)),
  weeks: v.optional(listOf(v.picklist([1, 2, 3, 4, 5, 'last'], '1 … 5, "last"'), 5)),
  months: v.optional(listOf(whole(1, 12), 12)),
  except: v.optional(
    listOf(
      textThat((text) => isDay(text) || isDay(`2024-${text}`), '"12-24", "2027-01-05"'),
      60,
    ),
  ),
  dates: v.optional(listOf(day, 120)),
  hours: v.optional(hours),
  isJudgedNationally: flag,
});

const section = fields({
  id: sectionId,
  name: v.optional(name),
  aliases: v.optional(listOf(name, 12)),
  bands: v.optional(listOf(band, 20)),
  maxWatts: v.optional(whole(1, 10_000)),
  timeLimit: v.optional(fields({ hours: whole(1, 48), pauseHours: whole(1, 24) })),
  isCheckLog: flag,
});

const exampleQso = fields({
  time: textThat((text) => parseTime(text.slice(0, 10), text.slice(11)) !== null, '"2027-01-05 19:05"'),
  call,
  locator,
  band: v.optional(band),
  mode: v.optional(mode),
  points: whole(0, 10_000_000),
});

const contestFile = fields({
  format: v.literal('hilltop-contest-1', '"hilltop-contest-1"'),
  id,
  name,
  source: v.nullable(textThat(isLink, '"https://example.org/rules", null')),
  titles: v.optional(listOf(name, 12)),
  timeZone: v.optional(textThat(isTimeZone, '"UTC", "Europe/Zurich"')),
  hours: v.optional(hours),
  series: listOf(series, 16),
  exchange: listOf(oneOf(['report', 'serial', 'locator', 'place']), 4),
  sendsSerialsByDefault: flag,
  oncePer: oneOf(['band', 'band-and-mode']),
  duplicatePenalty: v.optional(whole(1, 100)),
  allowsRelays: flag,
  bandFactors: v.optional(listOf(fields({ band, factor: whole(1, 100) }), 20)),
  squareBonus: v.optional(whole(1, 10_000)),
  sections: v.optional(listOf(section, 20)),
  requiredCountries: v.optional(
    fields({
      in: oneOf(['log', 'qso']),
      prefixes: listOf(textLike(/^[A-Za-z\d/]{1,6}$/, '"HB", "DL"'), 80),
      barsEntrants: flag,
    }),
  ),
  bestOfYear: v.optional(whole(1, 366)),
  fileName: textLike(/^(?!.{61})(?![ .-])([\w .-]|\{(call|band|section|date)\})+\.(edi|EDI)$/, '"{call} {band}.EDI"'),
  prescribesFileName: flag,
  sendTo: v.optional(
    textThat(
      (text) => isLink(text) || (text.length <= 80 && MAIL_ADDRESS.test(text)),
      '"logs@example.org", "https://example.org/upload"',
    ),
  ),
  needsEmail: flag,
  keepsDeletedQsos: flag,
  deadlineDays: v.optional(whole(0, 89)),
  earlierDeadlines: v.optional(listOf(fields({ before: day, days: whole(0, 89) }), 8)),
  servesAnyContest: flag,
  example: fields({
    call,
    locator,
    section: v.optional(sectionId),
    qsos: listOf(exampleQso, 40),
    score: whole(1, 100_000_000),
  }),
});

export type ContestFile = v.InferOutput<typeof contestFile>;

/** A value of a file, made safe to show. */
export const shown = (value: unknown): string =>
  (JSON.stringify(value) ?? '').replace(/[\p{C}\p{Zl}\p{Zp}]/gu, '?').replace(/^(.{40}).+/u, '$1…');

function findingOf({ path, type, expected, input, message }: v.BaseIssue<unknown>): Finding {
  const steps = (path ?? []).map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${shown(key).replaceAll('"', '')}`,
  );
  const field = steps.join('').slice(1);
  if (type === 'strict_object' && expected === 'never')
    return error('contest-field-unknown', { field, fields: message });
  if (input === undefined) return error('contest-field-missing', { field });
  const value = typeof input === 'object' && input ? (Array.isArray(input) ? `[ ${input.length} × ]` : '{ … }') : null;
  return error('contest-field-wrong', { field, value: value ?? shown(input), expected: message });
}

/** The file, or what is wrong with its fields one by one. */
export function parseContestFile(json: unknown): ContestFile | Finding[] {
  const { success, output, issues } = v.safeParse(contestFile, json, { abortPipeEarly: true });
  return success ? output : issues.map(findingOf);
}
