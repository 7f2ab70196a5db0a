import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { progressLine } from '../../../src/cli/results-progress';
import { type EdiHeader, ediText } from './log-texts';

const HILLTOP = resolve('build/hilltop.js');
const AARGAU = 'HB9QAA JN47AJ AG';
const TICINO = 'HB9QBB JN45LX TI';

// The path is 173 km. HB9QAA earns 500 for JN45 and TI, and HB9QBB 250 for JN47.
const log = (station: string, qsos: string[], header?: EdiHeader) =>
  ediText(station, qsos, { PClub: 'HB9XX', RName: 'Secret Name', RHBBS: 'secret@example.org', ...header });
const [OURS, THEIRS] = [log(AARGAU, [`1900 ${TICINO}`]), log(TICINO, [`1901 ${AARGAU}`])];
const MISCOPIED = log(AARGAU, ['1900 HB9QBB JN45LX GR']);

const mail = (day: number, text: string) =>
  `From: Secret <op@example.org>\nDate: ${day} Mar 2021 10:00 +0000\nContent-Type: application/octet-stream; name=log.edi\n\n${text}`;

let folder = '';
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'hilltop-results-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

function put(files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

const results = (...args: string[]) =>
  spawnSync(process.execPath, [HILLTOP, 'results', ...args], { cwd: folder, encoding: 'utf8' });

const json = (...args: string[]) => JSON.parse(results(...args, '--json').stdout);

const scores = (...args: string[]): string[] =>
  json(...args).sessions.flatMap(({ rows }: { rows: { call: string; score: number }[] }) =>
    rows.map(({ call, score }) => `${call} ${score}`),
  );

describe('hilltop results', () => {
  it('ranks the months, the year and the sections from a folder that holds a zip', () => {
    const april = (text: string) => strToU8(text.replaceAll('210302', '210406'));
    put({ 'in/a.edi': OURS, 'in/more/b.edi': THEIRS, 'in/april.zip': zipSync({ a: april(OURS), b: april(THEIRS) }) });
    const rows = (first: number, second: number) => [
      { place: 1, call: 'HB9QAA', score: first },
      { place: 2, call: 'HB9QBB', score: second },
    ];
    expect(json('in')).toMatchObject({
      sessions: ['2021-03-02', '2021-04-06'].map((date) => ({
        date,
        category: '2HB',
        power: 'HP',
        rows: rows(673, 423),
      })),
      annual: [{ year: 2021, category: '2HB', power: 'HP', rows: rows(1346, 846) }],
      sections: [{ year: 2021, rows: [{ place: 1, section: 'HB9XX', score: 2192 }] }],
      unused: [],
    });
    expect(results('in')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/1 +HB9XX +1096 +1096 +2192/),
    });
  });

  it('takes a miscopied QSO away only with --cross-check, and then ends with 1', () => {
    put({ 'a.edi': MISCOPIED, 'b.edi': THEIRS });
    expect(scores('.')).toEqual(['HB9QAA 673', 'HB9QBB 423']);
    expect(json('.', '--cross-check').entries).toMatchObject([
      { score: 0, qsos: [{ match: 'busted-exchange', points: 0 }] },
      { score: 423, qsos: [{ match: 'confirmed', points: 173 }] },
    ]);
    expect([results('.').status, results('.', '--cross-check').status]).toEqual([0, 1]);
    expect(results('.', '--cross-check').stdout).toContain('1 log has errors');
  });

  it('pairs as far as --tolerance says, and scores by --rules', () => {
    put({ 'a.edi': OURS, 'b.edi': log(TICINO, [`1915 ${AARGAU}`]) });
    expect(scores('.', '--cross-check')).toEqual(['HB9QAA 0', 'HB9QBB 0']);
    expect(scores('.', '--cross-check', '--tolerance', '15')).toEqual(['HB9QAA 673', 'HB9QBB 423']);
    expect(scores('.', '--rules', 'distance')).toEqual(['HB9QAA 173', 'HB9QBB 173']);
  });

  it('takes the last mail in time from a mailbox, and a late one only with --accept-late', () => {
    const mails = [mail(4, OURS), mail(3, MISCOPIED), mail(15, THEIRS)];
    put({ inbox: mails.map((text) => `From - Wed Mar 3\n${text}\n`).join('') });
    expect(json('inbox')).toMatchObject({
      entries: [
        { files: ['inbox/1/log.edi'], standing: 'ranked' },
        { call: 'HB9QBB', standing: 'late' },
      ],
      unused: [{ file: 'inbox/2/log.edi', code: 'replaced' }],
    });
    expect(results('inbox').stdout).toContain('HB9QBB: Late, not ranked');
    expect(scores('inbox', '--accept-late')).toEqual(['HB9QAA 673', 'HB9QBB 423']);
  });

  it('names each file that it cannot use, ranks the rest and ends with 2', () => {
    put({ 'a.edi': OURS, 'notes.txt': 'Coffee, milk', 'cut.zip': zipSync({ b: strToU8(THEIRS) }).subarray(0, 90) });
    const { status, stdout, stderr } = results('a.edi', 'notes.txt', 'cut.zip', 'gone.edi');
    expect(status).toBe(2);
    expect(stdout).toContain('HB9QAA');
    expect(stderr.trim().split('\n')).toEqual(
      [/notes\.txt/, /cut\.zip: .*damaged/, /gone\.edi.*no such file/].map((line) => expect.stringMatching(line)),
    );
  });

  it('saves the results and the reports without anything personal, and does not read them back', () => {
    put({ 'a.eml': mail(3, MISCOPIED), 'b.edi': THEIRS });
    const args = ['.', '--cross-check', '--out', 'out', '--mails', 'mails'];
    results(...args);
    const { stdout, stderr } = results(...args, '--json');
    expect(stderr).toBe('');
    const read = (...path: string[]) => readFileSync(join(folder, ...path), 'utf8');
    const reports = readdirSync(join(folder, 'out/reports')).map((name) => read('out/reports', name));
    const saved = ['html', 'csv', 'json'].map((kind) => read(`out/results.${kind}`));
    for (const text of saved) expect(text).toMatch(/HB9QBB.*423/s);
    expect(reports[0]).toMatch(/The canton sent was TI, not GR\..*210302;1901;HB9QAA/s);
    expect([stdout, ...saved, ...reports].join()).not.toMatch(/secret|example\.org/i);
    expect(read('mails/2021-03-02_swac-2_HB9QAA.eml')).toMatch(/^To: op@example.org\r\n.*a score of 673/s);
  });

  it('reads the logs in a folder that it also writes to, and passes over only what it saved itself', () => {
    put({ 'a.edi': OURS, 'logs/b.edi': THEIRS, 'logs/reports/c.edi': log('HB9QCC JN37MD BE', [`1900 ${TICINO}`]) });
    const args = ['.', '--out', 'logs', '--mails', 'logs'];
    results(...args);
    expect(json(...args)).toMatchObject({ entries: [{}, {}, {}], unused: [], attention: [] });
  });

  it('saves nothing if that would overwrite an input, also through a link', () => {
    put({ 'a.edi': OURS, 'in/results.csv': THEIRS, 'out/notes.txt': '' });
    symlinkSync(join(folder, 'a.edi'), join(folder, 'out/results.json'));
    for (const out of ['in', 'out']) {
      expect(results('a.edi', 'in', '--out', out)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('is one of the files that were read'),
      });
      expect(readdirSync(join(folder, out))).not.toContain('results.html');
    }
    expect(['a.edi', 'in/results.csv'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([OURS, THEIRS]);
  });

  it('removes the report and the mail of a withdrawn entrant, and nothing else', () => {
    put({ 'a.edi': OURS, 'b.edi': THEIRS, 'out/reports/2021-03-02_notes.txt': 'Mine' });
    results('a.edi', 'b.edi', '--out', 'out', '--mails', 'mails');
    results('a.edi', '--out', 'out', '--mails', 'mails');
    expect(readdirSync(join(folder, 'out/reports'))).toEqual(['2021-03-02_notes.txt', '2021-03-02_swac-2_HB9QAA.txt']);
    expect(readdirSync(join(folder, 'mails'))).toEqual(['2021-03-02_swac-2_HB9QAA.eml']);
  });

  it('gives each entrant a file of its own', () => {
    put({ 'a.edi': log('HB9Q?A JN47AJ AG', [`1900 ${TICINO}`]), 'b.edi': log('HB9Q*A JN37MD BE', [`1930 ${TICINO}`]) });
    results('a.edi', 'b.edi', '--out', 'out');
    expect(readdirSync(join(folder, 'out/reports'))).toHaveLength(2);
  });

  it('prints what to check, and takes a mail without a log for no error', () => {
    put({ 'a.eml': mail(15, OURS), 'b.eml': 'From: op@example.org\nSubject: Hello\n\nNo log this month.' });
    expect(results('.')).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(
        /Check before publishing\n2021-03-02 2HB HB9QAA: Received after.*was 2021-03-09 22:59 UTC.*--accept-late/s,
      ),
    });
    expect(results('b.eml')).toMatchObject({ status: 0, stdout: 'No logs were found.\n' });
  });

  it.each([
    [true, '\r\x1b[KReading logs: 1\r\x1b[K'],
    [false, ''],
  ])('shows progress only on a terminal (%s), and clears it', (isTTY, expected) => {
    let written = '';
    const write = (text: unknown) => {
      written += text;
      return true;
    };
    const progress = progressLine({ isTTY, write });
    progress.show('Reading logs: 1');
    progress.clear();
    expect(written).toBe(expected);
  });

  it.each([[[]], [['.']], [['.', '--tolerance', 'soon']], [['.', '--rules', 'cqww']]])(
    'refuses %j in one line',
    (args) => {
      expect(results(...args)).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(/^hilltop: .+\n$/),
      });
    },
  );
});
