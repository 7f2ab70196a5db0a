// A contest file from outside is taken only if it fits the schema, agrees with itself and scores its own example.

import { CONTESTS, loadKmContests } from '../contests';
import { applicable } from '../contests/checks';
import type { Contest, RulesCopy } from '../contests/contest';
import { kmContest } from '../contests/km';
import { type ContestFile, parseContestFile, shown } from '../contests/km/schema';
import { bandsNamed, isOpenOn } from '../contests/km/series';
import { decode } from '../formats/decode';
import { checksumOf, isGroup } from '../lib/values';
import { type Band, bandLabel, parseBand } from '../radio/band';
import { isCountryPrefix } from '../radio/country';
import { defaultReport } from '../radio/mode';
import { paddedSerial, type Qso } from '../radio/qso';
import { parseTime } from '../radio/time';
import { worthOf } from '../scoring/explain';
import { Scorecard } from '../scoring/scorecard';
import { error, type Finding, isError } from '../texts/finding';

/** Every log keeps a copy. The largest built-in file has a tenth of this. */
export const MAX_CONTEST_FILE_BYTES = 50_000;

const missing = (field: string): Finding => error('contest-field-missing', { field });

const wrong = (field: string, value: unknown, expected: string): Finding =>
  error('contest-field-wrong', { field, value: shown(value), expected });

function repeated(list: string, key: string, values: unknown[]): Finding[] {
  return values.flatMap((value, at) =>
    values.indexOf(value) < at ? error('contest-field-repeated', { field: `${list}[${at}].${key}` }) : [],
  );
}

function contradictionsInSeries(file: ContestFile): Finding[] {
  return file.series.flatMap((series, at) => {
    const hours = series.hours ?? file.hours;
    const lacksSection = (band: Band) => file.sections?.every((section) => !isOpenOn(section, band));
    const bands = bandsNamed(series.bands);
    return applicable([
      !series.weekday && Boolean(series.weeks ?? series.months) && missing(`series[${at}].weekday`),
      !hours && Boolean(series.weekday ?? series.dates) && missing('hours'),
      hours && !file.timeZone && missing('timeZone'),
      hours?.days === 1 &&
        hours.end <= hours.start &&
        wrong(series.hours ? `series[${at}].hours.days` : 'hours.days', hours.days, '2, 3'),
      bands.length > 1 && !file.fileName.includes('{band}') && wrong('fileName', file.fileName, '"{call} {band}.EDI"'),
      ...bands.filter(lacksSection).map((band) => error('contest-band-without-section', { band: bandLabel(band) })),
    ]);
  });
}

function contradictionsIn(file: ContestFile): Finding[] {
  const { series, sections = [], bandFactors = [], requiredCountries, exchange, example } = file;
  const bands = bandsNamed(series.flatMap((one) => one.bands));
  const sectionIds = sections.map(({ id }) => id);
  const factorBands = bandFactors.map(({ band }) => parseBand(band));
  const seriesIds = series.map(({ id }) => id);
  return applicable([
    ...repeated('series', 'id', seriesIds),
    ...repeated('sections', 'id', sectionIds),
    ...repeated('bandFactors', 'band', factorBands),
    ...contradictionsInSeries(file),
    !exchange.includes('locator') && wrong('exchange', exchange, '["report", "locator"]'),
    ...bandFactors.map(
      ({ band }, at) =>
        !bands.some((own) => own === parseBand(band)) &&
        wrong(`bandFactors[${at}].band`, band, bands.map((own) => `"${bandLabel(own)}"`).join(', ')),
    ),
    ...(requiredCountries?.prefixes ?? []).map(
      (prefix, at) => !isCountryPrefix(prefix) && wrong(`requiredCountries.prefixes[${at}]`, prefix, '"HB", "DL", "G"'),
    ),
    example.section !== undefined &&
      !sectionIds.includes(example.section) &&
      wrong('example.section', example.section, shown(sectionIds)),
  ]);
}

/** Without a band, the example's date says which series it is of, and that gives the band. */
async function scoreExample({ example }: ContestFile, contest: Contest): Promise<[Scorecard, Qso[]] | []> {
  const [rulesFor, { recognise }] = await Promise.all([contest.loadRules(), contest.loadChecking()]);
  const station = { call: example.call, locator: example.locator };
  const written = example.qsos.map(({ time, call, locator, band = '', mode = null }): Qso => {
    const at = parseTime(time.slice(0, 10), time.slice(11));
    return { time: at, call, band: parseBand(band), mode, sent: {}, received: { locator } };
  });
  const recognised = recognise({ station, qsos: written }, '', { category: example.section });
  if (!recognised) return [];
  const rules = rulesFor({ ...recognised.entry, rules: contest.id, station });
  const qsos = written.map((qso, at) => {
    const mode = qso.mode ?? rules.modes[0] ?? null;
    const sent = { report: defaultReport(mode), serial: paddedSerial(at + 1) };
    return { ...qso, band: qso.band ?? rules.bands[0] ?? null, mode, sent, received: { ...sent, ...qso.received } };
  });
  return [new Scorecard(rules, qsos), qsos];
}

async function faultsOfExample(file: ContestFile, contest: Contest): Promise<Finding[]> {
  const [card, qsos = []] = await scoreExample(file, contest);
  const differs = (field: string, stated: number, computed = 0) =>
    stated === computed ? [] : [error('contest-example-differs', { field: `example.${field}`, stated, computed })];
  const ofQsos = file.example.qsos.map(({ points }, at) => {
    const scored = qsos[at] && card?.scoredQsoFor(qsos[at]);
    const difference = differs(`qsos[${at}].points`, points, scored && worthOf(scored));
    return difference.length > 0 ? [...difference, ...(scored?.findings.filter(isError) ?? [])] : [];
  });
  // One cause, such as a wrong day, would be told once for each QSO.
  return ofQsos.find(({ length }) => length > 0) ?? differs('score', file.example.score, card?.score);
}

/** The ids by which commands, calendars and stored logs name a contest. */
const idsOf = ({ id, series, editions }: Contest): string[] => [id, ...[...series, ...editions].map((part) => part.id)];

function parseJson(bytes: Uint8Array): { json: unknown } | Finding {
  const { text } = decode(bytes);
  try {
    return { json: JSON.parse(text) };
  } catch (cause) {
    if (!text.includes('hilltop-contest')) return error('contest-foreign');
    // Engines word it differently. Most give a position or a line.
    const [, position, line] = /position (\d+)|line (\d+)/.exec(String(cause)) ?? [];
    const at = position ? text.slice(0, Number(position)).split('\n').length : Number(line);
    return at ? error('contest-not-json-at', { line: at }) : error('contest-not-json');
  }
}

export interface ImportedContest {
  contest: Contest;
  copy: RulesCopy;
}

/** The contest of a file, or all that is wrong with it. It may share ids only with a contest that it `replaces`. */
export async function readContestFile(
  bytes: Uint8Array,
  replaces: (other: Contest, id: string, name: string) => boolean = () => false,
): Promise<ImportedContest | Finding[]> {
  if (bytes.length > MAX_CONTEST_FILE_BYTES)
    return [error('contest-too-large', { limit: MAX_CONTEST_FILE_BYTES / 1000 })];
  const parsed = parseJson(bytes);
  if ('code' in parsed) return [parsed];
  const { json } = parsed;
  const isMeant = isGroup(json) && (/^hilltop-contest/.test(shown(json.format).slice(1)) || 'series' in json);
  if (!isMeant) return [error('contest-foreign')];
  const file = parseContestFile(json);
  if (Array.isArray(file)) return file;
  const contradictions = [...new Map(contradictionsIn(file).map((one) => [JSON.stringify(one), one])).values()];
  if (contradictions.length > 0) return contradictions;

  const text = JSON.stringify(file);
  const copy = { editionId: `${file.id}@${checksumOf(text)}`, text };
  const contest = kmContest(file, copy);
  await loadKmContests();
  const owner = CONTESTS.find(
    (other) => !replaces(other, file.id, file.name) && idsOf(other).some((id) => idsOf(contest).includes(id)),
  );
  if (owner) return [error('contest-id-taken', { id: file.id, name: owner.name })];
  const faults = await faultsOfExample(file, contest);
  return faults.length > 0 ? faults : { contest, copy };
}
