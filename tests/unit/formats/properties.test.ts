import { AdifParser } from 'adif-parser-ts';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkFiles } from '../../../src/checking/check-log';
import { entryJson } from '../../../src/checking/report-json';
import { asciiLine } from '../../../src/formats/plain-text';
import { writeLog } from '../../../src/formats/write';
import { type Log, sentExchange } from '../../../src/radio/log';
import type { Exchange } from '../../../src/radio/qso';
import { isoOf } from '../../../src/radio/time';
import { contests } from '../../support/contests';
import { only } from '../checking/checked';
import { arbitraryLog, SEEDED } from './arbitrary-logs';
import { expectStrictlyValid } from './strictly-valid';
import { CLEAN_FILES, deviation, READABLE, read } from './support';

/** Serials are equal whatever their padding, and only the rules can tell a canton from a DOK. */
const wordsOf = ({ report, serial, locator, canton, dok, other }: Exchange) => ({
  report,
  serial: serial && Number(serial),
  locator,
  words: [...new Set([canton, dok, ...(other?.split(' ') ?? [])])].filter(Boolean).sort(),
});

/** All that a score can depend on, in an order of its own, because some formats sort. */
const essenceOf = ({ station, qsos }: Log) =>
  qsos
    .map((qso) => {
      const { time, call, band, mode, propagation, isClub, isVoid, myCall = station.call } = qso;
      const [sent, received] = [sentExchange(station, qso), qso.received].map(wordsOf);
      return JSON.stringify({ time, call, band, mode, propagation, isClub, isVoid, myCall, sent, received });
    })
    .sort();

describe.each(READABLE)('%s', (format) => {
  it('reads back as it was written, whatever the texts hold', () => {
    fc.assert(
      fc.property(arbitraryLog, (log) => {
        const copy = read(writeLog(format, log));
        expect(copy.format).toBe(format);
        expect(copy.log.station.call).toBe(log.station.call);
        expect(essenceOf(copy.log)).toEqual(essenceOf(log));
        expect(copy.findings.filter(({ severity }) => severity !== 'note')).toEqual([]);
      }),
      SEEDED,
    );
  });

  it('is written strictly valid', () => {
    fc.assert(
      fc.property(arbitraryLog, (log) => expectStrictlyValid(format, writeLog(format, log))),
      SEEDED,
    );
  });

  it('loses no record to a slip of the hand or of the line without saying so', () => {
    const original = [...deviation(CLEAN_FILES[format])];
    const records = read(Buffer.from(original)).log.qsos.length;
    const bytes = fc.oneof(
      fc.array(fc.nat(255), { maxLength: 3 }),
      fc.constantFrom(...'\n ; : < > [ ] # = - 0 Q'.split(' '), ' ').map((char) => [...Buffer.from(char)]),
    );
    const slip = fc.record({ at: fc.nat(original.length), dropped: fc.nat(4), bytes });
    fc.assert(
      fc.property(fc.array(slip, { minLength: 1, maxLength: 3 }), (slips) => {
        const mutated = [...original];
        for (const { at, dropped, bytes } of slips) mutated.splice(at, dropped, ...bytes);
        const { checked, rejected } = checkFiles(contests, [{ name: 'log', bytes: Buffer.from(mutated) }]);
        if (rejected.length > 0) return;
        expect(entryJson(only(checked)).files).toEqual(['log']);
        const { log, findings } = read(Buffer.from(mutated));
        if (log.qsos.length >= records) return;
        expect(
          findings.map(({ severity }) => severity),
          Buffer.from(mutated).toString('latin1'),
        ).toEqual(expect.arrayContaining([expect.stringMatching(/error|warning/)]));
      }),
      { ...SEEDED, numRuns: 10 * SEEDED.numRuns },
    );
  });

  it('never throws, wherever it is cut or whichever lines change places', () => {
    const lines = deviation(CLEAN_FILES[format]).toString().split('\r\n');
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 30 }), fc.nat(800), (chosen, length) => {
        const { checked, rejected } = checkFiles(contests, [
          { name: 'log', bytes: Buffer.from(chosen.join('\n').slice(0, length)) },
        ]);
        expect([...checked.map(entryJson), ...rejected]).toHaveLength(1);
      }),
      SEEDED,
    );
  });
});

it('writes ADIF that adif-parser-ts reads as the same QSOs', () => {
  fc.assert(
    fc.property(arbitraryLog, (log) => {
      const { records = [] } = AdifParser.parseAdi(writeLog('adif', log));
      expect(
        records.map((record) => [
          record.call,
          `${record.qso_date}${record.time_on}`,
          record.band,
          record.submode ?? record.mode ?? record.app_hilltop_mode ?? null,
          record.gridsquare,
          record.srx,
          record.darc_dok,
          record.station_callsign,
          record.comment ?? '',
        ]),
      ).toEqual(
        log.qsos.map(({ call, time, band, mode, received, note = '' }) => [
          call,
          isoOf(time ?? 0).replace(/\D/g, ''),
          band,
          mode,
          received.locator,
          received.serial,
          received.dok,
          log.station.call,
          asciiLine(note),
        ]),
      );
    }),
    SEEDED,
  );
});

it('writes SOTA CSV with ten cells a line, none of them a formula', () => {
  fc.assert(
    fc.property(arbitraryLog, (log) => {
      const lines = writeLog('sota', log).split('\r\n').slice(0, -1);
      expect(lines).toHaveLength(log.qsos.filter(({ propagation }) => propagation !== 'RPT').length);
      for (const line of lines) expect(line).toMatch(/^V2(,(?!"?[=+\-@])("([ !#-~]|"")*"|[^",;\r\n]*)){9}$/);
    }),
    SEEDED,
  );
});
