import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { contests } from '../../support/contests';

interface Case {
  about: string;
  files: string[];
  rules: string;
  score: number;
  valid: boolean;
  status: string;
}

const CASES = 'tests/fixtures/cases';
const cases: Case[] = JSON.parse(readFileSync(`${CASES}/expected.json`, 'utf8'));

describe('the worked examples', () => {
  it.each(cases)('$about', ({ files, rules, score, valid, status }) => {
    const { checked } = checkFiles(
      contests,
      files.map((name) => ({ name, bytes: readFileSync(`${CASES}/${name}`) })),
      {},
    );
    expect(
      checked.map(({ entry, card, log }) => ({
        rules: entry?.rules,
        score: card?.score,
        valid: card?.review.isValid,
        status: log.qsos.map((qso) => card?.scoredQsoFor(qso)?.status).join(' '),
      })),
    ).toEqual([{ rules, score, valid, status }]);
  });
});
