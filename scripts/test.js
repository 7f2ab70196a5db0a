// `npm test`: lint, types, build, unit tests and browser tests. With CI set, it also installs the package.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HAMLIB_SKIPPED, hasHamlib } from './hamlib.js';

/** @import { JSONReport } from '@playwright/test/reporter' */
/** @typedef {{ numPassedTests: number, numFailedTests: number }} VitestReport */

const reports = mkdtempSync(join(tmpdir(), 'hilltop-test-'));
const totals = { passed: 0, failed: 0 };
/** @type {string[]} */
const failedSteps = [];

/**
 * @param {string} name
 * @param {string} command
 * @param {Record<string, string>} env
 */
function run(name, command, env = {}) {
  console.log(`\n== ${name}`);
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit', env: { ...process.env, ...env } });
  if (status !== 0) failedSteps.push(name);
  return status === 0;
}

/**
 * A step without tests of its own adds to the totals only by failing.
 * @param {string} name
 * @param {string} command
 */
function step(name, command) {
  const isGood = run(name, command);
  if (!isGood) totals.failed++;
  return isGood;
}

/**
 * A runner that fails without a failed test, because a file did not load, counts as one failure.
 * @template Report
 * @param {boolean} isGood
 * @param {string} report
 * @param {(report: Report) => [passed: number, failed: number]} read
 */
function count(isGood, report, read) {
  const [passed, failed] = existsSync(report) ? read(JSON.parse(readFileSync(report, 'utf8'))) : [0, 0];
  totals.passed += passed;
  totals.failed += Math.max(failed, isGood ? 0 : 1);
}

function unitTests() {
  const report = join(reports, 'unit.json');
  const isGood = run('Unit tests', `vitest run --reporter=dot --reporter=json --outputFile.json="${report}"`);
  count(isGood, report, (/** @type {VitestReport} */ json) => [json.numPassedTests, json.numFailedTests]);
}

/**
 * @param {string} name
 * @param {string} options
 */
function playwright(name, options) {
  const report = join(reports, `${name}.json`);
  const command = `playwright test ${options} --reporter=list,json`;
  const isGood = run(name, command, { PLAYWRIGHT_JSON_OUTPUT_FILE: report });
  count(isGood, report, (/** @type {JSONReport} */ { stats }) => [stats.expected, stats.unexpected + stats.flaky]);
}

// The build comes first, because it derives the data that types and unit tests import.
const isBuilt = step('Build', 'npm run --silent build');
step('Lint', 'npm run --silent lint');
step('Types', 'npm run --silent types');
unitTests();
if (isBuilt) playwright('Browser tests', '--config playwright.config.ts');
if (isBuilt && process.env.CI) playwright('Install tests', '--config playwright.on-demand.config.ts --project install');

rmSync(reports, { recursive: true });
if (!hasHamlib()) console.log(`\n${HAMLIB_SKIPPED}`);
if (failedSteps.length > 0) console.log(`\nFailed: ${failedSteps.join(', ')}`);
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed > 0 ? 1 : 0;
