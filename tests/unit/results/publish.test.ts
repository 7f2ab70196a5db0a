import { describe, expect, it } from 'vitest';
import { entrantReport } from '../../../src/results/entrant-report';
import { PUBLISHED_AS, published } from '../../../src/results/publish/files';
import { entrantJson } from '../../../src/results/publish/json';
import { confirmationMail, receiptFor, reportText } from '../../../src/results/publish/messages';
import { resultsOf } from '../../../src/results/results';
import { edi, english, fileOf, firstEntrant, seasonFrom } from './logs';

const PERSONAL = { RName: 'Secret Name', RAdr1: 'Secret Street', RPhon: '+41 secret', RHBBS: 'secret@example.org' };
const OURS = edi('HB9QAA JN47FB SZ', ['1900 HB9QBD JN37MD BE', '1910 HB9QTI JN46GN', '1920 DL1QCC JN48OM'], PERSONAL);
const LOGS = [OURS, edi('HB9QBB JN37MD BE', ['1901 HB9QAA JN47FB SZ'], { PClub: 'Secret Name' })];

const publish = (kind: (typeof PUBLISHED_AS)[number], logs = LOGS) =>
  published(resultsOf(seasonFrom(logs).nights), kind, english, 'en');

describe('published results', () => {
  it.each(PUBLISHED_AS)('show nothing personal as %s', (kind) => {
    expect(publish(kind)).toContain('HB9QAA');
    expect(publish(kind)).not.toMatch(/secret/i);
  });

  it('are one page with its map and the map’s credit, which loads nothing', () => {
    expect(publish('html')).toMatch(/<svg.*HB9QBB.*GEOSTAT/s);
    expect(publish('html')).not.toMatch(/<script|<link|src=|url\(|https?:/);
  });

  it('open in a Swiss Excel', () => {
    expect(publish('csv')).toMatch(/^\ufeffSwAC|^\ufeff"?Swiss/);
    expect(publish('csv')).toContain('\r\nPlace;Call;Locator;Canton;QSOs;Score\r\n1;HB9QBB;JN37MD;BE;1;');
  });

  it('keep a log’s text from becoming markup or a formula', () => {
    const hostile = (PCall: string) => [edi('HB9QAA JN47FB SZ', ['1900 HB9QBB JN37MD BE'], { PCall })];
    expect(publish('html', hostile('<B>HB9QAA'))).toContain('&#60;B&#62;HB9QAA');
    expect(publish('html', hostile('<B>HB9QAA'))).not.toMatch(/<b>/i);
    expect(publish('csv', hostile('=HB9QAA'))).toContain(";'=HB9QAA;");
  });
});

describe('an entrant', () => {
  it('is told every lost point, with the reason and the other log’s line', () => {
    const text = reportText(entrantReport(firstEntrant(LOGS)), english);
    expect(text).toMatch(
      /19:00 HB9QBD \(costs \d+ points\)\n {2}The correct call is HB9QBB\.\n.*\n.*HB9QBB, line 12: 210302;1901;HB9QAA;/,
    );
    expect(text).toMatch(/19:10 HB9QTI \(costs \d+ points\)\n.*canton/);
  });

  it('never reads the names in another station’s ADIF record', () => {
    const fields = { CALL: 'HB9QAA', QSO_DATE: '20210302', TIME_ON: '1901', BAND: '2m', MODE: 'SSB', NAME: 'Secret' };
    const own = { STATION_CALLSIGN: 'HB9QBB', MY_GRIDSQUARE: 'JN37MD', CONTEST_ID: 'SWAC' };
    const record = Object.entries({ ...fields, ...own }).map(([name, value]) => `<${name}:${value.length}>${value}`);
    const text = reportText(entrantReport(firstEntrant([OURS, fileOf('log.adi', `${record.join('')}<EOR>`)])), english);
    expect(text).toContain('2021-03-02 19:01 144 MHz SSB HB9QAA');
    expect(text).not.toContain('Secret');
  });

  it('finds no private line of the own file in the report or the JSON', () => {
    const text = new TextDecoder().decode(OURS.bytes).replace('RPhon', 'Secret Town\r\nRName=Second Secret\r\nRPhon');
    const entrant = firstEntrant([fileOf('mailed.edi', `Regards, Secret Name\r\n${text}`)]);
    const written = reportText(entrantReport(entrant), english) + JSON.stringify(entrantJson(entrant));
    expect(written).toContain('could not be read');
    expect(written).not.toMatch(/secret/i);
  });

  it('gets a confirmation with the score and the faults, and nothing from other logs', () => {
    const { to, subject, body } = confirmationMail(receiptFor(firstEntrant(LOGS)), english);
    expect([to, subject]).toEqual(['secret@example.org', 'Log received: HB9QAA, SwAC 144 MHz, 2021-03-02, 2HB HP']);
    expect(body).toContain(`2 valid QSOs and a score of ${firstEntrant([OURS]).card.score} `);
    expect(body).toMatch(/HB9QTI, line \d+: .*canton/);
    expect(body).not.toContain('HB9QBB');
  });

  it('has a match on each QSO in the JSON only after a cross-check', () => {
    expect(entrantJson(firstEntrant(LOGS)).qsos).toMatchObject([
      { match: 'busted-call', rightCall: 'HB9QBB', status: 'invalid', points: 0 },
      { match: 'unique', status: 'invalid' },
      { match: 'unique', status: 'ok' },
    ]);
    expect(entrantJson(firstEntrant(LOGS, { crossChecks: false })).qsos[0]).not.toHaveProperty('match');
  });
});
