import { describe, expect, it } from 'vitest';
import { checkLog } from '../../../src/checking/check-log';
import { applyFix, type EditedFile, fixesFor } from '../../../src/checking/fixes';
import { recognise } from '../../../src/checking/recognise';
import { readFiles } from '../../../src/intake/logs';
import { contests } from '../../support/contests';
import { BERN, edi, STUTTGART, THREE_QSOS, THREE_QSOS_SCORE, TICINO } from '../../support/sample-logs';
import { checked, codesOf, file, only } from './checked';

const at = (record: string, clock: string, date = '270105') => record.replace(/^\d+;\d+/, `${date};${clock}`);
const findingOf = (text: string, code: string) => checked(text).findings.find((finding) => finding.code === code);

describe('advice', () => {
  it('counts the canton bonus into the cost of a missing canton where the locator allows only one', () => {
    expect(findingOf(edi([BERN, TICINO.replace(';TI;', ';;')]), 'canton-missing')?.cost).toBe(131 + 250 + 250);
  });

  it('puts the dearest fault first', () => {
    const { findings } = checked(edi([STUTTGART.replace(';59;;;', ';;;;'), TICINO.replace(';TI;', ';;'), BERN]));
    expect(findings.flatMap(({ cost }) => cost ?? [])).toEqual([631, 172]);
  });

  it('doubts a German call in Spain, but not one that signs from there', () => {
    const inSpain = STUTTGART.replace('JN48OM', 'IN80DK');
    expect(findingOf(edi([inSpain]), 'locator-far')?.values).toEqual({ locator: 'IN80DK', prefix: 'DL' });
    expect(findingOf(edi([inSpain.replace('DL1', 'EA4/DL1')]), 'locator-far')).toBeUndefined();
  });

  it('notices a call logged with two locators', () => {
    const again = '270105;1900;DL1QAC/P;2;599;;599;;;JN48ON';
    expect(findingOf(edi([STUTTGART, again]), 'two-locators')?.values).toEqual({
      locator: 'JN48ON',
      earlier: 'JN48OM',
    });
  });

  it('notes the deadline from the end of the seventh day', () => {
    const codesAt = (time: string) => codesOf(checked(edi(THREE_QSOS), { now: Date.parse(time) }));
    expect(codesAt('2027-01-12T22:59Z')).not.toContain('deadline-passed');
    expect(codesAt('2027-01-12T23:00Z')).toContain('deadline-passed');
  });

  it('finds no error in a duplicate', () => {
    const { findings } = checked(edi([...THREE_QSOS, at(TICINO, '1900')]));
    expect(findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });
});

describe('mends', () => {
  const check = ({ file, overrides }: EditedFile) => checkLog(recognise(contests, file, overrides));
  const draftOf = (text: string): EditedFile => ({ file: only(readFiles([file(text)]).read), overrides: {} });
  const offered = (text: string) => fixesFor(check(draftOf(text)));
  const fixed = (text: string) => check(offered(text).reduce(applyFix, draftOf(text)));

  it('move a winter log kept in Swiss time back by one hour', () => {
    const text = edi([at(TICINO, '1902'), at(BERN, '2109'), at(STUTTGART, '2245')]);
    expect(offered(text)).toEqual([{ kind: 'shift', hours: -1 }]);
    expect(findingOf(text, 'clock-ahead')?.cost).toBe(172);
    expect(fixed(text).card?.score).toBe(THREE_QSOS_SCORE);
  });

  it('move a summer log back by two, even where one would do', () => {
    expect(offered(edi([at(TICINO, '1930', '270601'), at(BERN, '2130', '270601')]))).toEqual([
      { kind: 'shift', hours: -2 },
    ]);
  });

  it('know other time zones when most of the log is outside', () => {
    expect(offered(edi([at(TICINO, '1302'), at(BERN, '1650')]))).toEqual([{ kind: 'shift', hours: 5 }]);
  });

  it('leave the clock alone when one QSO is simply late', () => {
    expect(offered(edi([TICINO, BERN, at(STUTTGART, '2203')]))).toEqual([]);
  });

  it('leave the clock alone where the rules have no time window', () => {
    const log = checked(edi([at(TICINO, '2330', '270104')]), { rules: 'distance', day: '2027-01-05' });
    expect(fixesFor(log)).toEqual([]);
  });

  it('fill in a canton only where the locator allows one', () => {
    const saentis = '270105;1900;HB9QAD;1;59;;59;;;JN47QF';
    const text = edi([TICINO.replace(';TI;', ';;'), BERN, STUTTGART, saentis]);
    expect(offered(text)).toEqual([{ kind: 'canton', call: 'HB9QAA', locator: 'JN45LW', canton: 'TI' }]);
    expect(fixed(text).card?.score).toBe(THREE_QSOS_SCORE);
  });

  it.each(['3HB LP', '2EC LP'])('set the category of a 144 MHz log from Switzerland that says %s', (PSect) => {
    const log = fixed(edi(THREE_QSOS, { PSect }));
    expect(log.entry).toMatchObject({ series: 'swac-2', category: '2HB', power: 'LP' });
    expect(log.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  it('set a missing band', () => {
    const log = fixed(edi(THREE_QSOS, { PBand: '' }));
    expect(log.card?.score).toBe(THREE_QSOS_SCORE);
    expect(codesOf(log)).not.toContain('band-unreadable');
  });
});
