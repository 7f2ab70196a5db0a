import fc from 'fast-check';
import { expect, it } from 'vitest';
import { explainPoints } from '../../../src/scoring/explain';
import { Scorecard } from '../../../src/scoring/scorecard';
import { night } from '../qso-input/night';

const some = (words: string) => fc.constantFrom(...words.split(' '), '');

it.each([
  [
    'swac-2',
    undefined,
    ['17:59 18:00 19:30 21:59 22:00', 'HB9QAA HB9QAA/P HB9QAG DL1QAC', '45LW 56EO JN46', 'TI GR', 'cw fm ft8'],
  ],
  ['swac-5', undefined, ['18:00 19:30', 'HB9QAA HB9QAG', '45LW 56EO', 'TI GR', '13cm 9cm 3cm']],
  ['sac-cw', 'MULTI-ONE', ['12:00 12:04 12:20 03:00', 'SM3QAA SK3QAB OH0QAC DL1QAD', '1 2', '20m 40m']],
  ['schwaben', 'E', ['07:10 08:10 12:10', 'DL0QAA DL1QAB DL2QAC', 'T01 P05', 'DK1QXX']],
] as const)(
  'previews in %s exactly what logging then gives, in whatever order QSOs are typed',
  async (series, category, choices) => {
    const { rules, read } = await night(series, category);
    fc.assert(
      fc.property(fc.array(fc.tuple(...choices.map(some)), { maxLength: 25, size: 'max' }), (lines) => {
        const qsos = lines.flatMap((words) => read(words.join(' ')).qso ?? []);
        let card = new Scorecard(rules, []);
        for (const [index, qso] of qsos.entries()) {
          const preview = card.preview(qso);
          const afresh = new Scorecard(rules, qsos.slice(0, index + 1));
          card = card.with(qso);
          expect(preview).toEqual(afresh.scoredQsoFor(qso));
          expect(card.score).toBe(afresh.score);
        }
      }),
      { seed: 73, numRuns: 60 },
    );
  },
);

it('explains every point of a QSO', async () => {
  const { rules, qso } = await night('swac-2');
  expect(explainPoints(new Scorecard(rules, []).preview(qso('HB9QAA 45LW TI')))).toBe('131 km + 250 JN45 + 250 TI');
});

it('says what an invalid QSO costs, and nothing where it was made again', async () => {
  const { rules, qso } = await night('swac-2');
  const costs = (...lines: string[]) =>
    new Scorecard(
      rules,
      lines.map((line) => qso(line)),
    ).findings.flatMap(({ cost }) => cost ?? []);
  expect(costs('HB9QAB 37MD')).toEqual([108 + 250]);
  expect(costs('HB9QAB 37MD', 'HB9QAB 37MD BE')).toEqual([0]);
});
