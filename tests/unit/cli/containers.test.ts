import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { BERN, edi, mailWith, THREE_QSOS } from '../../support/sample-logs';
import { commandInFolder } from './command';

const [FIRST, SECOND] = [edi(THREE_QSOS), edi([BERN], { PCall: 'HB9ABC' })];

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)])));

const part = (name, text) =>
  `--part\nContent-Type: text/plain\nContent-Disposition: attachment; filename="${name}"\n\n${text}\n`;

const plainMail = (...parts) =>
  `From: hb9xyz@example.org\nContent-Type: multipart/mixed; boundary=part\n\n${parts.join('')}--part--\n`;

const { hilltop } = commandInFolder({
  'logs.zip': zipOf({ 'a.edi': FIRST, 'b.edi': SECOND }),
  'plain.eml': plainMail(part('a.edi', FIRST), part('b.edi', SECOND)),
  'inbox.mbox': [FIRST, SECOND].map((text) => `From x\nFrom: hb9xyz@example.org\n\n${text}\n`).join(''),
  'nested.zip': zipOf({ 'mail.eml': mailWith({ 'a.edi': FIRST }), 'b.edi': SECOND }),
  'one.zip': zipOf({ 'a.edi': FIRST, 'summit.jpg': 'JFIF' }),
  'photos.zip': zipOf({ 'summit.jpg': 'JFIF' }),
  'cut.zip': zipOf({ 'a.edi': FIRST }).subarray(0, 100),
  'pasted.eml': `From: hb9xyz@example.org\nSubject: Log\n\n${FIRST}`,
});

const jsonOf = (...args) => JSON.parse(hilltop(...args, '--json').stdout);
const logsOf = ({ entries }) => entries.map(({ files, call, score }) => ({ files, call, score }));

describe('files that hold logs', () => {
  it.each(['logs.zip', 'plain.eml', 'inbox.mbox', 'nested.zip'])(
    'check and results find the same two logs in %s',
    (name) => {
      const checked = logsOf(jsonOf('check', name));
      expect(checked.map(({ call }) => call)).toEqual(['HB9XYZ/P', 'HB9ABC']);
      expect(checked).toEqual(logsOf(jsonOf('results', name)));
    },
  );

  it('convert takes the one log in a zip, and does not choose among several', () => {
    expect(hilltop('convert', 'one.zip', '--to', 'edi')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('CToSc=1161'),
    });
    expect(hilltop('convert', 'logs.zip', '--to', 'edi')).toMatchObject({ status: 2, stdout: '' });
  });

  it('names a zip that is damaged or holds no log', () => {
    expect(jsonOf('check', 'cut.zip', 'photos.zip').refused).toMatchObject([
      { file: 'cut.zip', code: 'file-not-unpacked' },
      { file: 'photos.zip', code: 'file-no-log' },
    ]);
  });

  it('counts the lines of a pasted log from the top of its mail', () => {
    const [{ files, qsos }] = jsonOf('check', 'pasted.eml').entries;
    expect([files, qsos[0].line]).toEqual([
      ['pasted.eml'],
      4 + FIRST.split('\n').findIndex((line) => line.startsWith('27')),
    ]);
  });
});
