import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import type { AttentionJson, EntrantJson, ResultsJson } from '../../../src/results/publish/json';

const FOLDER = 'tests/fixtures/mailboxes';

interface Expected {
  args?: string[];
  /** By date and call. */
  ranked?: Record<string, number>;
  /** By own call and other call. */
  matches?: Record<string, string>;
  /** The start of the call that the list names; null for an empty list. */
  attention?: string | null;
  exit?: number;
}

const EXPECTED: Record<string, Expected> = JSON.parse(readFileSync(`${FOLDER}/expected.json`, 'utf8'));

it.each(Object.entries(EXPECTED))('%s gives its result', (name, { args = [], ranked, matches, attention, exit }) => {
  const command = ['build/hilltop.js', 'results', `${FOLDER}/${name}`, '--cross-check', '--json', ...args];
  const { stdout, status } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  const json: ResultsJson & { entries: EntrantJson[]; attention: AttentionJson[] } = JSON.parse(stdout);
  const scores = json.sessions.flatMap(({ date, rows }) => rows.map(({ call, score }) => [`${date} ${call}`, score]));
  const found = json.entries.flatMap((entry) => entry.qsos.map(({ call, match }) => [`${entry.call} ${call}`, match]));
  expect(Object.fromEntries(scores)).toMatchObject(ranked ?? {});
  expect(Object.fromEntries(found)).toMatchObject(matches ?? {});
  if (attention !== undefined)
    expect(json.attention.map(({ call }) => call)).toEqual(attention ? [expect.stringContaining(attention)] : []);
  if (exit !== undefined) expect(status).toBe(exit);
});
