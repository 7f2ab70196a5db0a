import { describe, expect, it } from 'vitest';
import { planMerge } from '../../../src/checking/merge';
import { readLog } from '../../../src/formats/read';
import { adif, edi, THREE_QSOS } from '../../support/sample-logs';
import { cardOf, checked, file } from './checked';

const open = checked(edi(THREE_QSOS));
const plan = (text: string, logged = open.log.qsos) => planMerge(cardOf(open).rules, logged, readLog(file(text)).log);

describe('merging a file into a log', () => {
  it('adds a digital contact beside the phone contact with the same station', () => {
    expect(plan(adif([{ time_on: '1803' }])).fresh).toMatchObject([{ call: 'HB9QAA', mode: 'RTTY' }]);
  });

  it('knows a QSO again although its minute and its /P differ', () => {
    expect(plan(adif([{ call: 'HB9QAA/P', mode: 'SSB', time_on: '180430' }]))).toMatchObject({
      fresh: [],
      known: [{}],
    });
  });

  it('keeps a station that was really worked twice', () => {
    const { fresh } = plan(
      adif([
        { mode: 'SSB', time_on: '1800' },
        { mode: 'SSB', time_on: '1802' },
      ]),
    );
    expect(fresh.map(({ time }) => time)).toEqual([Date.parse('2027-01-05T18:00Z')]);
  });

  it('leaves out other days and bands', () => {
    const { fresh, elsewhere } = plan(adif([{ qso_date: '20270106' }, { band: '20m' }, {}]));
    expect([fresh.length, elsewhere.length]).toEqual([1, 2]);
  });

  it('adds nothing the second time', () => {
    const text = adif([{}, { time_on: '1831' }, { time_on: 'late' }]);
    const { fresh } = plan(text);
    expect(fresh).toHaveLength(3);
    expect(plan(text, [...open.log.qsos, ...fresh]).fresh).toEqual([]);
  });

  it('keeps my locator where the file has another, but not the mere square that WSJT-X knows', () => {
    expect(plan(adif([{ my_gridsquare: 'JN47FC' }])).fresh[0]?.sent.locator).toBe('JN47FC');
    expect(plan(adif([{ my_gridsquare: 'JN47' }])).fresh[0]?.sent.locator).toBeUndefined();
  });
});
