import { strToU8, Zip, ZipPassThrough, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import type { ReceivedFile } from '../../../src/intake/files';
import { MAX_UNPACKED_BYTES, unpack } from '../../../src/intake/unpack';
import type { Policy } from '../../../src/results/decisions';
import { standingOf } from '../../../src/results/season';
import { edi, fileOf, firstEntrant, matchesOf, seasonFrom } from './logs';

const RIGI = 'HB9QAA JN47FB SZ';
const QSOS = ['1900 HB9QBB JN37MD BE', '1910 DL1QCC JN48OM', '1920 HB9QTI JN46GN TI'];
const LOG = edi(RIGI, QSOS);

function mail(headers: string[], attachment: ReceivedFile): string {
  return [
    'From: Sender <hb9qaa@example.org>',
    ...headers,
    'Content-Type: multipart/mixed; boundary=cut',
    '',
    '--cut',
    'Content-Type: text/plain',
    '',
    'From the Rigi, 73',
    '--cut',
    `Content-Disposition: attachment; filename="${attachment.name}"`,
    'Content-Type: application/octet-stream',
    'Content-Transfer-Encoding: base64',
    '',
    Buffer.from(attachment.bytes).toString('base64'),
    '--cut--',
    '',
  ].join('\r\n');
}

const zipOf = (name: string, ...files: ReceivedFile[]): ReceivedFile => ({
  name,
  bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 1 }),
});

const rejectionOf = async (file: ReceivedFile) => (await unpack(file)).rejected.map(({ finding }) => finding.code);

describe('unpacking', () => {
  it('finds a log in a zip in a mail in a zip, with the mail’s date and sender', async () => {
    const letter = fileOf('saved', mail(['Date: Wed, 3 Mar 2021 08:00:00 +0100'], zipOf('log.zip', LOG)));
    expect((await unpack(zipOf('march.zip', letter, fileOf('__MACOSX/._saved', 'x')))).files).toEqual([
      {
        name: `march.zip/saved/log.zip/${LOG.name}`,
        bytes: LOG.bytes,
        receivedAt: Date.parse('2021-03-03T07:00:00Z'),
        sender: 'hb9qaa@example.org',
        mail: 'march.zip/saved',
      },
    ]);
  });

  it('believes the receiving server rather than the sender’s clock', async () => {
    const headers = [
      'Received: by mx.example.org;\r\n Fri, 12 Mar 2021 10:00:00 +0000',
      'Date: 3 Mar 2021 08:00 +0000',
    ];
    const { files } = await unpack(fileOf('a.eml', mail(headers, LOG)));
    expect(files[0]?.receivedAt).toBe(Date.parse('2021-03-12T10:00:00Z'));
  });

  it('splits a mailbox, takes a log pasted into a mail, and lists a mail without one', async () => {
    const plain = (text: string) => `From: a@example.org\nSubject: SwAC\n\n${text}\n`;
    const mails = [mail([], LOG), plain('Sorry, no log'), plain(new TextDecoder().decode(LOG.bytes))];
    const { files, rejected } = await unpack(
      fileOf('inbox', mails.map((text) => `From - Wed Mar 3\n${text}\n`).join('')),
    );
    expect(files.map(({ name }) => name)).toEqual([`inbox/1/${LOG.name}`, 'inbox/3/text']);
    expect(rejected).toMatchObject([{ file: 'inbox/2', finding: { code: 'mail-without-log' } }]);
    expect(firstEntrant(files.slice(1)).card.totals.validQsos).toBe(3);
  });

  it('finds a zip in a zip that states no sizes up front, as mail services write them', async () => {
    const chunks: Uint8Array[] = [];
    const streamed = new Zip((_, chunk) => chunks.push(chunk));
    const member = new ZipPassThrough('inner.zip');
    streamed.add(member);
    member.push(zipOf('', LOG, fileOf('second.edi', 'text')).bytes, true);
    streamed.end();
    const { files } = await unpack({ name: 'all.zip', bytes: Buffer.concat(chunks) });
    expect(files.map(({ name }) => name)).toEqual([`all.zip/inner.zip/${LOG.name}`, 'all.zip/inner.zip/second.edi']);
    expect(files[0]?.bytes).toEqual(LOG.bytes);
  });

  it('leaves a Word file whole', async () => {
    const letter = zipOf('letter.docx', fileOf('[Content_Types].xml', '<a/>'), fileOf('word/document.xml', '<a/>'));
    expect(seasonFrom((await unpack(letter)).files).unused).toMatchObject([
      { file: 'letter.docx', finding: { code: 'file-not-text' } },
    ]);
  });

  it('refuses a zip that is cut short', async () => {
    expect(await rejectionOf({ name: 'cut.zip', bytes: zipOf('', LOG).bytes.subarray(0, 120) })).toEqual([
      'zip-damaged',
    ]);
  });

  it('refuses a zip that unpacks past the limit in all, whatever sizes it states', async () => {
    const part = zipSync({ part: new Uint8Array(MAX_UNPACKED_BYTES / 20) }, { level: 1 });
    const parts = Array.from({ length: 21 }, (_, index) => ({ name: `${index}.zip`, bytes: part }));
    expect(await rejectionOf(zipOf('nested.zip', LOG, ...parts))).toEqual(['unpacks-too-large']);

    const lying = zipSync({ log: strToU8('x'.repeat(100_000)) });
    const view = new DataView(lying.buffer);
    for (let at = 0; at < lying.length - 4; at++)
      if (view.getUint32(at, true) === 100_000) view.setUint32(at, 10, true);
    expect(await rejectionOf({ name: 'lying.zip', bytes: lying })).toEqual(['zip-damaged']);
  }, 60_000);
});

describe('of the logs of one station', () => {
  const version = (qsos: number, received?: string): ReceivedFile => ({
    ...edi(RIGI, QSOS.slice(0, qsos)),
    name: `with ${qsos}`,
    receivedAt: received ? Date.parse(received) : undefined,
  });
  const outcome = (files: ReceivedFile[], policy?: Partial<Policy>) => {
    const entrant = firstEntrant(files, policy);
    const unused = seasonFrom(files, policy).unused.map(({ file, finding }) => `${file} ${finding.code}`);
    return [`${entrant.files} ${standingOf(entrant)}`, ...unused];
  };
  const [lastMinute, firstLate] = ['2021-03-09T22:59Z', '2021-03-09T23:00Z'];

  it('the last received in time counts', () => {
    expect(outcome([version(2, lastMinute), version(3, firstLate), version(1, '2021-03-03T08:00Z')])).toEqual([
      'with 2 ranked',
      'with 3 came-late',
      'with 1 replaced',
    ]);
  });

  it('a bare file is in time, and the later of two counts', () => {
    expect(outcome([version(1), version(2), version(3, lastMinute)])[0]).toBe('with 2 ranked');
  });

  it('a late one is ranked only once the manager accepts it', () => {
    const late = [version(3, firstLate)];
    expect(outcome(late)).toEqual(['with 3 late']);
    const decisions = { [firstEntrant(late).key]: { acceptsLate: true } };
    expect(outcome([version(1, lastMinute), ...late], { decisions })).toEqual(['with 3 ranked', 'with 1 replaced']);
  });

  it('the bands of a microwave entry are joined, and a band sent again replaces only itself', () => {
    const on = (PBand: string, qsos: number) => ({
      ...edi(RIGI, QSOS.slice(0, qsos), { day: '20210323', PSect: '5HB', PBand }),
      name: `${PBand} ${qsos}`,
    });
    const files = [on('10 GHz', 1), on('2,3 GHz', 1), on('10 GHz', 2)];
    expect(outcome(files)).toEqual(['2,3 GHz 1,10 GHz 2 ranked', '10 GHz 1 replaced']);
    expect(firstEntrant(files).card.totals.validQsos).toBe(3);
  });
});

describe('sorting', () => {
  it('lists what is no log or nobody’s log, and goes on', () => {
    const { nights, unused } = seasonFrom([fileOf('photo.jpg', 'JFIF'), edi(RIGI, QSOS, { PCall: '' }), LOG]);
    expect(unused.map(({ file }) => file)).toEqual(['photo.jpg', LOG.name]);
    expect(nights).toHaveLength(1);
  });

  it('lets the logs of a contest without a schedule meet across midnight', () => {
    const on = (day: string) => ({ day, TName: 'Field Day', PSect: 'SINGLE' });
    const logs = [
      edi(RIGI, ['2358 HB9QBB JN37MD'], on('20210303')),
      edi('HB9QBB JN37MD', [`0001 ${RIGI}`], on('20210304')),
    ];
    expect(matchesOf(logs)).toEqual(['confirmed', 'confirmed']);
  });
});
