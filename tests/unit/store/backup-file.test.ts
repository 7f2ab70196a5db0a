import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BACKUP_VERSION, readBackup, writeBackup } from '../../../src/store/backup/file';
import type { Batch } from '../../../src/store/records';
import { FileRejectedError } from '../../../src/texts/finding';
import { aLog, aQso } from './records';

const SEED = { seed: 1 };
const records: Batch = { logs: [aLog()], qsos: [aQso()] };
const good = writeBackup(records, 0);

/** The code of the refusal, which must name the file; else the records. */
function outcomeOf(text: string): string | Batch {
  try {
    return readBackup('mine.json', text);
  } catch (cause) {
    if (!(cause instanceof FileRejectedError)) throw cause;
    expect(cause.finding.values.file).toBe('mine.json');
    return cause.finding.code;
  }
}

it('reads back any text and any bytes', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.uint8Array({ maxLength: 20_000, size: 'max' }), (note, bytes) => {
      const file = { id: 'file', changedAt: 1, bytes };
      const all = { ...records, qsos: [aQso({ note })], 'desk-files': [file] };
      expect(outcomeOf(writeBackup(all, 0))).toEqual(all);
    }),
    { ...SEED, numRuns: 20 },
  );
});

it('refuses a backup that is cut short anywhere', () => {
  for (let length = 30; length < good.trimEnd().length; length++) {
    expect(outcomeOf(good.slice(0, length))).toBe('backup-damaged');
  }
});

it('never restores other records than were saved, whichever character is changed', () => {
  fc.assert(
    fc.property(fc.nat(good.length - 1), fc.string({ minLength: 1, maxLength: 1 }), (at, character) => {
      const outcome = outcomeOf(good.slice(0, at) + character + good.slice(at + 1));
      if (typeof outcome !== 'string') expect(outcome).toEqual(records);
    }),
    { ...SEED, numRuns: 2000 },
  );
});

it('still reads a backup that an editor has indented', () => {
  expect(outcomeOf(JSON.stringify(JSON.parse(good), null, 2))).toEqual(records);
});

it.each(['', 'null', '[]', '{"logs":[]}', '[REG1TEST;1]'])('says that %j is no backup', (text) => {
  expect(outcomeOf(text)).toBe('backup-foreign');
});

it('refuses a newer format, and rules that this version does not know', () => {
  expect(outcomeOf(JSON.stringify({ ...JSON.parse(good), version: BACKUP_VERSION + 1 }))).toBe('backup-newer');
  expect(outcomeOf(writeBackup({ logs: [aLog({ rules: 'swac-2099' })] }, 0))).toBe('backup-newer');
});

it('refuses records that lack what the app relies on', () => {
  expect(outcomeOf(writeBackup({ qsos: [aQso({ received: undefined })] }, 0))).toBe('backup-damaged');
  expect(outcomeOf(writeBackup({ logs: [aLog({ day: 'Tuesday' })] }, 0))).toBe('backup-damaged');
  expect(outcomeOf(writeBackup({ settings: [{ id: 'sites', changedAt: 1, value: 7 }] }, 0))).toBe('backup-damaged');
});

it('has a fixture of every format version, and reads it', () => {
  for (let version = 1; version <= BACKUP_VERSION; version++) {
    const text = readFileSync(`tests/fixtures/stored/backup-${version}.json`, 'utf8');
    expect(readBackup('fixture', text).qsos?.map(({ call }) => call)).toContain('HB9ABC');
  }
});
