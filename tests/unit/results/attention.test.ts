import { describe, expect, it } from 'vitest';
import { fileKeyOf, inDownloadOrder, type ReceivedFile } from '../../../src/intake/files';
import { unpack } from '../../../src/intake/unpack';
import { fixAction, fixesOffered, undoActions } from '../../../src/results/actions';
import { attentionText } from '../../../src/results/attention/item';
import { fileDecisionsId, type Policy } from '../../../src/results/decisions';
import { qsoDifferences } from '../../../src/results/differences';
import { entrantReport } from '../../../src/results/entrant-report';
import { reportText } from '../../../src/results/publish/messages';
import { resultsOf } from '../../../src/results/results';
import { isListed } from '../../../src/results/season';
import { type EdiHeader, ediText, type MailParts, mailboxText } from './log-texts';
import {
  attentionFor,
  cabrillo,
  edi,
  english,
  entrantsFrom,
  fileOf,
  firstEntrant,
  listed,
  matchesOf,
  policyWith,
  seasonFrom,
} from './logs';

const RIGI = 'HB9QAA JN47FB SZ';
const CHASSERAL = 'HB9QBB JN37MD BE';
const GOTTHARD = 'HB9QTI JN46GN TI';
const QSOS = [`1900 ${CHASSERAL}`, '1910 DL1QCC JN48OM', `2120 ${GOTTHARD}`];
const LOG = edi(RIGI, QSOS);
const TEXT = ediText(RIGI, QSOS);
const FIELD_DAY = { TName: 'Field Day', PSect: 'SINGLE' };

const partners = (header?: EdiHeader) => [
  edi(CHASSERAL, [`1900 ${RIGI}`], header),
  edi(GOTTHARD, [`2120 ${RIGI}`], header),
];

const mailed = (file: ReceivedFile, day: number): ReceivedFile => ({ ...file, receivedAt: Date.UTC(2021, 2, day) });

const filesIn = async (...mails: MailParts[]) => (await unpack(fileOf('inbox', mailboxText(mails)))).files;

const validQsos = (files: ReceivedFile[], policy?: Partial<Policy>) =>
  entrantsFrom(files, policy).map(({ card }) => card.totals.validQsos);

/** The decisions after a tap on an action of the first item. */
const settled = (files: ReceivedFile[], action = 0): Partial<Policy> => ({
  decisions: attentionFor(files)[0]?.actions[action]?.changes,
});

describe('which file counts', () => {
  it('band and date overrule a category that contradicts both, in every contest with several series', () => {
    const files = [LOG, edi(RIGI, QSOS, { day: '20210309', PBand: '432 MHz' })];
    expect(entrantsFrom(files).map(({ key }) => key)).toEqual(['2021-03-02 swac-2 HB9QAA', '2021-03-09 swac-3 HB9QAA']);
    expect(listed(files)).toEqual(['HB9QAA category-overruled']);
    const phone = cabrillo('SAC-CW', 'DL1QCC', ['14210 PH 2024-10-12 1300 DL1QCC 59 1 SM5QAA 59 1']);
    expect(firstEntrant([phone]).entry).toMatchObject({ series: 'sac-ssb', day: '2024-10-12' });
  });

  it('a wrong band alone overrules nothing, and costs the partners nothing', () => {
    const files = [edi(RIGI, QSOS, { PBand: '432 MHz' }), ...partners()];
    expect(listed(files)).toContain('HB9QAA category-contradicts-qsos');
    expect(validQsos(files)).toEqual([0, 1, 1]);
  });

  it.each([
    ['with marks', `Thanks.\n\n${ediText(RIGI, QSOS.slice(1)).replace(/^/gm, '> ')}`],
    ['as GMX does', `Danke.\n\nGesendet: Mittwoch\nVon: HB9QAA\nAn: Manager\n\n${ediText(RIGI, QSOS.slice(1))}`],
    ['below "wrote:"', `Thanks.\n\nOn Wednesday, HB9QAA wrote:\n\n${ediText(RIGI, QSOS.slice(1))}`],
    ['as Outlook does', `Thanks.\n\nVon: HB9QAA\nGesendet: Mittwoch\n\n${ediText(RIGI, QSOS.slice(1))}`],
  ])('a reply that quotes a log %s is no submission', async (_, text) => {
    const reply = { received: '2021-03-20', subject: 'Re: Log', text };
    const files = await filesIn({ received: '2021-03-03', text: TEXT }, reply);
    expect([validQsos(files), listed(files), seasonFrom(files).unused]).toEqual([[3], [], []]);

    const alone = await filesIn({ ...reply, received: '2021-03-04' });
    expect([validQsos(alone), listed(alone), validQsos(alone, settled(alone))]).toEqual([
      [],
      ['HB9QAA only-quoted'],
      [2],
    ]);
  });

  it('a log above a quoted one counts, and so does a forwarded one', async () => {
    const quoted = ediText(RIGI, QSOS.slice(1)).replace(/^/gm, '> ');
    const above = await filesIn({ received: '2021-03-03', subject: 'Re: Log', text: `${TEXT}\n${quoted}` });
    expect(firstEntrant(above).log.qsos).toHaveLength(3);
    expect(validQsos(await filesIn({ received: '2021-03-03', subject: 'Fwd: Log', text: quoted }))).toEqual([2]);
  });

  it('a log below a quoted question counts', async () => {
    const text = `On Wednesday, HB9XX wrote:\n\n> Where is your log?\n\n${TEXT}`;
    expect(validQsos(await filesIn({ received: '2021-03-03', subject: 'Re: Log', text }))).toEqual([3]);
  });

  it('finds a log in a mail that has only HTML, and tells a quoted one', async () => {
    const inHtml = async (html: string) =>
      (await unpack(fileOf('log.eml', `From: a@example.org\nContent-Type: text/html\n\n${html}`))).files;
    const lines = TEXT.replaceAll('\r\n', '<br>\n');
    expect(validQsos(await inHtml(`<p>Hello&nbsp;all</p><div>${lines}</div>`))).toEqual([3]);
    expect(validQsos(await inHtml(`<p>Hello</p><pre>${TEXT}</pre>`))).toEqual([3]);
    expect(listed(await inHtml(`Thanks<blockquote>${lines}</blockquote>`))).toEqual(['HB9QAA only-quoted']);
  });

  it('orders downloads by their numbers, and leaves other files in place', () => {
    const names = ['a (10).edi', 'b.edi', 'a (2).edi', 'a.edi', 'c(1).zip/x', 'c.zip/x', 'd-2.edi', 'd.edi'];
    expect(inDownloadOrder(names, String).join()).toBe(
      'a.edi,b.edi,a (2).edi,a (10).edi,c.zip/x,c(1).zip/x,d.edi,d-2.edi',
    );
  });

  it('the same mailbox under another name changes nothing', () => {
    const [first, second] = [mailed(edi(RIGI, QSOS.slice(1)), 3), mailed(LOG, 4)];
    const again = [first, second].map((file) => ({ ...file, name: `copy/${file.name}` }));
    expect(firstEntrant([first, second, ...again]).versions).toHaveLength(2);
  });

  it('the manager can join one file per band', () => {
    const on = (khz: number, clock: string) =>
      cabrillo('SAC-CW', 'DL1QCC', [`${khz} CW 2009-09-19 ${clock} DL1QCC 599 1 SM5QAA 599 1`]);
    const files = [on(14010, '1300'), on(7010, '1800')];
    expect(listed(files)).toEqual(['DL1QCC replacement-drops-qsos']);
    expect(validQsos(files, settled(files, 1))).toEqual([2]);
  });

  it('the manager can choose or join versions, and is told of a file that comes later', () => {
    const files = [edi(RIGI, QSOS.slice(0, 2)), edi(RIGI, QSOS.slice(1))];
    const calls = (policy?: Partial<Policy>) => firstEntrant(files, policy).log.qsos.map(({ call }) => call);
    expect(calls(settled(files, 0))).toEqual(['HB9QBB', 'DL1QCC']);
    expect(calls(settled(files, 1))).toEqual(['HB9QBB', 'DL1QCC', 'HB9QTI']);
    expect(listed(files, settled(files))).toEqual([]);
    expect(listed([...files, LOG], settled(files))).toEqual(['HB9QAA new-since-choice']);
  });

  it('the manager can move a single file', () => {
    const other = edi(RIGI, ['1930 F4QDD JN38AA']);
    const decisions = { [fileDecisionsId(other)]: { move: { series: 'distance', day: '2021-03-02' } } };
    expect(
      entrantsFrom([LOG, other], { decisions }).map(({ entry, source }) => [entry.series, fileKeyOf(source)]),
    ).toEqual([
      ['distance', fileKeyOf(other)],
      ['swac-2', fileKeyOf(LOG)],
    ]);
  });

  it('tells a changed QSO from a dropped and an added one', () => {
    const later = edi(RIGI, ['1900 HB9QBD JN37MD BE', '1930 F4QDD JN38AA', QSOS[2] ?? '']);
    expect(qsoDifferences(firstEntrant([LOG]).log.qsos, firstEntrant([later]).log.qsos)).toMatchObject({
      dropped: [{ call: 'DL1QCC' }],
      added: [{ call: 'F4QDD' }],
      changed: [[{ call: 'HB9QBB' }, { call: 'HB9QBD' }]],
    });
  });
});

describe('the list', () => {
  const miscopied = edi(RIGI, ['1900 HB9QBD JN37ME BE', ...QSOS.slice(1)]);
  const localTime = edi(RIGI, [`2000 ${CHASSERAL}`, '2010 DL1QCC JN48OM', `2220 ${GOTTHARD}`]);

  it.each([
    ['a corrected QSO', [miscopied, LOG]],
    ['a corrected clock', [localTime, LOG]],
    ['a duplicate taken out', [edi(RIGI, [...QSOS, `2130 ${GOTTHARD}`]), LOG]],
    ['a canton added to the header', [edi('HB9QAA JN47FB', QSOS, { PSect: '2HB HP' }), LOG]],
    ['a log after an empty one', [edi(RIGI, []), LOG]],
    ['the same log twice in time', [mailed(LOG, 3), mailed(LOG, 4)]],
    ['a logo saved with the logs', [LOG, fileOf('image001.png', '\x89PNG\0')]],
    ['the same QSOs without the own call', [LOG, edi(RIGI, QSOS, { PCall: '' })]],
    ['a checklog', [edi(RIGI, QSOS, { PSect: '2HB CHECKLOG' })]],
    ['a QSO a minute late', [edi(RIGI, [...QSOS, '2201 F4QDD JN38AA'])]],
  ])('is empty after %s', (_, files) => {
    expect([listed(files), seasonFrom(files).unused.filter(isListed)]).toEqual([[], []]);
  });

  it.each([
    ['replacement-drops-qsos', [LOG, edi(RIGI, QSOS.slice(1))]],
    ['replacement-changes-station', [LOG, edi('HB9QAA JN47GB SZ', QSOS)]],
    ['replacement-changes-station', [edi('HB9QAA/P JN47FB SZ', QSOS), LOG]],
    ['empty-log-ignored', [LOG, edi(RIGI, [])]],
    ['old-file-counts', [mailed(miscopied, 3), mailed(LOG, 4), mailed(miscopied, 5)]],
    ['old-file-again', [mailed(LOG, 3), mailed(LOG, 30)]],
    ['old-file-again', [mailed(LOG, 3), { ...mailed(LOG, 9), receivedAt: Date.UTC(2021, 2, 9, 22) }]],
    ['came-late', [mailed(LOG, 30)]],
    ['came-late', [mailed(miscopied, 3), mailed(LOG, 30)]],
    ['date-wrong', [edi(RIGI, QSOS, { day: '20210303' })]],
    ['date-wrong', [edi(RIGI, QSOS, { day: '20200302' })]],
    ['date-unscheduled', [edi(RIGI, QSOS, { day: '20210313' })]],
    ['times-outside-session', [edi(RIGI, [`0300 ${CHASSERAL}`, '0800 DL1QCC JN48OM', `1300 ${GOTTHARD}`])]],
    ['category-against-call', [edi(RIGI, QSOS, { PSect: '2EC' })]],
    ['record-count', [fileOf('cut.edi', TEXT.replace('QSORecords;3', 'QSORecords;9'))]],
    ['no-swiss-qso', [edi('DL2QDD JN48OM', ['1900 F4QDD JN38AA'])]],
    ['no-entrant', [edi(RIGI, QSOS, { PCall: '' })]],
  ])('has %s', (code, files) => {
    expect(attentionFor(files).map(({ finding }) => finding.code)).toEqual([code]);
  });

  it('has a log sent as a document, but no logo or invoice', async () => {
    const attached = { 'logo.png': '\x89PNG\0', 'invoice.pdf': '%PDF-1.4', 'HB9QAA.pdf': '%PDF-1.4' };
    const files = await filesIn({ received: '2021-03-03', attached });
    expect(attentionFor(files).map((item) => item.files)).toEqual([['inbox/1/HB9QAA.pdf']]);
    expect(seasonFrom(files).unused).toHaveLength(1);
  });

  it.each(['winmail.dat', 'files.7z', 'HB9QAA.edi.gz', 'Log March.jpg'])(
    'has %s, which may hold a log',
    async (name) => {
      const files = await filesIn({ received: '2021-03-03', attached: { [name]: '\0\0\0' } });
      expect(attentionFor(files).map((item) => item.files)).toEqual([[`inbox/1/${name}`]]);
    },
  );

  it('has a damaged log beside a good one, but not its printout', async () => {
    const attached = { 'a.edi': TEXT, 'HB9QAA.pdf': '%PDF-1.4', 'b.edi': '\0\0' };
    const files = await filesIn({ received: '2021-03-03', attached });
    expect(attentionFor(files).map((item) => item.files)).toEqual([['inbox/1/b.edi']]);
  });

  it('offers the version with the best score, and names the QSOs that are dropped', () => {
    const files = [LOG, edi(RIGI, QSOS, { day: '20210303' }), edi(RIGI, QSOS.slice(1))];
    expect(attentionFor(files)[0]?.finding.values.calls).toBe('HB9QBB');
    expect(validQsos(files, settled(files))).toEqual([3]);
  });

  it.each([
    ['header-disputed', edi('HB9QAS JN47FB SZ', QSOS)],
    ['header-disputed', edi('HB9QAA JN47FC SZ', QSOS)],
    ['category-against-call', edi(RIGI, QSOS, { PSect: '2EC HP' })],
    ['category-contradicts-qsos', edi(RIGI, QSOS, { PBand: '432 MHz' })],
  ])('settles %s with a fix that the report names and that can be undone', (code, log) => {
    const files = [log, ...partners()];
    const policy = policyWith(settled(files));
    const entrant = firstEntrant(files, policy);
    const right = firstEntrant([LOG, ...partners()]);
    expect([attentionFor(files)[0]?.finding.code, listed(files, policy)]).toEqual([code, []]);
    expect([entrant.key, entrant.entry.category, entrant.card.score]).toEqual([right.key, '2HB', right.card.score]);
    expect(entrantReport(entrant).changes).toHaveLength(1);
    expect(listed(files, { decisions: undoActions(entrant, policy)[0]?.changes })).toEqual(listed(files));
  });

  describe('with serials', () => {
    const WORKED = [CHASSERAL, GOTTHARD, 'HB9QMP JN36QF VS'];
    const others = WORKED.map((station, index) => edi(station, [`19${index}0 ${RIGI} 7/${index + 1}`]));
    const loggedAt = (clocks: string[], header?: EdiHeader) => [
      edi(
        RIGI,
        WORKED.map((station, index) => `${clocks[index]} ${station} ${index + 1}/7`),
        header,
      ),
      ...others,
    ];

    it('has a log that is dated on the session of another month', () => {
      const files = loggedAt(['1900', '1910', '1920'], { day: '20210202' });
      expect(listed(files)).toEqual(['HB9QAA belongs-elsewhere']);
      expect(seasonFrom(files, settled(files)).nights.map(({ day }) => day)).toEqual(['2021-03-02']);
    });

    it('has a clock that is half an hour off, which costs the partners nothing', () => {
      const files = loggedAt(['1930', '1941', '1950']);
      expect([listed(files), validQsos(files)]).toEqual([['HB9QAA clock-off'], [0, 1, 1, 1]]);
    });

    it.each([[['0900', '1910', '1920']], [['1900', '1910', '2320']]])(
      'has no dispute where a mistyped hour lies outside the session: %s',
      (clocks) => expect([listed(loggedAt(clocks)), validQsos(loggedAt(clocks))]).toEqual([[], [2, 1, 1, 1]]),
    );
  });

  it('has the copy of a log, under the call that the partners do not know', () => {
    const files = [LOG, edi('HB9QAS JN47FB SZ', QSOS), ...partners()];
    expect([listed(files), listed(files, settled(files))]).toEqual([['HB9QAS logs-alike'], []]);
  });

  it('has a year that is split between power classes, until one is chosen', () => {
    const files = [
      edi(RIGI, QSOS, { PSect: '2HB LP' }),
      edi(RIGI, QSOS.slice(0, 2), { day: '20210406', PSect: '2HB' }),
    ];
    expect([listed(files), listed(files, settled(files))]).toEqual([['HB9QAA power-class-split'], []]);
    expect(resultsOf(seasonFrom(files, settled(files)).nights).annual).toMatchObject([{ power: 'LP' }]);
  });

  it.each([
    ['in another contest', edi(RIGI, QSOS, FIELD_DAY), undefined],
    ['in the wrong year', edi(RIGI, QSOS, { ...FIELD_DAY, day: '20200302' }), FIELD_DAY],
  ])('has a log %s, and moves it to its partners', (_, stray, header) => {
    const files = [stray, ...partners(header)];
    expect(listed(files)).toEqual(['HB9QAA belongs-elsewhere']);
    expect(matchesOf(files, settled(files))).toEqual(['confirmed unique confirmed', 'confirmed', 'confirmed']);
  });

  it('says where a session or a prize rests on the log, and gives no prize for 0 points', () => {
    const [item] = attentionFor([LOG, edi(RIGI, QSOS.slice(1))]);
    expect(item && attentionText(item, english)).toMatch(/The session has no other log. A prize depends on this log.$/);
    const empty = [edi(RIGI, [], { day: '20240305' })];
    const prizes = resultsOf(seasonFrom(empty).nights).annual.flatMap(({ rows }) => rows.map(({ prize }) => prize));
    expect([prizes.filter(Boolean), listed(empty).length]).toEqual([[], 1]);
  });

  it('keeps an item dismissed under another path, but not for another file', () => {
    const files = [LOG, edi(RIGI, QSOS.slice(1))];
    const decisions = { [attentionFor(files)[0]?.id ?? '']: { isDismissed: true } };
    const renamed = files.map((file) => ({ ...file, name: `march/${file.name}` }));
    expect(listed(renamed, { decisions })).toEqual([]);
    expect(listed([...files, edi(RIGI, QSOS.slice(2))], { decisions })).toHaveLength(1);
  });

  describe('a fix', () => {
    const files = [localTime, ...partners()];

    it('settles the item, is named in the report and can be undone', () => {
      const policy = policyWith(settled(files));
      expect([validQsos(files)[0], validQsos(files, policy)[0], listed(files, policy)]).toEqual([2, 3, []]);
      const entrant = firstEntrant(files, policy);
      expect(reportText(entrantReport(entrant), english)).toMatch(/Changes by the contest manager\n- .*1 h earlier/);
      expect(validQsos(files, { decisions: undoActions(entrant, policy)[0]?.changes })[0]).toBe(2);
    });

    it('is not applied to a log that the entrant has corrected', () => {
      expect(firstEntrant([...files, LOG], settled(files))).toMatchObject({ fixes: [], crossCheck: { hoursAhead: 0 } });
    });

    it('is applied to another version with the same fault', () => {
      const lacking = ['1900 HB9QZZ JN47GI'];
      const entrant = firstEntrant([edi(RIGI, lacking)]);
      const [action] = fixesOffered(entrant, entrant).map((fix) => fixAction(entrant, fix, policyWith()));
      const resent = firstEntrant([edi(RIGI, [...lacking, ...QSOS])], { decisions: action?.changes });
      expect(resent.log.qsos[0]?.received.canton).toBe('ZH');
    });
  });
});

describe('a contest without a schedule', () => {
  const on = (day: string) => partners({ ...FIELD_DAY, day });

  it('is dated by its own day, or by the first of two', () => {
    const dayOf = (files: ReceivedFile[]) => seasonFrom(files).nights.map(({ day }) => day);
    expect(dayOf(on('20260118'))).toEqual(['2026-01-18']);
    expect(dayOf([...on('20260118'), ...on('20260118'), ...on('20260117')])).toEqual(['2026-01-17']);
  });

  it('keeps the decisions that were stored under the Saturday', () => {
    const decisions = { '2026-01-17 distance HB9QBB 144 MHz': { isCheckLog: true } };
    expect(firstEntrant(on('20260118'), { decisions }).entry.isCheckLog).toBe(true);
  });
});
