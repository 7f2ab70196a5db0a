import { describe, expect, it } from 'vitest';
import { parseBand } from '../../../src/radio/band';
import { baseCall, isInSwitzerland, isNearMiss } from '../../../src/radio/call-sign';
import { countryOf } from '../../../src/radio/country';
import { parseWatts } from '../../../src/radio/log';
import { DAY, HOUR, isoOf, parseTime, swissOffset } from '../../../src/radio/time';

describe('a call sign', () => {
  it.each(['HB9XYZ/P', 'DL/HB9XYZ', 'HB9XYZ/F', 'HB0/HB9XYZ/P', 'HB9XYZ/QRP', 'HB9XYZ/9A5', 'HB9XYZ/IT9/P'])(
    '%s belongs to HB9XYZ',
    (call) => expect(baseCall(call)).toBe('HB9XYZ'),
  );

  it.each(['HB9XYZ/M', 'HB9XYZ/QRP', 'HB9XYZ/A', 'DL1ABC/HB9', 'DL1ABC/HB9/P', 'F1ABC/HB', 'K1A/HB9'])(
    '%s is in Switzerland',
    (call) => expect(isInSwitzerland(call)).toBe(true),
  );

  it.each(['HB9XYZ/I2', 'M/HB9XYZ', 'HB9XYZ/HB0', 'HB9XYZ/P/DL', 'HE0A', ''])('%s is not in Switzerland', (call) =>
    expect(isInSwitzerland(call)).toBe(false),
  );

  it.each([
    ['LA/EA7CA', 'LA'],
    ['IT9ABC', 'I'],
    ['UA9ABC/3', 'UA'],
    ['KH6ABC/4', 'K'],
    ['KG4AB', 'KG4'],
    ['KG4ABC', 'K'],
    ['4U1ITU', '4U1I'],
    ['G3XYZ/MM', undefined],
  ])('%s operates in %s', (call, prefix) => expect(countryOf(call)?.prefix).toBe(prefix));

  it('is a near miss of one with a character changed, added or dropped', () => {
    expect(['HB9ABD', 'HB9AB', 'HB9AXBC', 'HB9BAC'].map((call) => isNearMiss('HB9ABC', call, 1))).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });
});

it.each([
  ['144', '2m'],
  ['430 MHz', '70cm'],
  ['1,3 GHz', '23cm'],
  ['1.2G', '23cm'],
  ['3,5 MHz', '80m'],
  ['144 GHz', '2mm'],
  ['70CM', '70cm'],
  ['11 MHz', null],
])('the band %s is %s', (text, band) => expect(parseBand(text)).toBe(band));

it.each([
  ['50', 50],
  ['100 W', 100],
  ['2,5w', 2.5],
  ["1'000 Watt", 1000],
  ['1 kW', 1000],
  ['500 mW', 0.5],
  ['ca. 35 W', 35],
  ['GS1B', null],
  ['FT817', null],
  ['0', null],
])('a power of %s is %s W', (text, watts) => expect(parseWatts(text)).toBe(watts));

describe('time', () => {
  it.each([
    ['270105', '1802'],
    ['20270105', '180200'],
    ['2027-01-05', '18:02'],
    ['5.1.2027', '1802Z'],
  ])('is read from %s %s', (date, clock) => expect(isoOf(parseTime(date, clock) ?? 0)).toBe('2027-01-05T18:02:00Z'));

  it.each([
    ['270230', '1802'],
    ['01/05/2027', '1802'],
    ['270105', '2460'],
  ])('is not guessed from %s %s', (date, clock) => expect(parseTime(date, clock)).toBeNull());

  it('changes to Swiss summer time and back as the time zone database does, from 2009 to 2040', () => {
    const zurich = new Intl.DateTimeFormat('en-GB', { timeZone: 'Europe/Zurich', hour: 'numeric' });
    for (let day = Date.UTC(2009, 0, 1); day < Date.UTC(2041, 0, 1); day += DAY) {
      for (const hour of [0, 1])
        expect(swissOffset(day + hour * HOUR) / HOUR).toBe(Number(zurich.format(day + hour * HOUR)) - hour);
    }
  });
});
