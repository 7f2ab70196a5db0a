// Times `hilltop results --cross-check` on large inputs, against the least that any program must do with the files.
// Usage: npm run build && node bench/results.js [rounds]
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { longLog, madeUpNight, repeatingLogs } from './made-up-night.js';
import { HEAP_LIMIT, HILLTOP, machine, measure, median, scratch, timed } from './timing.js';

const ROUNDS = Number(process.argv[2] ?? 5);

const READ_AND_SPLIT = `
  const { readdirSync, readFileSync } = require('node:fs');
  const folder = process.argv[1];
  let fields = 0;
  for (const name of readdirSync(folder))
    for (const line of readFileSync(folder + '/' + name, 'utf8').split('\\n')) fields += line.split(';').length;
  console.log(fields);`;

function folderOf(name, logs) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  for (const log of logs) writeFileSync(join(folder, log.name), log.text);
  return folder;
}

const night = (stations, isSac = false) =>
  folderOf(`${isSac ? 'sac' : 'edi'}-${stations}`, madeUpNight({ stations, qsos: stations * 150, seed: 1, isSac }));
const repeats = (count) => folderOf(`repeats-${count}`, repeatingLogs(count));
const crossCheck = (folder, ...flags) => [HILLTOP, 'results', folder, '--cross-check', ...flags];

const [edi, sac, manyRepeats] = [night(2000), night(2000, true), repeats(20_000)];
const CASES = {
  splitting: ['-e', READ_AND_SPLIT, edi],
  edi: crossCheck(edi),
  sac: crossCheck(sac),
  repeats: crossCheck(manyRepeats),
  smallEdi: crossCheck(night(200)),
  smallSac: crossCheck(night(200, true)),
  fewRepeats: crossCheck(repeats(2000)),
};

/** What is timed, what it is held against, and the most that the ratio should be. */
const RATIOS = [
  ['300,000 EDI QSOs / reading and splitting them', 'edi', 'splitting', 10],
  ['300,000 SAC QSOs / 300,000 EDI QSOs', 'sac', 'edi', 2],
  ['300,000 EDI QSOs / 30,000', 'edi', 'smallEdi', 12],
  ['300,000 SAC QSOs / 30,000', 'sac', 'smallSac', 12],
  ['Two logs with 20,000 repeats / 2,000', 'repeats', 'fewRepeats', 12],
];

// The cases take turns, so that a busy moment of the machine hits all of them alike.
const rounds = Array.from({ length: ROUNDS }, () =>
  Object.fromEntries(Object.entries(CASES).map(([name, args]) => [name, measure(args)])),
);
const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;

console.log(`${machine()}\nresults --cross-check: medians of ${ROUNDS} rounds, whole processes, no V8 flags`);
for (const [title, name, base, goal] of RATIOS) {
  const time = (which) => seconds(median(rounds.map((round) => round[which].clock)));
  const ratio = (kind) => median(rounds.map((round) => round[name][kind] / round[base][kind])).toFixed(1);
  const figures = `${time(name)} / ${time(base)}: ${ratio('clock')} times, ${ratio('cpu')} in CPU time`;
  console.log(`  ${title.padEnd(47)}${figures} (goal: at most ${goal})`);
}

console.log('Once each, with --json and the heap limited to 1 GiB');
for (const [title, folder] of [
  ['300,000 EDI QSOs', edi],
  ['300,000 SAC QSOs', sac],
  ['Two logs with 20,000 repeats', manyRepeats],
  ['One log of 499,900 QSOs', folderOf('long', longLog(499_900))],
]) {
  console.log(`  ${title.padEnd(47)}finished in ${seconds(timed(HEAP_LIMIT, ...crossCheck(folder, '--json')))}`);
}
