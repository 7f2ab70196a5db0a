import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ResultsService } from '../../../src/app/workers/results-service';
import { readContestFile } from '../../../src/checking/contest-file';
import { setImportedContests } from '../../../src/contests';
import type { ReceivedFile } from '../../../src/intake/files';
import type { Policy } from '../../../src/results/decisions';
import { attentionFor, edi, entrantsFrom, listed, matchesOf, policyWith, seasonFrom, toldTo } from '../results/logs';

describe('logs of one weekend with different titles', () => {
  const CALLS = ['YO5QAA', 'YO5QAB', 'YO5QAC', 'YO5QAD', 'YO5QAE'];
  const header = (TName: string) => ({ day: '20270501', TName, PSect: 'SINGLE', RHBBS: 'a@example.org' });
  /** Each station works all others. */
  const logs = (titled: number) =>
    CALLS.map((call, at) => {
      const qsos = CALLS.flatMap((other, to) =>
        to === at ? [] : `150${at + to} ${other} KN16S${'ABCDE'[to]} 001/001`,
      );
      return edi(`${call} KN16S${'ABCDE'[at]}`, qsos, header(at < titled ? 'IARU subregional' : 'Spring Cup'));
    });
  const sessions = (files: ReceivedFile[], policy?: Partial<Policy>) =>
    seasonFrom(files, policy).nights.map(({ series, entrants }) => `${series} ${entrants.length}`);

  it('a few that name IARU stay with the others, are cross-checked with them and are told so', () => {
    expect(sessions(logs(2))).toEqual(['distance 5']);
    expect(matchesOf(logs(2))).toEqual(matchesOf(logs(0)));
    const isTold = entrantsFrom(logs(2)).map((one) => toldTo(one).some((text) => text.includes('ranked with them')));
    expect(isTold).toEqual([true, true, false, false, false]);
  });

  it('unless the manager moves one, or it has worked none of them', () => {
    const decisions = { [entrantsFrom(logs(1))[0]?.filedAs ?? '']: { series: 'iaru-r1-subregional' } };
    expect(sessions(logs(1), { decisions })).toEqual(['distance 4', 'iaru-r1-subregional 1']);
    const apart = edi('HB9XYZ JN47FB', ['1500 HB9QAA JN45LW 001/001'], header('IARU'));
    expect(sessions([...logs(0), apart])).toEqual(['distance 5', 'iaru-r1-subregional 1']);
  });

  it('where most name IARU, each of the others is listed with a way to move it', () => {
    expect(listed(logs(3))).toEqual(['YO5QAD belongs-elsewhere', 'YO5QAE belongs-elsewhere']);
    const decisions = Object.assign({}, ...attentionFor(logs(3)).map(({ actions }) => actions[0]?.changes));
    expect(sessions(logs(3), { decisions })).toEqual(['iaru-r1-subregional 5']);
  });
});

describe('the Contest manager follows a contest file that is imported, updated and removed', () => {
  const UKAC = readFileSync('docs/examples/ukac-1296.json', 'utf8');
  const DOUBLED = UKAC.replace(': 500', ': 1000').replace(': 505', ': 1005').replace(': 515', ': 1015');

  async function use(text: string): Promise<string> {
    const read = await readContestFile(new TextEncoder().encode(text), () => true);
    if (Array.isArray(read)) throw new Error('The file was refused');
    await setImportedContests([read.copy]);
    return read.copy.editionId;
  }

  it.each([
    ['named by the title', 'UKAC'],
    ['chosen as the rules', 'Tuesday'],
    ['that the log was moved to', 'Tuesday'],
  ])('%s', async (how, TName) => {
    const log = edi('G4XYZ JO01XA', ['1930 G4QAA JO01XB 001/001'], {
      day: '20240716',
      TName,
      PSect: 'AL',
      PBand: '1,3 GHz',
    });
    const service = new ResultsService(() => {});
    const chosen: { rules?: string; decisions?: Policy['decisions'] } = {};
    const scores = async () => {
      await service.read([{ ...log, id: 'log' }], chosen.rules);
      await service.compile(policyWith({ decisions: chosen.decisions }));
      return service.results(2024).sessions.flatMap(({ rows }) => rows.map(({ score }) => score));
    };
    await setImportedContests([]);
    expect(await scores()).toEqual([5]);
    const edition = await use(UKAC);
    if (how.includes('rules')) chosen.rules = edition;
    if (how.includes('moved')) chosen.decisions = { [entrantsFrom([log])[0]?.filedAs ?? '']: { series: 'ukac-1296' } };
    expect(await scores()).toEqual([505]);
    await use(DOUBLED);
    expect(await scores()).toEqual([1005]);
    await setImportedContests([]);
    expect(await scores()).toEqual([5]);
  });
});
