import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { readContestFile } from '../../../src/checking/contest-file';
import { ALL_SERIES, contestOf, loadContests, loadRules, newEntry, setImportedContests } from '../../../src/contests';
import type { Qso } from '../../../src/radio/qso';
import { Scorecard } from '../../../src/scoring/scorecard';
import { cardOf, file, only } from '../checking/checked';
import { english } from '../results/logs';
import { daysOf, filesOf, qso, timesOf } from './km-support';
import { earned, findings, statuses } from './support';

const FOLDERS = ['src/contests/km/built-in', 'docs/examples'];
const MOON = JSON.parse(readFileSync('docs/examples/moon.json', 'utf8'));
const UKAC = JSON.parse(readFileSync('docs/examples/ukac-1296.json', 'utf8'));

const read = (file: unknown) =>
  readContestFile(
    new TextEncoder().encode(typeof file === 'string' ? file : JSON.stringify(file)),
    (other, id) => other.id === id && id !== 'swac',
  );

async function faultsOf(file: unknown): Promise<string[]> {
  const result = await read(file);
  return Array.isArray(result) ? result.map(english.describe) : [];
}

async function use(file: unknown): Promise<void> {
  const result = await read(file);
  if (Array.isArray(result)) throw new Error(result.map(english.describe).join('\n'));
  await setImportedContests([result.copy]);
}

const score = async (series: string, day: string, call: string, qsos: Qso[]) =>
  new Scorecard(await loadRules(newEntry(series, day, { call, locator: 'JN47FB' })), qsos);

it.each(FOLDERS.flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`)))(
  '%s fits the schema and scores its example',
  async (path) => expect(await faultsOf(readFileSync(path, 'utf8'))).toEqual([]),
);

it('the manual names every field, and its sample is a valid file', async () => {
  const page = readFileSync('docs/contest-files.md', 'utf8');
  const schema = readFileSync('src/contests/km/schema.ts', 'utf8');
  const fields = [...schema.matchAll(/^ {2}(\w+)[:,]/gm)].map(([, field]) => field);
  expect(fields).toEqual(expect.arrayContaining(['timeZone', 'weekday', 'timeLimit']));
  expect(fields.filter((field) => !new RegExp(`[\`"]${field}[\`"]`).test(page))).toEqual([]);
  expect(await faultsOf(/```json\n([^`]+)```/.exec(page)?.[1])).toEqual([]);
});

describe('UKAC on 1296 MHz', () => {
  const at = (line: string, other?: Partial<Qso>) => qso(`2024-07-16T19:30 ${line}`, { band: '23cm', ...other });

  it('is on the third Tuesday, from 20:00 to 22:30 London time', async () => {
    await use(UKAC);
    expect(daysOf('ukac-1296', 2024).slice(0, 2)).toEqual(['01-16', '02-20']);
    expect(timesOf('ukac-1296', '2024-01-16')).toEqual(['2024-01-16T20:00', '2024-01-16T22:30', null]);
    expect(timesOf('ukac-1296', '2024-07-16')).toEqual(['2024-07-16T19:00', '2024-07-16T21:30', null]);
  });

  it('gives 1 per km and 500 per square, a station once, with one end in the UK or a Crown Dependency', async () => {
    await use(UKAC);
    const qsos = [at('M0QAA'), at('M0QAA/P', { mode: 'CW' }), at('GJ4QAA'), at('EI2QAA JN46AA'), at('F/G4QAA')];
    const abroad = await score('ukac-1296', '2024-07-16', 'HB9XYZ', qsos);
    expect([statuses(abroad), abroad.score]).toEqual(['ok dupe ok invalid invalid', 2 * 131 + 500]);
    const atHome = await score('ukac-1296', '2024-07-16', 'GW4XYZ', qsos);
    expect([statuses(atHome), earned(atHome)]).toEqual(['ok dupe ok ok ok', ['JN45', 'JN46']]);
  });

  it('has the sections AO, AR and AL', async () => {
    await use(UKAC);
    expect(
      contestOf('ukac-1296')
        .editions[0]?.categories('ukac-1296')
        .map(({ id }) => id),
    ).toEqual(['AO', 'AR', 'AL']);
  });
});

describe('MOON', () => {
  it('is on Wednesdays, from 20:00 to 22:00 Prague time', async () => {
    await use(MOON);
    const firstDays = ['144', '432', '50', '1296'].map((id) => daysOf(`moon-${id}`, 2023)[0]);
    expect(firstDays).toEqual(['01-04', '01-11', '01-18', '01-25']);
    expect(timesOf('moon-144', '2023-07-05')).toEqual(['2023-07-05T18:00', '2023-07-05T20:00', null]);
  });

  it('counts a station once each in phone, CW and digital, and asks for its place', async () => {
    await use(MOON);
    const qsos = ['SSB', 'FM', 'CW', 'FT8', 'RTTY'].map((mode) =>
      qso('2023-01-04T19:30 OK1QAA', { mode, note: 'Brno' }),
    );
    const card = await score('moon-144', '2023-01-04', 'OK1XYZ', [...qsos, qso('2023-01-04T19:31 OK1QAB')]);
    expect([statuses(card), card.score]).toEqual(['ok dupe ok ok dupe ok', 4 * 131]);
    expect(findings(card).sort()).toEqual(['note place-not-in-file', 'warning place-missing']);
    const sent = only(checkFiles(await loadContests(), [file(only(filesOf(card)).text, 'log.edi')]).checked);
    expect([cardOf(sent).score, findings(cardOf(sent))]).toEqual([card.score, ['note place-not-in-file']]);
  });
});

describe('a schedule', () => {
  const withSeries = (series: object, rest = {}) =>
    use({ ...MOON, ...rest, series: [...MOON.series, { id: 'x', name: 'X', bands: ['70 MHz'], ...series }] });

  it.each([
    ['the last Sunday', { weekday: 'Sunday', weeks: ['last'], months: [1, 2] }, ['01-31', '02-28']],
    ['a fifth Monday where there is one', { weekday: 'Monday', weeks: [5], months: [2, 3] }, ['03-29']],
    ['every Friday but one', { weekday: 'Friday', months: [2], except: ['2027-02-12'] }, ['02-05', '02-19', '02-26']],
    ['single dates', { dates: ['2028-01-01', '2027-08-01', '2027-05-01'] }, ['05-01', '08-01']],
  ])('can be %s', async (_, series, days) => {
    await withSeries(series);
    expect(daysOf('moon-x', 2027)).toEqual(days);
  });

  it('can pass midnight and a change of the clocks', async () => {
    await withSeries({ dates: ['2027-03-27'], hours: { start: '22:00', end: '06:00' } }, { deadlineDays: 2 });
    expect(timesOf('moon-x', '2027-03-27')).toEqual(['2027-03-27T21:00', '2027-03-28T04:00', '2027-03-29T22:00']);
  });
});

describe('a file is refused, with the field named,', () => {
  const series = (part: object) => ({ series: [{ ...MOON.series[0], ...part }] });

  it.each<[string, object, string]>([
    ['a missing field', { oncePer: undefined }, 'oncePer: this field is missing.'],
    [
      'a misspelt field',
      { squarebonus: 500 },
      'squarebonus: there is no such field. The fields here are format, id, name,',
    ],
    ['a number as text', { squareBonus: '500' }, 'squareBonus: "500" is not valid. It takes values such as 1 … 10000.'],
    ['an expression', { squareBonus: 'km * 2' }, 'squareBonus: "km * 2" is not valid.'],
    ['an unknown band', series({ bands: ['144 MHz', '300 MHz'] }), 'series[0].bands[1]: "300 MHz" is not valid.'],
    ['an unknown time zone', { timeZone: 'Europe/Bern' }, 'timeZone: "Europe/Bern" is not valid.'],
    ['hours without a time zone', { timeZone: undefined }, 'timeZone: this field is missing.'],
    ['a schedule without hours', { hours: undefined }, 'hours: this field is missing.'],
    ['weeks without a weekday', series({ weekday: undefined }), 'series[0].weekday: this field is missing.'],
    ['a day that does not exist', series({ dates: ['2027-02-30'] }), 'series[0].dates[0]: "2027-02-30" is not valid.'],
    ['one id for two series', { series: [MOON.series[0], MOON.series[0]] }, 'series[1].id: an earlier item'],
    ['the id of a built-in contest', { id: 'swac' }, 'id: “swac” clashes with Swiss Activity Contest.'],
    [
      'the id of a built-in series',
      { id: 'iaru-r1-144', ...series({ id: 'iaru-r1-144' }) },
      'id: “iaru-r1-144” clashes',
    ],
    ['no locator', { exchange: ['report'] }, 'exchange: ["report"] is not valid.'],
    [
      'a band without a section',
      { sections: [{ id: 'A', bands: ['144 MHz', '432 MHz', '50 MHz'] }] },
      'sections: none is open on 1296 MHz.',
    ],
    ['a factor for another band', { bandFactors: [{ band: '10 GHz', factor: 2 }] }, 'bandFactors[0].band: "10 GHz"'],
    [
      'an unknown country',
      { requiredCountries: { in: 'log', prefixes: ['GB'] } },
      'requiredCountries.prefixes[0]: "GB"',
    ],
    [
      'one file name for two bands',
      { fileName: '{call}.EDI', ...series({ bands: ['144 MHz', '432 MHz'] }) },
      'fileName: ',
    ],
    [
      'a wrong sum in its example',
      { example: { ...MOON.example, score: 11 } },
      'example.score: the example says 11, but the rules of this file give 10.',
    ],
    [
      'rules that its example contradicts',
      { oncePer: 'band' },
      'example.qsos[1].points: the example says 5, but the rules of this file give 0.',
    ],
    ['a script as its source', { source: 'javascript:alert(1)' }, 'source: '],
    ['a link without TLS', { sendTo: 'http://example.org' }, 'sendTo: '],
    ['a link that hides its host', { sendTo: 'https://uska.ch@example.org/' }, 'sendTo: '],
    ['an address with mail headers', { sendTo: 'a@example.org?bcc=b@example.org' }, 'sendTo: '],
    ['a path as its file name', { fileName: '../{call}.EDI' }, 'fileName: '],
    ['a program as its file name', { fileName: '{call}.exe' }, 'fileName: '],
    ['a path as its id', { id: '../x' }, 'id: '],
    ['markup in its name', { name: 'A <b>bold</b> name' }, 'name: '],
    ['a formula as its name', { name: '=1+1' }, 'name: '],
    ['a line break in a name', series({ name: 'A\r\nPCall=X' }), 'series[0].name: "A\\r\\nPCall=X"'],
  ])('for %s', async (_, part, start) => {
    const faults = await faultsOf({ ...MOON, ...part });
    expect(faults.map((fault) => fault.slice(0, start.length))).toEqual([start]);
  });

  it('for each of several faults, and shows no control character of the file', async () => {
    const faults = await faultsOf({ ...MOON, name: '\u202eevil\u009b', '\u001b[2J': 1, oncePer: 'x'.repeat(9000) });
    expect(faults).toHaveLength(3);
    expect(faults.join('')).toMatch(/^\P{C}{1,800}$/u);
  });

  it('and says why a QSO of its example does not count', async () => {
    expect(await faultsOf({ ...MOON, timeZone: 'UTC' })).toContain(
      'Outside the session of 2023-01-04, 20:00 to 22:00 UTC.',
    );
  });

  it.each([
    ['too large', JSON.stringify(MOON) + ' '.repeat(50_000), 'A contest file may have 50 kB at most.'],
    ['broken JSON', '{\n"format": "hilltop-contest-1"\n"id": "a"\n}', 'near line 3.'],
    ['a log', '[REG1TEST;1]', 'This is not a Hilltop contest file.'],
    ['other JSON', '{"format":"hilltop-backup"}', 'This is not a Hilltop contest file.'],
    ['empty', '', 'This is not a Hilltop contest file.'],
  ])('or whole, if it is %s', async (_, text, message) => {
    expect(await faultsOf(text)).toEqual([expect.stringContaining(message)]);
  });
});

it('a file with a byte order mark is read', async () => {
  expect(await faultsOf(`\ufeff${JSON.stringify(MOON)}`)).toEqual([]);
});

it('an entry scores by its copy of the rules, whatever is imported later', async () => {
  const qsos = [qso('2023-01-04T19:30 OK1QAA')];
  await use(MOON);
  const entry = newEntry('moon-144', '2023-01-04', { call: 'OK1XYZ', locator: 'JN47FB' });
  await use({
    ...MOON,
    squareBonus: 100,
    example: { ...MOON.example, qsos: [{ ...MOON.example.qsos[0], points: 105 }], score: 105 },
  });
  expect((await score('moon-144', '2023-01-04', 'OK1XYZ', qsos)).score).toBe(231);
  expect(new Scorecard(await loadRules(entry), qsos).score).toBe(131);
  await setImportedContests([]);
  expect(ALL_SERIES.map(({ id }) => id)).not.toContain('moon-144');
  expect(new Scorecard(await loadRules({ ...entry, rules: 'moon@never-seen' }), qsos).score).toBe(131);
});
