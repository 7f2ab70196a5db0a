// Times `hilltop results --cross-check` against the least that any program must do with the same files.
// Usage: npm run build && node bench/results.js [rounds]
import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { madeUpNight } from './made-up-night.js';

const ROUNDS = Number(process.argv[2] ?? 5);
const HILLTOP = fileURLToPath(new URL('../build/hilltop.js', import.meta.url));
const HEAP_LIMIT = '--max-old-space-size=1024';
const [MAX_TIMES_SPLITTING, MAX_FOR_TENFOLD] = [10, 12];

const READ_AND_SPLIT = `
  const { readdirSync, readFileSync } = require('node:fs');
  const folder = process.argv[1];
  const started = performance.now();
  let fields = 0;
  for (const name of readdirSync(folder))
    for (const line of readFileSync(folder + '/' + name, 'utf8').split('\\n')) fields += line.split(';').length;
  console.error(performance.now() - started, fields);`;

const scratch = mkdtempSync(join(tmpdir(), 'hilltop-bench-'));

function writeNight(stations, qsos) {
  const folder = join(scratch, String(stations));
  mkdirSync(folder);
  for (const { name, text } of madeUpNight({ stations, qsos, seed: 1 })) writeFileSync(join(folder, name), text);
  return folder;
}

/** A whole process, from its start to its end, with its output going to a file. */
function timed(...args) {
  const output = openSync(join(scratch, 'output'), 'w');
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [HEAP_LIMIT, ...args], { stdio: ['ignore', output, 'pipe'] });
  const ms = performance.now() - started;
  closeSync(output);
  // Status 1 only says that some logs have errors, as these have.
  if (status !== 0 && (status !== 1 || stderr.length > 0)) throw new Error(`Exit status ${status}: ${stderr}`);
  return { ms, stderr: String(stderr) };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

try {
  const [large, small] = [writeNight(2000, 300_000), writeNight(200, 30_000)];
  // The contestants take turns, so that a busy moment of the machine hits all of them alike.
  const rounds = Array.from({ length: ROUNDS }, () => {
    const splitting = timed('-e', READ_AND_SPLIT, large);
    return {
      splitting: splitting.ms,
      loop: Number.parseFloat(splitting.stderr),
      large: timed(HILLTOP, 'results', large, '--cross-check').ms,
      json: timed(HILLTOP, 'results', large, '--cross-check', '--json').ms,
      small: timed(HILLTOP, 'results', small, '--cross-check').ms,
    };
  });
  const ms = (name) => `${Math.round(median(rounds.map((round) => round[name])))} ms`;
  const ratio = (name, base) => median(rounds.map((round) => round[name] / round[base])).toFixed(1);
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)}, Node ${process.version}
Medians of ${ROUNDS} rounds, whole processes, heap limited to 1 GiB

2,000 logs, 300,000 QSOs
  reading and splitting        ${ms('splitting')} (the loop alone ${ms('loop')})
  results --cross-check        ${ms('large')}, ${ratio('large', 'splitting')} times (goal: at most ${MAX_TIMES_SPLITTING}); ${ratio('large', 'loop')} times the loop alone
  results --cross-check --json ${ms('json')}, ${ratio('json', 'splitting')} times
200 logs, 30,000 QSOs
  results --cross-check        ${ms('small')}; ten times the logs take ${ratio('large', 'small')} times as long (goal: at most ${MAX_FOR_TENFOLD})`);
} finally {
  rmSync(scratch, { recursive: true });
}
