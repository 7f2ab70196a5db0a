import { describe, expect, it } from 'vitest';
import { readCallList } from '../../../src/qso-input/call-list';

describe('a call list', () => {
  it('reads MASTER.SCP without its comments and its release mark', () => {
    expect(readCallList('\uFEFF!!Order,1,1\r\n# Release\r\nHB9ABC\r\nVER20261201\r\ndl1abc/p\r\n')).toEqual({
      stations: [{ call: 'HB9ABC' }, { call: 'DL1ABC/P' }],
      unreadLines: [],
    });
  });

  it('reads a call history in its usual order, with commas or semicolons', () => {
    expect(readCallList('HB9ABC,Anna,jn45lw,,TI\rHB9DEF;Beat;JN47;JN47FB12;;SZ').stations).toEqual([
      { call: 'HB9ABC', locator: 'JN45LW', canton: 'TI' },
      { call: 'HB9DEF', locator: 'JN47FB', canton: 'SZ' },
    ]);
  });

  it('follows each !!Order!! line, also past a quoted comma', () => {
    const text = '!!Order!!,Name,Call,Exch1,\n"Max, Jr",DL1ABC,T01\n!!Order!!,Call,Loc1\nDL1ABC,JN58KI';
    expect(readCallList(text).stations).toEqual([{ call: 'DL1ABC', dok: 'T01', locator: 'JN58KI' }]);
  });

  it('takes neither Arkansas for a canton nor a Dutch region for a DOK', () => {
    expect(readCallList('!!Order!!,Call,State\nW5ABC,AR\nPA1ABC,R12').stations).toEqual([
      { call: 'W5ABC' },
      { call: 'PA1ABC' },
    ]);
  });

  it('names the lines that hold no call, and reads on', () => {
    expect(readCallList('HB9ABC\nDear all\n\n,JN47FB\nHB9DEF')).toEqual({
      stations: [{ call: 'HB9ABC' }, { call: 'HB9DEF' }],
      unreadLines: [2, 4],
    });
  });
});
