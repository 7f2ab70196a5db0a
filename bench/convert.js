// Times `hilltop convert` against `hilltop check`, on the longest log that Hilltop takes and on a tenth of it.
// Usage: npm run build && node bench/convert.js [rounds]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { longLog } from './made-up-night.js';
import { HEAP_LIMIT, HILLTOP, machine, median, scratch, timed } from './timing.js';

const ROUNDS = Number(process.argv[2] ?? 3);
const SIZES = [49_990, 499_900];
const [MAX_TIMES_CHECK, MAX_FOR_TENFOLD] = [2, 12];
const COMMANDS = ['check', ...['edi', 'cabrillo', 'stf', 'adif', 'sota'].map((format) => `convert --to ${format}`)];

const files = SIZES.map((qsos) => {
  const file = join(scratch, `${qsos}.edi`);
  writeFileSync(file, longLog(qsos)[0].text);
  return file;
});

// The commands take turns, so that a busy moment of the machine hits all of them alike.
const rounds = Array.from({ length: ROUNDS }, () =>
  files.map((file) => COMMANDS.map((command) => timed(HEAP_LIMIT, HILLTOP, ...command.split(' '), file))),
);
const figure = (ofRound) => Number(median(rounds.map(ofRound)).toFixed(1));

console.log(`${machine()}
One EDI log. Medians of ${ROUNDS} rounds, whole processes, heap limited to 1 GiB
Goals: at most ${MAX_TIMES_CHECK} times check; at most ${MAX_FOR_TENFOLD} times as long for ten times the QSOs`);
const rowOf = (at) => ({
  [`${SIZES[0]} QSOs, s`]: figure(([short]) => short[at] / 1000),
  'times check': figure(([short]) => short[at] / short[0]),
  [`${SIZES[1]} QSOs, s`]: figure(([, long]) => long[at] / 1000),
  'times its check': figure(([, long]) => long[at] / long[0]),
  tenfold: figure(([short, long]) => long[at] / short[at]),
});
console.table(Object.fromEntries(COMMANDS.map((command, at) => [command, rowOf(at)])));
