// What the benchmarks of the command share.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const HILLTOP = fileURLToPath(new URL('../build/hilltop.js', import.meta.url));
export const HEAP_LIMIT = '--max-old-space-size=1024';

export const scratch = mkdtempSync(join(tmpdir(), 'hilltop-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/** The milliseconds of a whole Node process, from its start to its end, with its output going to a file. */
export function timed(...args) {
  const output = openSync(join(scratch, 'output'), 'w');
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { stdio: ['ignore', output, 'pipe'] });
  const ms = performance.now() - started;
  closeSync(output);
  // Status 1 only says that some logs have errors. A crash has it too, but comes with a stack.
  if ((status !== 0 && status !== 1) || /^\s+at /m.test(stderr)) throw new Error(`Exit status ${status}: ${stderr}`);
  return ms;
}

// A busy machine stretches the CPU time less than the time on the clock, so each process reports that too.
const [CPU_HOOK, CPU_REPORT] = [join(scratch, 'report-cpu.cjs'), join(scratch, 'cpu.json')];
writeFileSync(
  CPU_HOOK,
  `process.on('exit', () => require('node:fs').writeFileSync(${JSON.stringify(CPU_REPORT)}, JSON.stringify(process.cpuUsage())));`,
);

export function measure(args) {
  const clock = timed('--require', CPU_HOOK, ...args);
  const { user, system } = JSON.parse(readFileSync(CPU_REPORT, 'utf8'));
  return { clock, cpu: (user + system) / 1000 };
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

export const machine = () =>
  `${cpus()[0]?.model}, ${cpus().length} cores, load ${loadavg()[0].toFixed(1)}, Node ${process.version}`;
