import { describe, expect, it } from 'vitest';
import type { ReceivedFile } from '../../../src/intake/files';
import { undoActions } from '../../../src/results/actions';
import { attentionText } from '../../../src/results/attention/item';
import type { Policy } from '../../../src/results/decisions';
import { entrantReport } from '../../../src/results/entrant-report';
import { confirmationMail, receiptFor, reportText } from '../../../src/results/publish/messages';
import { attentionFor, edi, english, entrantsFrom, firstEntrant, listed } from './logs';

const RIGI = 'HB9QAA JN47FB SZ';
const CHASSERAL = 'HB9QBB JN37MD BE';
const GOTTHARD = 'HB9QTI JN46GN TI';
const QSOS = [`1900 ${CHASSERAL}`, '1910 DL1QCC JN48OM', `2120 ${GOTTHARD}`];

const mailed = (file: ReceivedFile, day: number): ReceivedFile => ({ ...file, receivedAt: Date.UTC(2021, 2, day) });
const SHORTENED = [mailed(edi(RIGI, QSOS), 3), mailed(edi(RIGI, QSOS.slice(0, 1)), 4)];
const withoutPower = (day: string) => edi(RIGI, QSOS, { day, PSect: '2HB' });

const textsOf = (files: ReceivedFile[], policy?: Partial<Policy>) =>
  attentionFor(files, policy).map((item) => attentionText(item, english));

function afterTap(files: ReceivedFile[], label: string): Partial<Policy> {
  const action = attentionFor(files)[0]?.actions.find((one) => english.phraseText(one.label) === label);
  expect(action, label).toBeDefined();
  return { decisions: action?.changes };
}

describe('the participant is told', () => {
  it.each([
    ['The log states no power, so it is ranked as HP.', [withoutPower('20210302')]],
    ['The log that counts lacks 2 valid QSOs of another version: DL1QCC, HB9QTI.', SHORTENED],
  ])('%s', (sentence, files) => {
    const entrant = firstEntrant(files);
    expect(confirmationMail(receiptFor(entrant), english).body).toContain(sentence);
    expect(reportText(entrantReport(entrant), english)).toContain(sentence);
  });

  it('nothing about power where the class or the watts are stated', () => {
    for (const file of [edi(RIGI, QSOS), edi(RIGI, QSOS, { PSect: '2HB', SPowe: '400' })])
      expect(entrantReport(firstEntrant([file])).findings).toEqual([]);
  });

  it('which version the manager chose', () => {
    const entrant = firstEntrant(SHORTENED, afterTap(SHORTENED, 'Use the other version'));
    expect(entrantReport(entrant).changes.map(english.phraseText)).toEqual([
      'The file HB9QAA.edi with 3 QSOs, received 2021-03-03 00:00 UTC, counts.',
    ]);
  });
});

describe('the manager is told', () => {
  // Each of them scores more than the short log, and less than the whole one.
  const RIVALS = ['HB9QRA', 'HB9QRB', 'HB9QRC'].map((call, index) =>
    edi(`${call} JN47FB SZ`, [`200${index} ${GOTTHARD}`]),
  );
  const alone = { crossChecks: false };

  it('of a prize that the other version would win', () => {
    const short = [mailed(edi(RIGI, QSOS), 3), mailed(edi(RIGI, QSOS.slice(1, 2)), 4)];
    expect(textsOf([...short, ...RIVALS], alone)).toEqual([expect.stringMatching(/could win a prize\.$/)]);
  });

  it('of no prize where neither version is good enough', () => {
    const poor = [mailed(edi(RIGI, ['1910 DL1QCC JN47FC', '1920 DL1QDD JN47FC']), 3)];
    poor.push(mailed(edi(RIGI, ['1910 DL1QCC JN47FC']), 4));
    expect(textsOf([...poor, ...RIVALS], alone)).toEqual([expect.not.stringContaining('prize')]);
  });

  it('of a wrong date as a date, and what it costs', () => {
    const partners = [edi(CHASSERAL, [`1900 ${RIGI}`]), edi(GOTTHARD, [`2120 ${RIGI}`])];
    const files = [edi(RIGI, QSOS, { day: '20210303' }), ...partners];
    expect(textsOf(files)).toEqual([expect.stringMatching(/dated 2021-03-03.*scores 0.*could win a prize/)]);
    expect(listed(files, afterTap(files, 'Change the date to 2021-03-02'))).toEqual([]);
  });
});

describe('a decision', () => {
  const SPLIT = [edi(RIGI, QSOS, { PSect: '2HB LP' }), withoutPower('20210406')];
  const classes = (files: ReceivedFile[], policy: Partial<Policy>) =>
    entrantsFrom(files, policy).map(({ card }) => card.rules.power);

  it('on the year’s power class covers later logs that state none, and can be undone', () => {
    expect(textsOf(SPLIT)[0]).toContain('No power is stated on 2021-04-06, which means HP.');
    const policy = afterTap(SPLIT, 'Rank the whole year as LP');
    const later = [...SPLIT, withoutPower('20210504')];
    expect([classes(later, policy), listed(later, policy)]).toEqual([['LP', 'LP', 'LP'], []]);
    expect(listed([...later, edi(RIGI, QSOS, { day: '20210601' })], policy)).toEqual(['HB9QAA power-class-split']);
    const [undo] = entrantsFrom(SPLIT, policy).flatMap((entrant) => undoActions(entrant, policy));
    expect(classes(SPLIT, { decisions: { ...policy.decisions, ...undo?.changes } })).toEqual(['LP', 'HP']);
  });

  it('confirms an overruled category', () => {
    const files = [edi(RIGI, QSOS, { day: '20210309', PBand: '432 MHz' })];
    expect(listed(files, afterTap(files, '3HB is right'))).toEqual([]);
  });

  it('corrects a mistyped own call', () => {
    const files = [edi('HB9QAB JN47FB SZ', QSOS), edi(RIGI, QSOS), edi(CHASSERAL, [`1900 ${RIGI}`])];
    const policy = afterTap(files, 'Change HB9QAB to HB9QAA');
    expect(entrantsFrom(files, policy).map(({ entry }) => entry.station.call)).toEqual(['HB9QAA', 'HB9QBB']);
    expect(listed(files, policy)).toEqual([]);
  });
});
