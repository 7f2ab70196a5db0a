import { describe, expect, it } from 'vitest';
import { MAX_BYTES, MAX_RECORDS, rejectIfTooLarge } from '../../../src/formats/limits';
import { en } from '../../../src/texts/en';
import { FileRejectedError } from '../../../src/texts/finding';
import { createTranslator } from '../../../src/texts/translator';
import { edi, TICINO } from '../../support/sample-logs';
import { checked } from '../checking/checked';
import { CLEAN_FILES, deviation, read } from './support';

const utf16 = (text: string) => Buffer.from(text, 'utf16le');

const WAYS_TO_SAVE: Record<string, (text: string) => string | Uint8Array> = {
  'with LF': (text) => text.replaceAll('\r\n', '\n'),
  'with CR': (text) => text.replaceAll('\r\n', '\r'),
  'with CR CR LF': (text) => text.replaceAll('\r\n', '\r\r\n'),
  'without the last line end': (text) => text.trimEnd(),
  'with blanks at the line ends': (text) => text.replaceAll('\r\n', ' \t \r\n'),
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'as UTF-16': (text) => utf16(`\ufeff${text}`),
  'as big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'as UTF-16 without a mark': utf16,
};

/** Without what quotes the file. */
const meaningOf = (content: string | Uint8Array) =>
  JSON.stringify(read(content), (key, value) => (key === 'text' ? undefined : value));

describe.each(Object.entries(CLEAN_FILES))('%s', (format, path) => {
  const text = deviation(path).toString();

  it.each(Object.entries(WAYS_TO_SAVE))('reads the same, line numbers included, %s', (_, save) => {
    expect(meaningOf(save(text))).toBe(meaningOf(text));
  });

  it('is known by its content and not by its name', () => {
    for (const name of ['log.edi', 'log.adi', 'log.txt']) expect(read(text, name).format).toBe(format);
  });
});

it('reads a file that is partly UTF-8 and partly a code page', () => {
  const [before = '', after = ''] = edi([TICINO], { RName: 'Jürg', RCity: 'Z#rich' }).split('#');
  const { log } = read(Buffer.concat([Buffer.from(before), Buffer.from([0xfc]), Buffer.from(after)]));
  expect(log.station).toMatchObject({ name: 'Jürg', town: 'Zürich' });
});

it('leaves a plain log alone below an encoded letter', () => {
  const { log } = read(`Content-Transfer-Encoding: quoted-printable\r\n\r\n73=21\r\n${edi([TICINO])}`);
  expect(log.categoryName).toBe('2HB LP');
  expect(log.qsos).toMatchObject([{ band: '2m' }]);
});

it.each([
  ['145 MHz', '2m'],
  ['432MHz', '70cm'],
  ['430 MHz', '70cm'],
  ['435 MHz', '70cm'],
  ['1.3 GHz', '23cm'],
  ['1,3 GHz', '23cm'],
  ['3,5 MHz', '80m'],
  ['120 GHz', '2.5mm'],
  ['144 GHz', '2mm'],
  ['248 GHz', '1mm'],
  ['2m (144 MHz)', '2m'],
  ['10', '3cm'],
  ['2', '2m'],
  ['VHF', null],
])('reads PBand=%s as %s', (PBand, band) => {
  expect(read(edi([TICINO], { PBand })).log.qsos).toMatchObject([{ band }]);
});

describe('a file that cannot be used', () => {
  function refusalOf(attempt: () => unknown): string | undefined {
    try {
      attempt();
    } catch (cause) {
      if (cause instanceof FileRejectedError) return createTranslator(en).describe(cause.finding);
      throw cause;
    }
  }

  it.each([
    [' \r\n', 'x.edi is empty.'],
    [
      'Dear manager, the log follows.',
      'x.edi is not a log in a known format (EDI, Cabrillo, STF, ADIF, ADX, SOTA CSV, CSV/XLSX, TXT).',
    ],
    ['PK\x03\x04\n[REG1TEST;1]', 'x.edi is an archive or a document, not a log file.'],
  ])('is named with the cause: %j', (text, message) => {
    expect(refusalOf(() => read(text, 'x.edi'))).toBe(message);
  });

  it('is refused by its size alone', () => {
    expect(refusalOf(() => rejectIfTooLarge('all.adi', MAX_BYTES))).toBeUndefined();
    expect(refusalOf(() => rejectIfTooLarge('all.adi', MAX_BYTES + 1))).toBe(
      'all.adi is larger than the limit of 32 MB.',
    );
  });

  it('is refused past the limit of lines or records', () => {
    const message = 'all.log has more lines or records than the limit of 500000.';
    expect(refusalOf(() => read(`START-OF-LOG:${'\n'.repeat(MAX_RECORDS)}`, 'all.log'))).toBe(message);
    expect(refusalOf(() => read('<A:1>1<EOH>'.repeat(MAX_RECORDS + 1), 'all.log'))).toBe(message);
  });
});

// A reader that takes quadratic time would need hours for these, and so run into the limit of the test.
it.each(['1', 'A1/', ' ', '<CALL:1', '-'])('reads values made of 300,000 times %j', (unit) => {
  const long = `1${unit.repeat(300_000)}!`;
  const header = Object.fromEntries(['SPowe', 'PSect', 'TDate', 'PExch', 'CToSc'].map((key) => [key, long]));
  const texts = [
    edi([TICINO.replace(';TI', `;${long}`)], header),
    deviation(CLEAN_FILES.cabrillo).toString().replace('LOW', long).replace('SM5QAA', `SM5${long}`),
    deviation(CLEAN_FILES.stf).toString().replace('T01', long).replace('DK2QAA', `DK2${long}`),
    deviation(CLEAN_FILES.adif).toString().replace('<BAND:2>2m', `<TX_PWR:1>${long}<SRX_STRING:1>${long}`),
  ];
  for (const text of texts) expect(checked(text).log.qsos.length).toBeGreaterThan(0);
});
