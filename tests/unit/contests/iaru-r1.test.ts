import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { editionById } from '../../../src/contests';
import type { ContestEntry } from '../../../src/contests/rules';
import type { Qso } from '../../../src/radio/qso';
import { MINUTE } from '../../../src/radio/time';
import { sessionRankings } from '../../../src/results/session-rankings';
import { contests } from '../../support/contests';
import { cardOf, codesOf, file } from '../checking/checked';
import { ediText } from '../results/log-texts';
import { english, fileOf, seasonFrom } from '../results/logs';
import { checked, daysOf, filesOf, qso, RIGI, scored, timesOf } from './km-support';
import { findings, points, statuses, utc } from './support';

const september = (qsos: Qso[], entry?: Partial<ContestEntry>) => scored('iaru-r1-144', '2027-09-04', qsos, entry);
const may = (qsos: Qso[], entry?: Partial<ContestEntry>) => scored('iaru-r1-subregional', '2027-05-01', qsos, entry);

const edi = (header: Record<string, string> = {}, station = 'HB9XYZ JN47FB') =>
  ediText(station, ['1500 HB9QAA JN45LW 001/007'], {
    ...{ day: '20270904', TName: 'IARU Region 1 VHF', PSect: 'SO', RHBBS: 'a@example.org' },
    ...header,
  });

describe('the weekends', () => {
  it.each([
    ['the first full weekend of March, May and July', 'subregional', ['03-07', '05-02', '07-04'], '2m', 'submm'],
    ['the first full weekend of June', 'microwave', ['06-06'], '23cm', 'submm'],
    ['the third Saturday of June', '50', ['06-20'], '6m', '6m'],
    ['the third Saturday of July', '70', ['07-18'], '4m', '4m'],
    ['the first full weekend of September', '144', ['09-05'], '2m', '2m'],
    ['the first full weekend of October', 'uhf', ['10-03'], '70cm', 'submm'],
    // 1 March and 1 November 2026 are Sundays.
    ['the first full weekend of November', 'marconi', ['11-07'], '2m', '2m'],
  ])('%s', (_, id, days, lowest, highest) => {
    expect(daysOf(`iaru-r1-${id}`, 2026)).toEqual(days);
    const { bands } = scored(`iaru-r1-${id}`, `2026-${days[0]}`, []).rules;
    expect([bands[0], bands.at(-1)]).toEqual([lowest, highest]);
  });

  it('run from Saturday 14:00 to Sunday 14:00 UTC', () => {
    const times = ['04T13:59', '04T14:00', '05T13:59', '05T14:00'];
    const card = september(times.map((time, at) => qso(`2027-09-${time} DL${at}QAA`)));
    expect(statuses(card)).toBe('invalid ok ok invalid');
  });

  it('count only their own bands', () => {
    expect(findings(september([qso('2027-09-04T15:00 HB9QAA', { band: '70cm' })]))).toEqual(['error band-not-allowed']);
  });

  it('Marconi is CW only, at both ends', () => {
    const modes = [{ mode: 'CW' }, { mode: 'SSB' }, { mode: 'CW', theirMode: 'SSB' }, { mode: null }];
    const qsos = modes.map((mode, at) => qso(`2027-11-06T15:00 DL${at}QAA`, mode));
    expect(points(scored('iaru-r1-marconi', '2027-11-06', qsos))).toEqual([131, 0, 0, 0]);
  });
});

describe('a QSO', () => {
  const at = (other: Partial<Qso>) => september([qso('2027-09-04T15:00 HB9QAA', other)]);

  it('needs a 6-character locator', () => {
    const card = at({ received: { report: '59', serial: '1', locator: 'JN45' } });
    expect([card.score, findings(card)]).toEqual([0, ['error locator-short']]);
  });

  it('without a report or a serial keeps its points, with a warning', () => {
    const lacking = [
      at({ received: { serial: '1', locator: 'JN45LW' } }),
      at({ received: { report: '59', locator: 'JN45LW' } }),
      at({ sent: { report: '59' } }),
    ];
    expect(lacking.map(({ score }) => score)).toEqual([131, 131, 131]);
    expect(lacking.flatMap(findings)).toEqual([
      'warning report-missing',
      'warning serial-missing',
      'warning sent-serial-missing',
    ]);
  });

  it('gives one point per km on every band, and one in the own square', () => {
    const qsos = [qso('2027-05-01T15:00 HB9QAA', { band: '3cm' }), qso('2027-05-01T15:01 HB9QAB JN47FB')];
    expect(points(may(qsos))).toEqual([131, 1]);
  });

  it('through a repeater or the moon does not count', () => {
    expect(['RPT', 'EME'].map((propagation) => at({ propagation }).score)).toEqual([0, 0]);
  });

  it('counts once per band in any mode, whatever the prefix or suffix', () => {
    const card = may([
      qso('2027-05-01T15:00 HB9QAA'),
      qso('2027-05-01T15:01 HB9QAA/P', { mode: 'CW' }),
      qso('2027-05-01T15:02 I/HB9QAA'),
      qso('2027-05-01T15:03 HB9QAA', { band: '70cm' }),
    ]);
    expect(statuses(card)).toBe('ok dupe dupe ok');
  });
});

describe('entries and sections', () => {
  const onThreeBands = (['2m', '70cm', '23cm'] as const).map((band) => qso('2027-05-01T15:00 HB9QAA', { band }));

  it('each band is an entry and an EDI file, with the section that is open there', () => {
    const files = filesOf(may(onThreeBands, { category: 'MO-LP 144 MHz' }));
    expect(files.map(({ name }) => name)).toEqual([144, 432, 1296].map((band) => `HB9XYZ ${band}MHz 2027-05-01.EDI`));
    expect(files.map(({ text }) => /PSect=(.*)/.exec(text)?.[1])).toEqual(['MO-LP', 'MO-LP', 'MO']);
    const again = checkFiles(
      contests,
      files.map(({ text, name }) => file(text, name)),
    ).checked;
    expect(again.map(({ entry, card }) => `${entry?.rules} ${entry?.category} ${card?.score}`)).toEqual([
      'iaru-r1 MO-LP 144 MHz 131',
      'iaru-r1 MO-LP 432 MHz 131',
      'iaru-r1 MO 1296 MHz 131',
    ]);
  });

  it('the sections are SO, MO, SO-LP, MO-LP, 6H and CHECK, and low power is on 144 and 432 MHz only', () => {
    const ids = (series: string) =>
      editionById('iaru-r1')
        ?.categories(series)
        .map(({ id }) => id);
    expect(ids('iaru-r1-144')).toEqual(['SO', 'MO', 'SO-LP', 'MO-LP', '6H', 'CHECK']);
    expect(ids('iaru-r1-50')).toEqual(['SO', 'MO', '6H', 'CHECK']);
    const microwave = checked(edi({ day: '20271002', PBand: '1,3 GHz', PSect: 'SO-LP' }));
    expect([microwave.entry?.category, codesOf(microwave)]).toEqual(['SO 1296 MHz', ['section-not-on-band']]);
  });

  it('low power is up to 100 W', () => {
    const withWatts = (watts: string) => findings(september([], { category: 'SO-LP', station: { ...RIGI, watts } }));
    expect([withWatts('100'), withWatts('101')]).toEqual([[], ['warning power-over-limit']]);
  });

  it.each([
    ['SINGLE', 'SO'],
    ['single-op', 'SO'],
    ['MULTI', 'MO'],
    ['MULTI-OP HIGH', 'MO'],
    ['SO LP', 'SO-LP'],
    ['MULTI-OP LOW', 'MO-LP'],
    ['6HOURS', '6H'],
    ['SINGLE-OP-6H', '6H'],
    ['CHECK LOG', 'CHECK'],
  ])('a file that says %s is in %s', (PSect, category) => {
    const log = checked(edi({ PSect }));
    expect([log.entry?.category, codesOf(log)]).toEqual([category, []]);
  });

  it('an unknown section is SO, with a warning, and the user may name another', () => {
    expect(codesOf(checked(edi({ PSect: 'A. Individual' })))).toEqual(['category-unknown']);
    expect(checked(edi(), { category: '6h' }).entry?.category).toBe('6H');
  });

  it('CHECK is a checklog', () => {
    expect(september([], { category: 'CHECK' }).rules.entry.isCheckLog).toBe(true);
    expect(checked(edi({ PSect: 'CHECK' })).entry?.isCheckLog).toBe(true);
  });

  it('RHBBS holds an e-mail address', () => {
    expect(filesOf(september([]))[0]?.text).toContain('RHBBS=hb9xyz@example.org');
    expect(codesOf(checked(edi({ RHBBS: '' })))).toEqual(['email-missing']);
  });

  it('each band and section is ranked apart, and a later log for a band replaces the earlier one', () => {
    const sent = (name: string, station: string, header: Record<string, string>) =>
      fileOf(name, edi({ day: '20270501', ...header }, station));
    const { nights } = seasonFrom(
      [
        sent('a.edi', 'HB9XYZ JN47FB', {}),
        sent('a (1).edi', 'HB9XYZ JN47FB', { PSect: '6H' }),
        sent('b.edi', 'HB9XYZ JN47FB', { PBand: '432 MHz' }),
        sent('c.edi', 'HB9XYY JN47FB', {}),
        sent('d.edi', 'HB9XYX JN47FB', { PSect: 'CHECK' }),
      ],
      { crossChecks: false },
    );
    expect(
      nights.flatMap(sessionRankings).map(({ category, rows }) => [category, ...rows.map(({ call }) => call)]),
    ).toEqual([
      ['SO 144 MHz', 'HB9XYY'],
      ['6H 144 MHz', 'HB9XYZ'],
      ['SO 432 MHz', 'HB9XYZ'],
    ]);
  });
});

describe('six hours', () => {
  const START = utc('2027-09-04T14:00');
  const after = (clock: string) => START + (Number(clock.slice(0, -3)) * 60 + Number(clock.slice(-2))) * MINUTE;
  /** QSOs at so many hours and minutes after the start of the contest. */
  const sixHours = (clocks: string) =>
    september(
      clocks
        .split(' ')
        .flatMap((clock, at) => (clock ? qso(`2027-09-04T14:00 DL${at}QAA`, { time: after(clock) }) : [])),
      { category: '6H' },
    );

  it('the first QSO starts them, and a QSO counts while they are not over', () => {
    expect(statuses(sixHours('3:00 4:30 6:00 7:30 8:59 9:00'))).toBe('ok ok ok ok ok invalid');
  });

  it('the first gap of two hours or more is the pause, and the next QSO starts the second period', () => {
    expect(statuses(sixHours('0:00 1:00 3:00 4:30 6:00 7:59 8:00'))).toBe('ok ok ok ok ok ok invalid');
  });

  it('a gap of one minute less is operating time', () => {
    expect(statuses(sixHours('0:00 1:00 2:59 4:30 5:59 6:00'))).toBe('ok ok ok ok ok invalid');
  });

  it('a second long gap is operating time too', () => {
    expect(statuses(sixHours('0:00 1:00 10:00 14:59 15:00'))).toBe('ok ok ok ok invalid');
  });

  it('a pause after the six hours brings nothing back', () => {
    expect(statuses(sixHours('0:00 1:30 3:00 4:30 6:00 12:00'))).toBe('ok ok ok ok invalid invalid');
  });

  it('a duplicate or a faulty QSO is operating time, and one before the contest is not', () => {
    const others = [qso('2027-09-04T13:00 DL8QAA'), qso('2027-09-04T15:30 DL0QAA'), qso('2027-09-04T17:00 DL9QAA JN')];
    const qsos = [...others, ...sixHours('0:00 4:30 5:59 6:00').scoredQsos.map((one) => one.qso)];
    expect(statuses(september(qsos, { category: '6H' }))).toBe('invalid ok dupe invalid ok ok invalid');
  });

  it('each band has its own six hours', () => {
    const qsos = [
      ...['14:00', '15:30', '17:00', '18:30', '20:00'].map((clock, at) => qso(`2027-05-01T${clock} DL${at}QAA`)),
      qso('2027-05-01T20:01 DL1QAA', { band: '70cm' }),
    ];
    expect(statuses(may(qsos, { category: '6H 144 MHz' }))).toBe('ok ok ok ok invalid ok');
    expect(statuses(may(qsos, { category: 'SO 144 MHz' }))).toBe('ok ok ok ok ok ok');
  });

  it('later QSOs stay in the file with 0 points, and seconds change nothing', () => {
    const times = [after('0:00') + 50_000, ...['1:30', '3:00', '4:30', '6:00'].map(after)];
    const card = september(
      times.map((time, at) => qso(`2027-09-04T14:00 DL${at}QAA`, { time })),
      { category: '6H' },
    );
    const [{ text } = { text: '' }] = filesOf(card);
    expect(text).toContain('270904;2000;DL4QAA;1;59;001;59;001;;JN45LW;0;');
    expect([card.score, cardOf(checked(text)).score]).toEqual([4 * 131, 4 * 131]);
  });

  it.each([
    ['', '2:00', 360, 'Starts with the first QSO'],
    ['0:00 1:00', '1:05', 295, 'Period 1 · one pause of 2 h or more'],
    ['0:00 1:00', '2:59', 181, 'Pause if no QSO before 17:00 UTC'],
    ['0:00 1:00', '3:00', 300, 'Pause · the next QSO ends it'],
    ['0:00 1:00 9:00', '12:00', 120, 'Period 2 · no further pause'],
    ['0:00 1:00 9:00', '14:00', 0, '6 h are over: QSOs give 0 points'],
    ['0:00 1:50 3:40 5:30', '6:10', 0, 'Pause if no QSO before 21:30 UTC'],
    ['0:00 1:50 3:40 5:30', '7:30', 30, 'Pause · the next QSO ends it'],
  ])('after QSOs at "%s", the clock at %s has %i minutes left: %s', (clocks, now, minutes, state) => {
    const { rules, scoredQsos } = sixHours(clocks);
    const clock = rules.operatingTime?.(scoredQsos, '2m', after(now));
    expect(clock && [clock.left / MINUTE, english.phraseText(clock.state)]).toEqual([minutes, state]);
  });
});

describe('sending', () => {
  it('since March 2024 the log is due on the following Wednesday, and before on the second Monday', () => {
    expect(timesOf('iaru-r1-subregional', '2024-03-02')[2]).toBe('2024-03-07T00:00');
    expect(timesOf('iaru-r1-marconi', '2023-11-04')[2]).toBe('2023-11-14T00:00');
  });

  it('it is uploaded at iaru.oevsv.at, and March, May and July are judged nationally', () => {
    expect(september([]).rules.sending.to).toEqual({ by: 'upload', url: 'https://iaru.oevsv.at' });
    expect([findings(september([])), findings(may([]))]).toEqual([[], ['note judged-nationally']]);
  });
});

describe('a file is taken for this contest', () => {
  it.each([
    ['IARU R1 145 MHz', '20270904', 'iaru-r1-144'],
    ['Memorial Marconi', '20271106', 'iaru-r1-marconi'],
    ['2. subregionální závod', '20270501', 'iaru-r1-subregional'],
    ['Sub-Regional', '20270307', 'iaru-r1-subregional'],
  ])('if its title is %s and its date %s', (TName, day, series) => {
    expect(checked(edi({ TName, day })).entry).toMatchObject({ rules: 'iaru-r1', series });
  });

  it.each([
    ['IARU R1 145 MHz', '20270911'],
    ['VHF Region 1', '20270904'],
    ['USKA Helvetia VHF', '20270703'],
    ['', '20270904'],
  ])('but with the title "%s" and the date %s it stays distance', (TName, day) => {
    expect(checked(edi({ TName, day }), {}, 'iaru.edi').entry?.rules).toBe('distance');
  });

  it('and a title that fits without its date is a warning, unless the user has chosen the rules', () => {
    const misdated = edi({ day: '20270911' });
    expect(codesOf(checked(misdated))).toContain('title-against-date');
    expect(codesOf(checked(misdated, { rules: 'distance' }))).not.toContain('title-against-date');
    expect(codesOf(checked(edi({ day: '20270911', TName: 'Autumn Cup' })))).not.toContain('title-against-date');
  });

  it('the app names the source of the rules', () => {
    expect(editionById('iaru-r1')?.sourceUrl).toContain('rsgbcc.org');
  });
});
