import { describe, expect, it } from 'vitest';
import { earned, findings, points, statuses, utc } from './support';
import { EIGHTY, MICROWAVE, night, qso, RIGI, ticino } from './swac-support';

describe('a valid SwAC QSO', () => {
  it('lies in the session: 19:00 Swiss time is inside and 23:00 is outside', () => {
    const at = (minute: string) => statuses(night([ticino({ time: utc(`2024-01-02T${minute}`) })]));
    expect(['17:59', '18:00', '21:59', '22:00'].map(at)).toEqual(['invalid', 'ok', 'ok', 'invalid']);
  });

  it('may lie anywhere in a practice log', () => {
    expect(statuses(night([ticino({ time: 0 })], { isPractice: true }))).toBe('ok');
  });

  it.each([
    ['time-missing', ticino({ time: null })],
    ['band-missing', ticino({ band: null })],
    ['band-not-allowed', ticino({ band: '70cm' })],
    ['call-missing', ticino({ call: '' })],
    ['mode-unknown', ticino({ mode: null, unreadable: { mode: 'X' } })],
    ['sent-report-missing', ticino({ sent: {} })],
    ['report-missing', ticino({ received: { locator: 'JN45LW', canton: 'TI' } })],
    ['locator-missing', qso('DL1QAC')],
    ['locator-short', qso('DL1QAC JN48')],
    ['locator-malformed', qso('DL1QAC JN48ZZ')],
    ['canton-missing', qso('HB9QAA JN45LW')],
    ['canton-unknown', qso('HB9QAA JN45LW TX')],
    ['relayed', ticino({ propagation: 'EME' })],
    ['relayed', ticino({ propagation: 'SAT' })],
    ['relayed', ticino({ propagation: 'RPT' })],
    ['mode-not-allowed', ticino({ mode: 'SSTV' })],
    ['mode-not-allowed', ticino({ mode: 'ATV' })],
  ])('is not one with %s', (code, faulty) => {
    expect(findings(night([faulty]))).toEqual([`error ${code}`]);
  });

  it.each([
    ['mode-missing', ticino({ mode: null })],
    ['call-odd', qso('TM100 JN36BI')],
    ['leftover', ticino({ leftover: 'XYZ' })],
    ['canton-not-swiss', qso('DL1QAC JN48OM TI')],
    ['locator-outside-canton', qso('HB9QAA JN45LW GE')],
    ['decibel-reports', ticino({ mode: 'DATA', sent: { report: '-12' } })],
  ])('counts in spite of %s', (code, doubtful) => {
    const card = night([doubtful]);
    expect([statuses(card), ...findings(card)]).toEqual(['ok', `warning ${code}`]);
  });

  it('has a locator of 8 characters cut to 6', () => {
    expect(points(night([qso('HB9QAA JN45LW55 TI')]))).toEqual([131]);
  });

  it('needs no canton in 2020, but both reports', () => {
    expect(statuses(night([qso('HB9QAA JN45LW'), ticino({ sent: {} })], { rules: 'swac-2020' }))).toBe('ok invalid');
  });

  it('may be FT8 until 2023, and then only RTTY, PSK or the unnamed digital mode of EDI', () => {
    const under = (rules: string) =>
      ['FT8', 'JT65', 'RTTY', 'PSK', 'DATA'].map((mode) => statuses(night([ticino({ mode })], { rules }))).join(' ');
    expect(under('swac-2021')).toBe('ok ok ok ok ok');
    expect(under('swac-2024')).toBe('invalid invalid ok ok ok');
  });
});

describe('a SwAC duplicate', () => {
  it('is a second QSO in one of three classes: phone, CW and digital', () => {
    const modes = ['SSB', 'FM', 'AM', null, 'CW', 'RTTY', 'PSK'];
    expect(statuses(night(modes.map((mode) => ticino({ mode }))))).toBe('ok dupe dupe dupe ok ok dupe');
  });

  it('is the same station with any prefix or suffix', () => {
    const calls = ['HB9QAA', 'HB9QAA/P', 'DL/HB9QAA'];
    expect(statuses(night(calls.map((call) => ticino({ call }))))).toBe('ok dupe dupe');
  });

  it('goes by the mode that we sent in a cross-mode QSO', () => {
    expect(statuses(night([ticino(), ticino({ mode: 'CW', theirMode: 'SSB' })]))).toBe('ok ok');
  });

  it('is the later QSO, whatever the order in the file', () => {
    const later = ticino({ time: utc('2024-01-02T20:00') });
    expect(night([later, ticino()]).scoredQsoFor(later)?.status).toBe('dupe');
  });

  it('never follows from an invalid QSO, which takes no bonus either', () => {
    const card = night([ticino({ sent: {} }), ticino()]);
    expect([statuses(card), card.score]).toEqual(['invalid ok', 131 + 250 + 250]);
  });

  it('is judged afresh where the file gives it 0 points', () => {
    expect(points(night([ticino(), ticino({ mode: 'CW', claimedPoints: 0 })]))).toEqual([131, 131]);
  });
});

describe('SwAC points', () => {
  it('are km cut to a whole number, plus 1, and so 1 within one square', () => {
    const from = { station: { call: 'HB9XYZ', locator: 'JN45LX' } };
    const qsos = [qso('HB9QAA JN47AJ AG'), qso('HB9QAB JN47LF SG'), qso('HB9QAC JN45LX TI')];
    expect(points(night(qsos, from))).toEqual([173, 140, 1]);
  });

  it('give 250 for each square and mountain canton, and 1000 more for JN35 and JN56', () => {
    expect(night([qso('HB9QAG JN56EO GR'), qso('HB9QAH JN56FP GR')]).totals.bonus).toBe(250 + 250 + 1000);
    expect(night([]).rules.goals.reduce((sum, { worth }) => sum + Number(worth), 0)).toBe(2000 + 1000 + 2000);
  });

  it.each(['HB9QAA', 'HB3XYZ/P', 'HB4FF', 'HE7ABC', 'HB9/DL1ABC', 'HB/F1ABC', 'HB90ABC'])(
    'count %s as Swiss',
    (call) => {
      expect(earned(night([ticino({ call })]))).toEqual(['JN45', 'TI']);
    },
  );

  it.each(['HB0XYZ', 'HB0/HB9XYZ', 'DL/HB9XYZ', 'HB9XYZ/F', '4U1ITU', 'IK1QAD'])('give no bonus for %s', (call) => {
    expect(earned(night([qso(`${call} JN35OW VS`)]))).toEqual([]);
  });

  it('follow the declared canton although the locator lies elsewhere', () => {
    expect(earned(night([qso('HB9QAA JN47FB VS')]))).toEqual(['JN47', 'VS']);
  });

  it('give a Swiss call abroad its bonuses from 2024 only', () => {
    const abroad = { category: '2EC', station: { ...RIGI, call: 'F/HB9XYZ' } };
    const bonusUnder = (rules: string) => night([ticino()], { ...abroad, rules }).totals.bonus;
    expect(['swac-2020', 'swac-2021', 'swac-2024'].map(bonusUnder)).toEqual([0, 0, 500]);
  });

  it('multiply km by the band factor, count a bonus once across bands, and leave out 3.4 GHz', () => {
    const bands = ['13cm', '9cm', '6cm', '3cm', '1.25cm', '6mm', '4mm', '1mm'] as const;
    const card = night(
      bands.map((band) => ticino({ band })),
      MICROWAVE,
    );
    expect(points(card).map((each) => each / 131)).toEqual([2, 0, 3, 4, 5, 6, 10, 10]);
    expect(card.totals.bonus).toBe(500);
  });

  it('on 80 m are km times cantons, plus the square bonus alone', () => {
    const card = night([ticino({ band: '80m' }), qso('HB9QAG JN56EO GR', { band: '80m' })], EIGHTY);
    expect(card.score).toBe(card.totals.qsoPoints * 2 + 250 + 250);
  });

  it('on 80 m are multiplied by at least 1', () => {
    expect(night([qso('DL1QAC JN48OM', { band: '80m' })], EIGHTY).score).toBe(172);
  });
});
