import { describe, expect, it } from 'vitest';
import { annualTotals, bestDistances } from '../../../src/planning/year';
import type { Scorecard } from '../../../src/scoring/scorecard';
import { night } from './nights';

const stored = (...cards: Scorecard[]) => cards.map((card, index) => ({ logId: String(index), card }));

describe('my year', () => {
  it('sums each category by itself, and a night logged twice only once', async () => {
    const [march, marchAgain, april, uhf] = await Promise.all([
      night('2026-03-03', ['18:05 HB9AAA JN45LW TI', '18:06 F1CCC JN18EU']),
      night('2026-03-03', ['18:05 HB9AAA JN45LW TI']),
      night('2026-04-07', ['18:05 DL1BBB JN58TD']),
      night('2026-03-10', ['18:05 DL1BBB JN58TD'], { series: 'swac-3' }),
    ]);
    const seasons = annualTotals(stored(uhf, marchAgain, march, april));
    expect(seasons.map(({ category, sum, days }) => [category, sum, days.length])).toEqual([
      ['2HB', march.score + april.score, 12],
      ['3HB', uhf.score, 12],
    ]);
  });

  it('shows a check log, and leaves it out of the sum', async () => {
    const [total] = annualTotals(stored(await night('2026-03-03', ['18:05 F1CCC JN18EU'], { isCheckLog: true })));
    expect(total?.days[2]?.night?.card.score).toBeGreaterThan(0);
    expect(total?.sum).toBe(0);
  });

  it('lists each far station once, and no invalid QSO', async () => {
    const nights = stored(
      await night('2026-03-03', ['18:05 DL1BBB JN58TD', '18:06 F1CCC JN18EU', '23:00 G4FAR IO91WM']),
      await night('2026-04-07', ['18:05 F1CCC/P JN28EU']),
    );
    expect(bestDistances(nights, 5).map(({ qso }) => qso.received.locator)).toEqual(['JN18EU', 'JN58TD']);
  });
});
