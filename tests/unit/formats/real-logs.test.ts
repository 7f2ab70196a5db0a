// Logs by other people are not part of the project. These tests run where a copy lies beside it.
import { existsSync, readFileSync } from 'node:fs';
import { AdifParser } from 'adif-parser-ts';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { entryJson } from '../../../src/checking/report-json';
import { exportFiles } from '../../../src/export';
import { sumOf } from '../../../src/lib/lists';
import { contests, rulesFor } from '../../support/contests';
import { file, only } from '../checking/checked';
import { seasonFrom } from '../results/logs';

interface Figures {
  qsos: number;
  km?: number | null;
  score?: number;
}

const LOGS = '../shared/logs';
const isPresent = existsSync(`${LOGS}/expected.json`);
const expected: Record<string, Figures> = isPresent ? JSON.parse(readFileSync(`${LOGS}/expected.json`, 'utf8')) : {};

const opened = (name: string) => ({ name, bytes: readFileSync(`${LOGS}/${name}`) });
const check = (name: string) => only(checkFiles(contests, [opened(name)]).checked);

describe.skipIf(!isPresent)('real logs', () => {
  it.each(Object.entries(expected))('%s gives its figures, also once converted', (name, figures) => {
    const checked = check(name);
    const { qsos, score, rules } = entryJson(checked);
    expect(qsos).toHaveLength(figures.qsos);
    if (typeof figures.km === 'number') expect(sumOf(qsos, ({ km }) => km ?? 0)).toBe(figures.km);
    if (figures.km === null) expect(qsos.map(({ km }) => km)).toContain(null);
    if (figures.score !== undefined) expect(score).toBe(figures.score);

    const contacts = (listed: typeof qsos) =>
      listed
        .map(({ time, call, band, mode, locator }) => `${time?.slice(0, 16)} ${call} ${band} ${mode} ${locator}`)
        .sort();
    for (const format of ['edi', 'cabrillo', 'stf', 'adif'] as const) {
      const { text } = only(exportFiles(checked.log, checked.entry && rulesFor(checked.entry), format));
      // An EDI file with several bands is read as an entry for each.
      const again = checkFiles(contests, [file(text, 'copy')], { rules: rules ?? undefined }).checked.map(entryJson);
      expect(contacts(again.flatMap((entry) => entry.qsos)), format).toEqual(contacts(qsos));
      if (rules) expect(only(again).score, format).toBe(score);
      if (format === 'adif') expect(AdifParser.parseAdi(text).records).toHaveLength(checked.log.qsos.length);
    }
  });

  it('reads the 3,500 QSOs of the Cupa Napoca in one go', () => {
    const names = Object.keys(expected).filter((name) => name.startsWith('napoca-2016/'));
    const entries = checkFiles(contests, names.map(opened)).checked.map(entryJson);
    const isTitled = (name: string) => /^TName=.*(IARU|subregional)/m.test(opened(name).bytes.toString());
    expect(entries.map(({ rules }) => rules)).toEqual(names.map((name) => (isTitled(name) ? 'iaru-r1' : 'distance')));
    expect(sumOf(entries, ({ qsos }) => qsos.length)).toBe(3500);
  });

  it('ranks its logs as one contest, whatever their titles', () => {
    const files = Object.keys(expected).flatMap((name) => (name.startsWith('napoca-2016/') ? opened(name) : []));
    expect(seasonFrom(files).nights.map(({ series, entrants }) => [series, entrants.length])).toEqual([
      ['distance', 130],
    ]);
  });

  it('gives its QSOs inside the contest time the same km under iaru-r1 as under distance', () => {
    const files = Object.keys(expected).flatMap((name) => (name.startsWith('napoca-2016/') ? opened(name) : []));
    const qsosUnder = (rules: string) =>
      checkFiles(contests, files, { rules })
        .checked.flatMap((log) => entryJson(log).qsos)
        .filter(({ time }) => time !== null && time >= '2016-05-07T14:00' && time < '2016-05-08T14:00')
        .map(({ time, call, km, points }) => `${time} ${call} ${km} ${points}`);
    const underIaru = qsosUnder('iaru-r1');
    expect(underIaru.length).toBeGreaterThan(3300);
    expect(underIaru).toEqual(qsosUnder('distance'));
  });
});
