import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyForm, formOf } from '../../../src/qso-input/qso-form';
import { isoOf } from '../../../src/radio/time';
import { night } from './night';

const swac = await night('swac-2');
const microwave = await night('swac-5');
const sac = await night('sac-cw');
const schwaben = await night('schwaben');

describe('a SwAC line', () => {
  it('means the same in any order and case', () => {
    const words = ['hb9abc', '45lw', 'TI', '57', 'fm'];
    fc.assert(
      fc.property(fc.shuffledSubarray(words, { minLength: words.length }), (shuffled) => {
        expect(swac.qso(shuffled.join('  '))).toMatchObject({
          call: 'HB9ABC',
          mode: 'FM',
          sent: { report: '59' },
          received: { report: '57', locator: 'JN45LW', canton: 'TI' },
          leftover: undefined,
        });
      }),
      { seed: 1 },
    );
  });

  it.each([
    ['HB9ABC', '59', '59', undefined],
    ['HB9ABC cw', '599', '599', undefined],
    ['HB9ABC 55 57', '55', '57', undefined],
    ['HB9ABC cw 559 5nn', '559', '599', undefined],
    ['HB9ABC ft8 -08 +02', '-08', '+02', undefined],
    ['HB9ABC 57 012', '59', '57', '012'],
    ['HB9ABC 57012', '59', '57', '012'],
    ['HB9ABC 55 57 12', '55', '57', '012'],
    ['HB9ABC 123', '59', '59', '123'],
    ['HB9ABC 59 21', '59', '59', '021'],
    ['HB9ABC cw 579 45', '599', '579', '045'],
    ['HB9ABC 55 57012', '55', '57', '012'],
  ])('%s sends %s and receives %s, serial %s', (text, sent, received, serial) => {
    expect(swac.qso(text)).toMatchObject({ sent: { report: sent }, received: { report: received, serial } });
  });

  it('takes a leading number as the time, on the day of the session', () => {
    const weekLater = { now: Date.parse('2027-01-12T09:00Z') };
    expect(isoOf(swac.qso('1932 HB9ABC', weekLater).time ?? 0)).toBe('2027-01-05T19:32:00Z');
  });

  it('takes a word shaped like a locator for one, unless a slash forces the call', () => {
    expect(swac.qso('HB90AB')).toMatchObject({ call: '', received: { locator: 'HB90AB' } });
    expect(swac.qso('/HB90AB 45LW')).toMatchObject({ call: 'HB90AB', received: { locator: 'JN45LW' } });
  });

  it.each(['OH100', 'HB9A?C', 'TM2027WORLD', '4U1ITU'])('accepts the odd call %s', (call) => {
    expect(swac.qso(`45LW ${call}`).call).toBe(call);
  });

  it('joins a /P to the call, also one that comes late', () => {
    expect(swac.qso('hb9def /p 47ab be')).toMatchObject({ call: 'HB9DEF/P', leftover: undefined });
    expect(swac.qso('hb9def 47ab be /p')).toMatchObject({ call: 'HB9DEF/P', leftover: undefined });
  });

  it.each(['18.05', '1805z', '18:05Z'])('takes a leading %s as the time', (clock) => {
    expect(swac.qso(`${clock} HB9ABC`, { now: 0 })).toMatchObject({
      time: Date.parse('2027-01-05T18:05Z'),
      leftover: undefined,
    });
  });

  it('takes kHz or MHz for a frequency, alone or beside a call, and 10368 for a band', () => {
    expect(swac.read('144300')).toMatchObject({ qso: null, dial: { frequencyKhz: 144300 } });
    expect(swac.qso('HB9ABC 144.300 57')).toMatchObject({ frequencyKhz: 144300, received: { report: '57' } });
    expect(microwave.read('10368')).toMatchObject({ qso: null, dial: { band: '3cm' } });
  });

  it('keeps what it does not understand', () => {
    expect(swac.qso('HB9ABC 45LW 7X%').leftover).toBe('7X%');
  });

  it('only switches when it holds nothing but mode and band', () => {
    expect(microwave.read('cw 10g')).toMatchObject({ qso: null, dial: { mode: 'CW', band: '3cm' } });
  });

  it('reads 13CM as a band only where the log has that band', () => {
    expect(microwave.qso('HB9ABC 13cm').received.locator).toBeUndefined();
    expect(swac.qso('F1ABC 13cm').received.locator).toBe('JN13CM');
  });

  it('accounts for every word of any line', () => {
    fc.assert(
      fc.property(fc.array(fc.stringMatching(/^[A-Z0-9/:.?-]{1,8}$/), { maxLength: 7 }), (words) => {
        for (const { read } of [swac, sac, schwaben]) {
          expect(
            read(words.join(' '))
              .words.map(({ typed }) => typed)
              .join(''),
          ).toBe(words.join(''));
        }
      }),
      { seed: 2, numRuns: 1000 },
    );
  });
});

describe('a SAC line', () => {
  it.each([
    ['SM5XYZ 59', '599', '059'],
    ['1205 SM5XYZ', '599', '1205'],
    ['SM5XYZ 579 123', '579', '123'],
    ['SM5XYZ 599 599', '599', '599'],
    ['SM5XYZ 5991234', '599', '1234'],
  ])('%s receives %s %s', (text, report, serial) => expect(sac.qso(text).received).toMatchObject({ report, serial }));

  it('needs a colon for the time, which may be on the Sunday', () => {
    expect(isoOf(sac.qso('11:05 SM5XYZ 1').time ?? 0)).toBe('2027-09-19T11:05:00Z');
  });

  it.each(['14025', '14.025', '14025.0'])('takes %s alone as the frequency, and with it the band', (text) => {
    expect(sac.read(text)).toMatchObject({ qso: null, dial: { band: '20m', frequencyKhz: 14025 } });
  });

  it.each([
    ['14025 oh2bh 17', '20m', '017'],
    ['7025 sm5xyz 17', '40m', '017'],
    ['la1k 33 21030', '15m', '033'],
    ['sm5xyz 599 3525', '20m', '3525'],
  ])('%s is on %s with serial %s', (text, band, serial) => {
    expect(sac.qso(text)).toMatchObject({ band, sent: { report: '599' }, received: { report: '599', serial } });
  });

  it('forgets the frequency on another band', () => {
    const dial = { band: '20m', mode: 'CW', frequencyKhz: 14025 };
    expect(sac.read('40m', { dial }).dial).toEqual({ band: '40m', mode: 'CW' });
  });

  it('has no locators, so OH20AB is a call', () => expect(sac.qso('OH20AB 1').call).toBe('OH20AB'));
});

describe('a Schwabencontest line', () => {
  it.each(['T10', 'Z30', 'YLT', '10CWO', '25MR'])('takes %s for a DOK', (dok) => {
    expect(schwaben.qso(`${dok} DL1ABC`)).toMatchObject({ call: 'DL1ABC', received: { dok } });
  });

  it.each([
    ['dl1abc 599 12', { report: '599', serial: '012', dok: undefined }],
    ['dl1abc 579t01', { report: '579', dok: 'T01' }],
    ['dl1abc jn58aa t01', { locator: 'JN58AA', dok: 'T01' }],
  ])('reads %s on 80 m', (text, received) =>
    expect(schwaben.qso(text)).toMatchObject({ received, leftover: undefined }),
  );

  it('follows the clock, and a typed time, to the band and mode of the slot', () => {
    expect(schwaben.qso('DL1ABC T01')).toMatchObject({ band: '80m', mode: 'CW' });
    expect(schwaben.qso('1340 DL1ABC T01 58AA')).toMatchObject({
      band: '2m',
      mode: 'FM',
      received: { locator: 'JN58AA' },
    });
  });

  it('takes a listener’s second call for the station worked', async () => {
    expect((await night('schwaben', 'E')).qso('DL1ABC T01 DK2XYZ')).toMatchObject({
      call: 'DL1ABC',
      counterStation: 'DK2XYZ',
    });
  });
});

describe('editing a QSO', () => {
  const qso = { ...swac.qso('HB9ABC 45LW'), time: Date.parse('2027-01-05T18:05:42Z'), frequencyKhz: 144300 };
  const edit = (part: object) => applyForm(qso, { ...formOf(qso, '2027-01-05'), ...part }, swac.rules);

  it('changes nothing that was not touched, not even the seconds', () => expect(edit({})).toEqual(qso));

  it('moves a QSO that was typed up a day late into the session, unless the date was set by hand', () => {
    const late = { ...qso, time: Date.parse('2027-01-06T09:00Z') };
    const timeAfter = (part: object) => applyForm(late, { ...formOf(late, '2027-01-05'), ...part }, swac.rules).time;
    expect(timeAfter({ clock: '1810' })).toBe(Date.parse('2027-01-05T18:10Z'));
    expect(timeAfter({ clock: '1810', day: '2027-01-07' })).toBe(Date.parse('2027-01-07T18:10Z'));
  });

  it('completes a locator, and drops a frequency that the new band does not have', () => {
    expect(edit({ locator: '37md', band: '70cm' })).toMatchObject({
      received: { locator: 'JN37MD' },
      frequencyKhz: undefined,
    });
  });
});
