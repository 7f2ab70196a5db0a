import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { adif, BERN, edi, mailWith, STUTTGART, THREE_QSOS, TICINO } from '../../support/sample-logs';
import { commandInFolder } from './command';

const CLEAN = '2HB HB9XYZ.EDI';
const everyday = (at: number) => ({ call: `K${at % 10}QAA`, qso_date: '20250301', band: '20m', state: '' });

const { folder, script, hilltop, piped } = commandInFolder({
  [CLEAN]: edi(THREE_QSOS),
  'faulty.edi': edi([TICINO.replace(';TI', ';'), BERN, BERN, STUTTGART], { CToSc: 1161 }),
  'late.edi': edi(Array.from({ length: 8 }, (_, at) => `270105;230${at};DL${at}QAC;1;59;;59;;;JN48OM`)),
  'no-power.edi': edi(THREE_QSOS, { PSect: '2HB', SPowe: '' }),
  'letter.txt': 'Dear manager',
  'one.eml': mailWith({ 'summit.jpg': 'JFIF', [CLEAN]: edi(THREE_QSOS) }),
  'two.eml': mailWith({ 'a.edi': edi(THREE_QSOS), 'b.edi': edi([BERN]) }),
  'emptied.eml': mailWith({ [CLEAN]: edi(THREE_QSOS), 'b.edi': ' ' }),
  'broken-zip.eml': mailWith({ [CLEAN]: edi(THREE_QSOS), 'more.zip': 'PK\x03\x04 cut short' }),
  'photo.eml': mailWith({ 'summit.jpg': 'JFIF' }),
  'general.adi': adif([...Array.from({ length: 15_000 }, (_, at) => everyday(at)), {}, { qso_date: '20270202' }]),
  'bands.edi': ['10 GHz', '24 GHz']
    .map((PBand) => edi([BERN.replace('270105', '270126')], { PBand, PSect: '5HB' }))
    .join(''),
  'sac.log': readFileSync('tests/fixtures/cases/sac-dx.log'),
});

const entriesOf = (...args: string[]) => JSON.parse(hilltop('check', '--json', ...args).stdout).entries;

describe('hilltop check', () => {
  it('says when a log is HP only because it states no power', () => {
    expect(hilltop('check', 'no-power.edi').stdout).toMatch(/Category +2HB HP \(the log states no power\)/);
    expect(hilltop('check', CLEAN).stdout).toMatch(/Category +2HB LP\n/);
  });

  it('prints the fixed JSON, and exits with 0 for a clean log', () => {
    const { status, stdout, stderr } = hilltop('check', CLEAN, '--json');
    expect([status, stderr]).toEqual([0, '']);
    const [{ qsos, findings, ...entry }] = JSON.parse(stdout).entries;
    expect(entry).toEqual({
      files: [CLEAN],
      fixes: [],
      rules: 'swac-2024',
      call: 'HB9XYZ/P',
      category: '2HB',
      power: 'LP',
      valid: true,
      claimed: null,
      score: 1161,
    });
    expect(qsos[0]).toEqual({
      line: 10,
      time: '2027-01-05T18:02:00Z',
      call: 'HB9QAA',
      band: '2m',
      mode: 'SSB',
      locator: 'JN45LW',
      km: 131,
      points: 131,
      status: 'ok',
    });
    expect(findings).toContainEqual({
      severity: 'note',
      code: 'rules-may-be-outdated',
      line: null,
      message: expect.any(String),
    });
  });

  it('exits with 1 for a log with errors, and says where they are and what they cost', () => {
    const { status, stdout } = hilltop('check', 'faulty.edi');
    expect(status).toBe(1);
    expect(stdout).toContain('line 11, HB9QAA: No canton. This costs 631 points.');
    expect(stdout).toContain('108 km + 250 JN37');
    expect(stdout).toContain('duplicate of line 12');
    expect(stdout).toMatch(/Score +530 = 280 QSO points \+ 250 bonus\n +Claimed +1161/);
    expect(entriesOf('faulty.edi')[0].findings[0]).toMatchObject({
      severity: 'error',
      code: 'canton-missing',
      line: 11,
    });
  });

  it('tells a fault of many lines once', () => {
    const { stdout } = hilltop('check', '--brief', 'late.edi');
    expect(stdout.match(/.*Outside the session/g)).toEqual([
      '  error    lines 10, 11, 12, 13, 14 and 3 more: Outside the session',
    ]);
  });

  it('sums up each band', () => {
    expect(hilltop('check', '--brief', 'bands.edi').stdout).toMatch(/10 GHz +1 +432 +250\n +24 GHz +1 +540\n/);
  });

  it('gives a line to each file that is no log, checks the others, and exits with 2', () => {
    const { status, stdout, stderr } = hilltop('check', '--json', 'letter.txt', 'gone.edi', 'build', CLEAN, 'sac.log');
    expect(status).toBe(2);
    expect(JSON.parse(stdout).entries).toMatchObject([{ score: 1161 }, { rules: 'sac-2009', power: 'LP' }]);
    expect(stderr.trim().split('\n').sort()).toEqual([
      'hilltop: build is a folder. Specify the log files in it.',
      'hilltop: gone.edi could not be read: no such file or directory.',
      'hilltop: letter.txt is not a log in a known format (EDI, Cabrillo, STF, ADIF, ADX, SOTA CSV, CSV/XLSX, TXT).',
    ]);
  });

  it('refuses a file of 100 MB by its size', () => {
    writeFileSync(join(folder, 'huge.adi'), '<EOH>');
    truncateSync(join(folder, 'huge.adi'), 100_000_000);
    expect(hilltop('check', 'huge.adi')).toMatchObject({
      status: 2,
      stderr: 'hilltop: huge.adi is larger than the limit of 32 MB.\n',
    });
  });

  it('takes rules and category from the user', () => {
    expect(entriesOf(CLEAN, '--rules', 'distance')).toMatchObject([{ rules: 'distance', score: 411, power: null }]);
    expect(entriesOf(CLEAN, '--category', '2HB HP')).toMatchObject([{ power: 'HP' }]);
  });

  it('reads standard input', () => {
    expect(JSON.parse(piped(edi(THREE_QSOS), 'check', '--json', '-').stdout).entries).toMatchObject([{ score: 1161 }]);
  });

  it('lists the sessions in a general log of 15,000 QSOs, and scores the one chosen', () => {
    const { stdout } = hilltop('check', '--brief', 'general.adi', '--session', '2027-03-02');
    expect(stdout).toContain('SwAC 144 MHz on 2027-02-02: 1 QSO.');
    expect(stdout).toContain('Choose one of its sessions with --session DAY.');
    const [{ score, qsos }] = entriesOf('general.adi', '--session', '2027-02-02');
    expect([score, qsos.length]).toEqual([631, 15_002]);
  });

  it('lets no text of a log steer the terminal', () => {
    const { stdout } = piped(edi([TICINO, '\x1b[2J\u202e'], { PSect: 'a\x1b[31m', TName: 'b\x9b' }), 'check', '-');
    expect(stdout).toContain('[2J');
    expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
  });
});

describe('hilltop convert', () => {
  it.each(['edi', 'cabrillo', 'stf', 'adif'])('writes %s that checks to the same score', (format) => {
    const { status, stdout } = hilltop('convert', CLEAN, '--to', format, '--out', format);
    expect(status).toBe(0);
    expect(entriesOf(stdout.trim())).toMatchObject([{ score: 1161, claimed: 1161, power: 'LP' }]);
  });

  it('writes to standard output, and says apart from it what the format cannot hold', () => {
    const { status, stdout, stderr } = hilltop('convert', CLEAN, '--to', 'sota');
    expect(status).toBe(0);
    expect(stdout).toMatch(/^(V2,HB9XYZ\/P,.*\r\n){3}$/);
    expect(stderr).toMatch(/SOTA CSV cannot store: .*sent report \(59, 3×\)/);
  });

  it('converts a log with errors, and exits with 1', () => {
    const { status, stdout, stderr } = hilltop('convert', 'faulty.edi', '--to', 'edi');
    expect(status).toBe(1);
    expect(stdout).toContain('CToSc=530');
    expect(stderr).toContain('faulty.edi was converted, but has 1 error.');
  });

  it('writes a file for each band of a microwave entry', () => {
    hilltop('convert', 'bands.edi', '--to', 'edi', '--out', 'bands');
    expect(readdirSync(join(folder, 'bands'))).toEqual(['5HB HB9XYZ 10GHz.EDI', '5HB HB9XYZ 24GHz.EDI']);
  });

  it('takes one session from a general log', () => {
    expect(hilltop('convert', 'general.adi', '--session', '2027-01-05', '--to', 'edi').stdout).toContain(
      '[QSORecords;1]',
    );
  });

  it('never overwrites its input, even with --force', () => {
    const { status, stderr } = hilltop('convert', CLEAN, '--to', 'edi', '--out', '.', '--force');
    expect([status, stderr]).toEqual([2, expect.stringContaining('is the input file')]);
    expect(readFileSync(join(folder, CLEAN), 'utf8')).toBe(edi(THREE_QSOS));
  });

  it('replaces another night’s file only with --force', () => {
    const convert = (...more: string[]) => hilltop('convert', 'faulty.edi', '--to', 'edi', '--out', 'sent', ...more);
    const saved = () => readFileSync(join(folder, 'sent', CLEAN), 'utf8');
    hilltop('convert', CLEAN, '--to', 'edi', '--out', 'sent');
    expect(convert().status).toBe(2);
    expect(saved()).toContain('CToSc=1161');
    convert('--force');
    expect(saved()).toContain('CToSc=530');
  });
});

describe('hilltop serve', () => {
  it('says when the app has not been built, serves it on loopback, and names a port that is taken', async () => {
    expect(hilltop('serve')).toMatchObject({ status: 2, stderr: expect.stringContaining('npm run build') });
    mkdirSync(join(folder, 'dist'));
    writeFileSync(join(folder, 'dist/index.html'), 'the app');
    const server = spawn(process.execPath, [script, 'serve', '--port', '0']);
    try {
      const [url = '', port = ''] =
        /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data'))) ?? [];
      expect(await (await fetch(url)).text()).toBe('the app');
      expect(hilltop('serve', '--port', port)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`port ${port}`),
      });
    } finally {
      server.kill();
    }
  });
});

describe('wrong usage', () => {
  it.each([
    ['', 'Specify a command: serve, check, convert, results.'],
    ['score', 'There is no command “score”.'],
    ['check', 'Specify at least one log file.'],
    ['check sac.log --fast', '--fast'],
    [
      'check sac.log --rules sac',
      'Choose from swac-2020, swac-2021, swac-2024, sac-2009, sac-2024, schwaben-2020, sota, iaru-r1, nac-open, distance, FILE.json.',
    ],
    ['check sac.log --session May', '--session needs a date'],
    ['convert sac.log', 'Specify the format with --to'],
    ['convert sac.log --to pdf', 'Choose from edi, cabrillo, stf, adif, sota.'],
    ['convert letter.txt --to edi', 'letter.txt is not a log'],
    ['serve --port http', '--port needs a number'],
  ])('of “hilltop %s” gets one line and exit 2', (line, message) => {
    const { status, stdout, stderr } = hilltop(...line.split(' ').filter(Boolean));
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
  });
});

it.each([
  ['check', '--rules --category --session --brief --json'],
  ['convert', '--to --out --force --rules --category --session edi|cabrillo|stf|adif|sota'],
])('hilltop %s --help names every option, the rules and the exit status', (command, options) => {
  const { status, stdout } = hilltop(command, '--help');
  expect(status).toBe(0);
  for (const word of [...options.split(' '), 'schwaben-2020', 'Exit status', 'Example']) expect(stdout).toContain(word);
});

describe('a saved mail', () => {
  it('is checked by the logs attached to it, and by nothing else', () => {
    expect(hilltop('check', 'one.eml').status).toBe(0);
    expect(entriesOf('one.eml', 'two.eml')).toMatchObject([
      { files: [`one.eml/${CLEAN}`], score: 1161 },
      { files: ['two.eml/a.edi'] },
      { files: ['two.eml/b.edi'] },
    ]);
  });

  it('is refused without a log', () => {
    expect(hilltop('check', 'photo.eml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('photo.eml is no'),
    });
  });

  it('has a damaged log refused by name, and the others checked', () => {
    expect(hilltop('check', 'emptied.eml')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('1161'),
      stderr: expect.stringContaining('emptied.eml/b.edi is empty'),
    });
  });

  it('is refused if a zip in it cannot be unpacked', () => {
    expect(hilltop('check', 'broken-zip.eml')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('broken-zip.eml/more.zip cannot be unpacked'),
    });
  });

  it('is converted if it holds one log', () => {
    expect(hilltop('convert', 'one.eml', '--to', 'edi').stdout).toContain('CToSc=1161');
    expect(hilltop('convert', 'two.eml', '--to', 'edi')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('several logs'),
    });
  });
});
