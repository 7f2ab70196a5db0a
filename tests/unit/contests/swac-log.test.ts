import { describe, expect, it } from 'vitest';
import type { ContestEntry } from '../../../src/contests/rules';
import type { Log, Station } from '../../../src/radio/log';
import { findings, recognise, recogniseWithOverrides, utc } from './support';
import { EIGHTY, MICROWAVE, NIGHT, night, qso, RIGI, ticino } from './swac-support';

const GERMAN: Station = { call: 'DL1XYZ', locator: 'JN48OM' };
const from = (station: Partial<Station>, entry: Partial<ContestEntry> = {}) =>
  night([], { ...entry, station: { ...RIGI, ...station } });

describe('a SwAC log', () => {
  const foreign = qso('DL1QAC JN48OM');

  it('from abroad needs a valid Swiss QSO, and keeps its score without one', () => {
    const entry = { category: '2EC', station: GERMAN };
    const card = night([foreign, qso('HB9QAA JN45LW')], entry);
    expect([card.review.isValid, card.score]).toEqual([false, 1]);
    expect(night([ticino()], entry).review.isValid).toBe(true);
  });

  it('from Switzerland needs one in 2020 only', () => {
    expect(['swac-2020', 'swac-2021'].map((rules) => night([foreign], { rules }).review.isValid)).toEqual([
      false,
      true,
    ]);
  });

  it.each([
    ['error my-call-missing', { call: '' }],
    ['error my-locator-missing', { locator: 'JN47' }],
    ['warning my-canton-missing', { canton: undefined }],
    ['warning my-locator-outside-canton', { canton: 'GE' }],
    ['warning category-against-call', { call: 'DL1XYZ' }],
  ])('says %s', (finding, station) => {
    expect(findings(from(station))).toEqual([finding]);
  });

  it('says after 2024 that the rules may have changed', () => {
    expect(findings(night([], { day: '2027-01-05' }))).toEqual(['note rules-may-be-outdated']);
  });

  it('in a category that its edition lacks is scored by the rules of 2021, with a note', () => {
    const card = night([ticino({ band: '80m', mode: 'FT8' })], { ...EIGHTY, rules: 'swac-2024' });
    expect([card.score, ...findings(card)]).toEqual([131 + 250, 'note category-not-listed']);
  });
});

describe('SwAC power', () => {
  it('goes by the stated class, then by the stated watts, and is HP without either', () => {
    expect(from({ watts: '10' }, { power: 'HP' }).rules.power).toBe('HP');
    expect(['50', '51', undefined].map((watts) => from({ watts }).rules.power)).toEqual(['LP', 'HP', 'HP']);
    expect(from({ watts: '100' }, EIGHTY).rules.power).toBe('LP');
    expect(from({}, MICROWAVE).rules.power).toBeNull();
  });

  it('is LP for an HB3 from 2021, with a warning if the log says otherwise', () => {
    const card = from({ call: 'HB3XYZ' }, { power: 'HP' });
    expect([card.rules.power, ...findings(card)]).toEqual(['LP', 'warning hb3-is-low-power']);
    expect(from({ call: 'HB3XYZ' }, { power: 'HP', rules: 'swac-2020' }).rules.power).toBe('HP');
  });

  it('warns an HB3 on a closed band', () => {
    const sixMetres = { series: 'swac-1', category: '1HB' };
    expect(findings(from({ call: 'HB3XYZ' }, sixMetres))).toEqual(['warning hb3-on-closed-band']);
  });

  it.each([
    [50, ticino(), { power: 'LP' }],
    [1000, ticino(), {}],
    [100, ticino({ band: '6m' }), { series: 'swac-1', category: '1HB' }],
    [100, ticino({ band: '3cm' }), MICROWAVE],
    [10, ticino({ band: '1.25cm' }), MICROWAVE],
  ] as const)('over a limit of %i W is a warning and changes no score', (limit, worked, entry) => {
    const at = (watts: number) => night([worked], { ...entry, station: { ...RIGI, watts: String(watts) } });
    expect(findings(at(limit))).not.toContain('warning power-over-limit');
    expect(findings(at(limit + 1))).toContain('warning power-over-limit');
    expect(at(limit + 1).score).toBe(at(limit).score);
  });
});

describe('sending a SwAC log', () => {
  it('names the file by category and bare call', () => {
    const { files, to } = from({ watts: '50' }).rules.sending;
    expect(files([ticino()], 'edi')).toMatchObject([{ name: '2HB HB9XYZ.EDI', categoryName: '2HB LP' }]);
    expect(to).toEqual({ by: 'mail', address: 'swac@uska.ch' });
  });

  it('puts a QSO on a wrong band after the others', () => {
    const [file] = from({}).rules.sending.files([ticino({ band: '70cm' }), ticino()], 'edi');
    expect(file?.qsos.map(({ band }) => band)).toEqual(['2m', '70cm']);
  });

  it('gives category 5 a file for each band, and loses no QSO without one', () => {
    const qsos = (['3cm', null, '13cm'] as const).map((band) => ticino({ band }));
    const files = night([], MICROWAVE).rules.sending.files(qsos, 'edi');
    expect(files.map(({ name, qsos }) => [name, qsos.length])).toEqual([
      ['5HB HB9XYZ 10GHz.EDI', 2],
      ['5HB HB9XYZ 2.3GHz.EDI', 1],
    ]);
  });
});

describe('recognising a SwAC log', () => {
  const log = (other: Partial<Log> = {}): Log => ({ station: RIGI, qsos: [ticino()], ...other });
  const named = (other: Partial<Log>) => log({ contestName: 'SwAC', ...other });

  it.each(['SwAC', 'Sw.A.C. 2024', 'Swiss Activity Contest', 'USKA_SWAC144'])('knows the name %s', (contestName) => {
    expect(recognise(log({ contestName }))?.entry).toMatchObject(NIGHT);
  });

  it('takes the category from the header, then the file name, then band and call', () => {
    expect(recognise(named({ categoryName: '3HB-LP' }), '4HB X.EDI')?.entry).toMatchObject({
      category: '3HB',
      power: 'LP',
    });
    expect(recognise(named({}), 'logs/4HB X.EDI')?.entry.category).toBe('4HB');
    expect(recognise(named({ station: GERMAN }), '3 HB9XYZ.EDI')?.entry.category).toBe('2EC');
  });

  it('says where the QSOs point to another category', () => {
    expect(recognise(named({ categoryName: '3HB' }))?.findings).toMatchObject([
      { code: 'category-contradicts-qsos', values: { series: 'swac-2', category: '2HB' } },
    ]);
  });

  it('lets the call decide the side, unless the user insists', () => {
    const recognised = recognise(log({ categoryName: '2EC' }));
    expect([recognised?.entry.category, ...findings(recognised)]).toEqual(['2HB', 'warning category-against-call']);
    expect(recogniseWithOverrides('swac', log(), { category: '2ec lp' })?.entry).toMatchObject({
      category: '2EC',
      power: 'LP',
    });
  });

  it('says when the user names a category that does not exist', () => {
    expect(findings(recogniseWithOverrides('swac', log(), { category: '9' }))).toEqual(['warning category-unknown']);
  });

  it('takes a nameless log only if band, date and a Swiss call fit', () => {
    expect(recognise(log({ contestName: 'VHFREG1' }))?.entry).toMatchObject(NIGHT);
    expect(recognise(log({ contestName: 'Nordic Activity Contest' }))?.entry.rules).toBe('nac-open');
    expect(recognise(log({ contestName: 'Lithuanian Activity Contest' }))).toBeNull();
    expect(recognise(log({ qsos: [ticino({ time: utc('2024-01-03T19:00') })] }))).toBeNull();
    expect(recognise(log({ station: GERMAN, qsos: [qso('DL1QAC JN48OM')] }))).toBeNull();
  });

  it('picks the night that holds most QSOs, else the nearest', () => {
    const on = (...days: string[]) =>
      recognise(named({ qsos: days.map((day) => ticino({ time: utc(`${day}T19:00`) })) }))?.entry.day;
    expect(on('2024-01-02', '2024-02-06', '2024-02-06')).toBe('2024-02-06');
    expect(on('2023-12-30')).toBe('2024-01-02');
  });
});
