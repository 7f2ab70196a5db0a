import type { Page } from '@playwright/test';
import { adif, edi, TICINO } from '../support/sample-logs';
import { expect, test } from './support';
import { pick } from './support/pick';

/** One word in capitals, so that it comes through every reader whole. */
const MARKUP = "X'><MARQUEE>X</MARQUEE>";

const marked = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, MARKUP]));

const headerLines = (names: string, separator: string): string[] =>
  Object.entries(marked(names)).map((pair) => pair.join(separator));

/** The record once for each of its fields, with markup in that field. */
const inEachField = (record: string, separator: string): string[] =>
  record.split(separator).map((_, at, fields) => fields.with(at, MARKUP).join(separator));

const ADIF_FIELDS = `call qso_date time_on band freq mode rst_sent rst_rcvd gridsquare state srx srx_string stx_string
  comment prop_mode sota_ref darc_dok station_callsign my_gridsquare my_state my_sota_ref operator tx_pwr app_x`;

const LOGS = {
  EDI: edi(
    inEachField(`${TICINO};131;N;N;N;D`, ';'),
    marked(`TName TDate PCall PWWLo PExch PAdr1 PSect PClub RName RCall RAdr1 RPoCo RCity RCoun RPhon RHBBS MOpe1 STXEq
      SPowe SRXEq SAnte SAntH CToSc Unknown`),
  ).replace('[Remarks]', `[Remarks]\r\n${MARKUP}`),
  Cabrillo: [
    'START-OF-LOG: 3.0',
    ...headerLines('CALLSIGN CONTEST CATEGORY-OPERATOR CLAIMED-SCORE CLUB NAME EMAIL ADDRESS SOAPBOX X-UNKNOWN', ': '),
    ...inEachField('QSO: 144 PH 2027-01-05 1802 HB9XYZ 59 JN47FB SZ HB9QAA 59 JN45LW TI', ' '),
    'END-OF-LOG:',
  ].join('\n'),
  STF: [
    'STF1',
    'Header',
    ...headerLines('Contest MyCall Category Club Specific MailAddress EMail Power Soapbox ClaimedScore Unknown', ' '),
    'QsoOrder Date Time Band Mode Call SRst Sent Sent2 RRst Rcvd Rcvd2 Pts',
    'EndHeader',
    'QsoList',
    ...inEachField('20270105 1802 2 SSB HB9QAA 59 SZ JN47FB 59 TI JN45LW 131', ' '),
    'EndQsoList',
  ].join('\n'),
  ADIF: adif(Object.keys(marked(ADIF_FIELDS)).map((name) => ({ [name]: MARKUP, contest_id: MARKUP }))),
};

async function expectOnlyText(page: Page): Promise<void> {
  await expect(page.locator('body')).toContainText(MARKUP);
  await expect(page.locator('marquee')).toHaveCount(0);
}

for (const [format, text] of Object.entries(LOGS)) {
  test(`markup in any field of ${format} shows as text when checked, edited and sent`, async ({ hilltop, page }) => {
    await hilltop.open('/check', '2027-01-06T08:00:00Z');
    await pick(page, 'swac <marquee>.txt', text);
    await expect(page.getByRole('table', { name: /QSOs$/ })).toContainText(MARKUP);
    // Markup names no contest, and only an EDI log has rules without one.
    if (format !== 'EDI') await page.getByLabel('Contest').selectOption('distance');
    await expect(page.getByRole('status', { name: 'Calculated score' })).toBeVisible();
    await expectOnlyText(page);

    await hilltop.control('Import and edit').click();
    await expect(hilltop.qsos.first()).toBeVisible();
    await expectOnlyText(page);

    await hilltop.control('Send log').click();
    await expect(page.getByRole('list', { name: 'Findings' })).toBeVisible();
    await expectOnlyText(page);
  });
}
