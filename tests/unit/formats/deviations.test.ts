import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ADIF, CABRILLO, EDI, STF } from './deviations';
import { deviation, lineOf, read } from './support';

describe.each(Object.entries({ edi: EDI, cabrillo: CABRILLO, stf: STF, adif: ADIF }))(
  '%s as real files have it',
  (format, { usual, files }) => {
    const names = readdirSync(`tests/fixtures/deviations/${format}`);

    it('has an expectation for every file', () => {
      expect(names.map((name) => name.replace(/\.\w+$/, '')).sort()).toEqual(Object.keys(files).sort());
    });

    it.each(names)('%s', (name) => {
      const expected = { ...usual, ...files[name.replace(/\.\w+$/, '')] };
      const reading = read(deviation(`${format}/${name}`));
      expect(reading.format).toBe(format);
      expect(reading.log.qsos.map(lineOf)).toEqual(expected.qsos);
      expect(reading.findings.map(({ code }) => code)).toEqual(expected.findings ?? []);
      expect(reading.log).toMatchObject(expected.log ?? {});
    });
  },
);
