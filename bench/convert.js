// Times `hilltop convert` against `hilltop check`, on the longest log that Hilltop takes and on a tenth of it.
// Usage: npm run build && node bench/convert.js [rounds] [format…]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { longLog } from './made-up-night.js';
import { HEAP_LIMIT, HILLTOP, machine, measure, median, scratch } from './timing.js';

const ROUNDS = Number(process.argv[2] ?? 3);
const FORMATS = process.argv.length > 3 ? process.argv.slice(3) : ['edi', 'cabrillo', 'stf', 'adif', 'sota'];
const [SHORT, LONG] = [49_990, 499_900];

const [short, long] = [SHORT, LONG].map((qsos) => {
  const file = join(scratch, `${qsos}.edi`);
  writeFileSync(file, longLog(qsos)[0].text);
  return file;
});
const run = (...args) => measure([HEAP_LIMIT, HILLTOP, ...args]);
const onBoth = (...args) => ({ short: run(...args, short), long: run(...args, long) });

// The commands take turns, so that a busy moment of the machine hits all of them alike.
const rounds = Array.from({ length: ROUNDS }, () =>
  Object.fromEntries([['check', onBoth('check')], ...FORMATS.map((to) => [to, onBoth('convert', '--to', to)])]),
);

/** On the clock, and in brackets in CPU time. */
function figure(ofRound) {
  const [clock, cpu] = ['clock', 'cpu'].map((kind) => median(rounds.map((round) => ofRound(round, kind))).toFixed(1));
  return `${clock} (${cpu})`;
}

const rowOf = (name) => ({
  [`${LONG} QSOs, s`]: figure((round, kind) => round[name].long[kind] / 1000),
  'times check': figure((round, kind) => round[name].long[kind] / round.check.long[kind]),
  [`times check at ${SHORT}`]: figure((round, kind) => round[name].short[kind] / round.check.short[kind]),
  [`${LONG} / ${SHORT}`]: figure((round, kind) => round[name].long[kind] / round[name].short[kind]),
});

console.log(`${machine()}
convert: medians of ${ROUNDS} rounds, whole processes, heap limited to 1 GiB, CPU time in brackets
Goals: at most 2 times check, and at most 12 times as long for ten times the QSOs`);
console.table(Object.fromEntries(['check', ...FORMATS].map((name) => [name, rowOf(name)])));
