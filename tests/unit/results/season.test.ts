import fc from 'fast-check';
import { expect, it } from 'vitest';
import { seriesById } from '../../../src/contests';
import { unpack } from '../../../src/intake/unpack';
import { addDays } from '../../../src/radio/time';
import { resultsOf } from '../../../src/results/results';
import { type EdiHeader, ediText, type MailParts, mailboxText } from './log-texts';
import { attentionFor, fileOf, seasonFrom } from './logs';

const STATIONS = [
  'HB9QAA JN47FB SZ',
  'HB9QBF JN37MD BE',
  'HB9QTI JN46GN TI',
  'HB9QMP JN36QF VS',
  'HB9QZH JN47GI ZH',
  'HB9QLW JN47AJ AG',
];
const DAYS = seriesById('swac-2').days(2026);

const callOf = (station: string) => station.split(' ')[0] ?? '';

/** One station's log of one month, as it should have been sent. */
interface Log {
  station: string;
  day: string;
  qsos: string[];
}

/** Everybody works everybody, from 18:10 UTC, which is inside the session in summer and in winter. */
function logsOn(day: string): Log[] {
  const logs = STATIONS.map((station): Log => ({ station, day, qsos: [] }));
  let minute = 10;
  for (const [index, a] of logs.entries()) {
    for (const b of logs.slice(index + 1)) {
      const [sent, received] = [a.qsos.length + 1, b.qsos.length + 1];
      a.qsos.push(`18${minute} ${b.station} ${sent}/${received}`);
      b.qsos.push(`18${minute} ${a.station} ${received}/${sent}`);
      minute += 3;
    }
  }
  return logs;
}

const textOf = ({ station, day, qsos }: Log, header?: EdiHeader) =>
  ediText(station, qsos, { day: day.replaceAll('-', ''), PSect: '2HB LP', ...header });

const sent = (log: Log, daysLater: number, text = textOf(log), others = {}): MailParts => ({
  received: `${addDays(log.day, daysLater)}T08:00Z`,
  attached: { [`${callOf(log.station)}.edi`]: text, ...others },
});

const withQsos = (log: Log, change: (qso: string) => string) => textOf({ ...log, qsos: log.qsos.map(change) });
const shortened = (log: Log) => textOf({ ...log, qsos: log.qsos.slice(0, 3) });
const miscopied = (log: Log) => withQsos(log, (qso) => qso.replace(/JN(\d\d)../, 'JN$1XX'));

type Mishap = (log: Log) => MailParts[];

/** These give the right result by themselves, and the manager hears nothing. */
const HARMLESS: Record<string, Mishap> = {
  correction: (log) => [sent(log, 1, miscopied(log)), sent(log, 2)],
  logo: (log) => [sent(log, 1, textOf(log), { 'image001.png': '\x89PNG\0' })],
  chat: (log) => [sent(log, 1), { ...sent(log, 2), attached: {} }],
  twice: (log) => [sent(log, 1), sent(log, 2)],
  reply: (log) => [sent(log, 1), { ...sent(log, 2), attached: {}, text: shortened(log).replace(/^/gm, '> ') }],
};

/** These give the right result, and the manager is told. */
const RESOLVED: Record<string, Mishap> = {
  'leftover category': (log) => [
    sent(log, 1),
    sent(log, 8, textOf({ ...log, day: addDays(log.day, 7) }, { PBand: '432 MHz' })),
  ],
  'empty resend': (log) => [sent(log, 1), sent(log, 2, textOf({ ...log, qsos: [] }))],
  'last month’s file': (log) => [sent(log, 1), sent(log, 30)],
  'call typo': (log) => [sent(log, 1, textOf(log, { PCall: `${callOf(log.station)}X` })), sent(log, 2)],
  'record count': (log) => [sent(log, 1, textOf(log).replace('QSORecords;5', 'QSORecords;8'))],
};

/** These need the manager. */
const OPEN: Record<string, Mishap> = {
  'shorter resend': (log) => [sent(log, 1), sent(log, 2, shortened(log))],
  'other site': (log) => [sent(log, 1), sent(log, 2, textOf(log, { PWWLo: 'JN47AA' }))],
  'old file again': (log) => [sent(log, 1, miscopied(log)), sent(log, 2), sent(log, 3, miscopied(log))],
  'local time': (log) => [
    sent(
      log,
      1,
      withQsos(log, (qso) => qso.replace(/^18/, '20')),
    ),
  ],
  'wrong day': (log) => [sent(log, 2, textOf({ ...log, day: addDays(log.day, 1) }))],
  'wrong year': (log) => [sent(log, 1, textOf({ ...log, day: log.day.replace('2026', '2025') }))],
  late: (log) => [sent(log, 20)],
  'power left out': (log) => [sent(log, 1, textOf(log, { PSect: '2HB' }))],
};

const MISHAPS = { ...HARMLESS, ...RESOLVED, ...OPEN };

async function outcomeOf(mails: MailParts[]) {
  const { files } = await unpack(fileOf('inbox', mailboxText(mails)));
  const rows = resultsOf(seasonFrom(files).nights).sessions.flatMap(({ date, power, rows }) =>
    rows.map(({ call, score }) => [`${date} ${call}`, `${power} ${score}`] as const),
  );
  return { scores: new Map(rows), attention: attentionFor(files) };
}

const clean = await outcomeOf(DAYS.flatMap(logsOn).map((log) => sent(log, 1)));

it('a clean season has an empty list', () => {
  expect([clean.scores.size, clean.attention]).toEqual([12 * STATIONS.length, []]);
});

it('in a season with a mishap every month, each is resolved rightly or on the list', async () => {
  const kinds = fc.shuffledSubarray(Object.keys(MISHAPS), { minLength: 12, maxLength: 12 });
  const victims = fc.array(fc.constantFrom(...STATIONS), { minLength: 12, maxLength: 12 });
  const property = fc.asyncProperty(kinds, victims, async (kinds, victims) => {
    const months = DAYS.map((day, month) => {
      const kind = kinds[month] ?? '';
      const logs = logsOn(day);
      const mails = logs.flatMap((log) => (log.station === victims[month] && MISHAPS[kind]?.(log)) || sent(log, 1));
      return { day, kind, call: callOf(victims[month] ?? ''), mails };
    });
    const mails = months.flatMap((month) => month.mails);
    const { scores, attention } = await outcomeOf(mails);
    const mailOf = (path: string) => mails[Number(path.split('/')[1]) - 1];
    for (const { day, kind, call, mails } of months) {
      const items = attention.filter(({ files }) => files.some((file) => mails.some((mail) => mail === mailOf(file))));
      expect(items.length > 0, kind).toBe(!(kind in HARMLESS));
      expect(
        items.filter((item) => !item.call.startsWith(call)),
        kind,
      ).toEqual([]);
      // A log that leaves QSOs out costs its partners these QSOs, until the manager decides.
      const others = kind === 'shorter resend' ? [] : STATIONS.map(callOf);
      for (const unharmed of others.filter((other) => other !== call || !(kind in OPEN)))
        expect(scores.get(`${day} ${unharmed}`), kind).toBe(clean.scores.get(`${day} ${unharmed}`));
    }
  });
  await fc.assert(property, { seed: 14, numRuns: 12, endOnFailure: true });
}, 120_000);
