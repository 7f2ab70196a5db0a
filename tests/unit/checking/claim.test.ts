import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { explainClaim } from '../../../src/checking/claim';
import { sumOf } from '../../../src/lib/lists';
import { BERN, edi, STUTTGART, THREE_QSOS, TICINO } from '../../support/sample-logs';
import { cardOf, checked } from './checked';

const claiming = (points: number[], records = THREE_QSOS) =>
  records.map((record, index) => `${record};${points[index]}`);

const on80m = (records: string[]) =>
  edi(
    records.map((record) => record.replace('270105', '210121')),
    { PSect: '6HB LP', PBand: '3,5 MHz' },
  );

const account = (text: string, claimed: number) =>
  explainClaim(cardOf(checked(text)), claimed).map(({ points, reason }) => [
    points,
    'key' in reason ? reason.key : reason.code,
  ]);

describe('the account from claim to score', () => {
  it('is empty for a right claim', () => {
    expect(account(edi(claiming([131, 108, 172])), 1161)).toEqual([]);
  });

  it('names each bonus that the program did not know', () => {
    expect(account(edi(claiming([131, 108, 172])), 411)).toEqual(Array(3).fill([250, 'claim.bonus']));
    expect(account(edi(claiming([131, 108, 172])), 911)).toEqual([[250, 'claim.bonus']]);
  });

  it('has one line and one remark for all distances that were rounded otherwise', () => {
    const text = edi(claiming([130, 107, 172]));
    expect(account(text, 1159)).toEqual([[2, 'claim.rounding']]);
    expect(checked(text).findings.filter(({ code }) => code === 'distance-rounding')).toMatchObject([
      { severity: 'note', values: { count: 2 } },
    ]);
  });

  it('takes off the bonus of a canton that the file lacks', () => {
    expect(account(edi([TICINO.replace(';TI;', ';;'), BERN, STUTTGART]), 1161)).toEqual([
      [-250, 'claim.bonus-lost'],
      [-250, 'claim.bonus-lost'],
      [-131, 'canton-missing'],
    ]);
  });

  it('takes off an invalid QSO and the bonus that went with it', () => {
    const records = [TICINO.replace('1802', '1759'), BERN, STUTTGART.replace('1815', '2150')];
    const lines = [
      [-250, 'claim.bonus-lost'],
      [-250, 'claim.bonus-lost'],
      [-131, 'outside-session'],
    ];
    expect(account(edi(claiming([131, 108, 172], records)), 1161)).toEqual(lines);
    expect(account(edi(records), 1161)).toEqual(lines);
  });

  it('takes off a claimed duplicate', () => {
    expect(account(edi(claiming([131, 108, 172, 108], [...THREE_QSOS, BERN])), 1269)).toEqual([[-108, 'claim.dupe']]);
  });

  it('sees through a bonus that was added to its QSO', () => {
    expect(account(edi(claiming([631, 358, 150])), 1139)).toEqual([[22, 'claim.points']]);
  });

  it('has one line for a band factor that does not apply', () => {
    expect(account(edi(claiming([262, 216, 344])), 822 + 750)).toEqual([[-411, 'claim.factor']]);
  });

  it('names a multiplier that was left out', () => {
    expect(account(on80m(claiming([131, 108, 172])), 411 + 500)).toEqual([[411, 'claim.multiplier']]);
  });

  it('admits what it cannot explain', () => {
    expect(account(edi(THREE_QSOS), 1200)).toEqual([[-39, 'claim.rest']]);
  });

  it('adds up to the difference, whatever is claimed', () => {
    const pool = [...THREE_QSOS, TICINO.replace(';TI;', ';;'), BERN.replace('1809', '2300')];
    const record = fc.tuple(fc.constantFrom(...pool), fc.nat(700)).map((parts) => parts.join(';'));
    const addsUp = fc.property(
      fc.array(record, { minLength: 1 }),
      fc.constantFrom(edi, on80m),
      fc.nat(5000),
      (records, write, claimed) => {
        const card = cardOf(checked(write(records)));
        expect(claimed + sumOf(explainClaim(card, claimed), ({ points }) => points)).toBe(card.score);
      },
    );
    fc.assert(addsUp, { seed: 3 });
  });
});
