import { check, expect, test } from './support';
import { dumpDatabase, slowStorage } from './support/database';
import { tap, tapLines } from './support/keypad';

/** Each QSO as it should be logged, and the lines that a hurried operator types for it. */
const NIGHT = [
  ['HB9QAA 57 JN45LW TI', 'HB9QAA', '57 45LW TI'],
  ['HB9QAB JN36RW BE', 'HB9QAB 36RV 36RW BE'],
  ['HB9QAC JN47GJ ZH', 'HB9QAC 47GJ ZURICH'],
  ['HB9QAD JN36BE GE', 'HB9QAD JN36BEGE'],
  ['DL3QAA JO62QM', 'DL3QAA 62QM'],
  ['DL1QAC 57 012 JN48OM', 'DL1QAC 57012 48OM'],
  ['HB9QAE JN46SU GR', 'HB9QAE 46SU GR PETER'],
  ['HB9QAF JN47DB LU', 'HB9QAF 47DB', 'K', 'LU'],
  ['HB9QAG JN36QF VS', 'HB9QAH HB9QAG 36QF WALLIS'],
  ['HB9QAJ/P JN46HU UR', 'HB9QAJ/P HB/UR-012 46HU URI'],
  ['F1QAA JN18EU', 'F1QAX\bA 18EU'],
  ['HB9QAK JN37TN BS', 'HB9QAK'],
  ['HB9QAL JN47QK SG', '47QK SG HB9QAL'],
  ['HB9QAM JN36HM VD', 'HB9QAM 59+10 36HM VAUD', 'HB9QAK 37TN BS'],
  ['I2QAA JN45OL', 'I2QAA 45OL'],
  ['OE9QAA JN47VM', 'OE9QAA', 'JN47VM'],
  ['HB9QAN JN47HQ SH', 'HB9QAN 47HQ ZH SH'],
  ['HB9QAO JN47AJ AG', '144.300 HB9QAO 47AJ AARGAU'],
  ['DL2QAB 59 045 JN58TD', 'DL2QAB 59 45 58TD'],
  ['HB9QAP JN47GE ZG', 'HB9QAP 47', '47GE ZG'],
  ['HB9QAQ JN36NT FR', 'FR 36NT', 'HB9QAQ'],
  ['HB9QAR JN37QI JU', 'HB9QAR 37QI JURA'],
  ['HB9QAS JN47KN TG', 'HB9QAS 47KN', 'HB9QAS TG'],
  ['HB3QAT JN47MA GL', 'HB3QAT 55 47MA GLARUS'],
  ['PA3QAA JO22KI', 'PA3QAA 22KI'],
  ['HB9QAU JN36LX NE', 'HB9QAU 36LX/NE'],
  ['HB9QAV JN37SF SO', 'HB9QAV 37SF SO UELI'],
  ['HB9QAW JN46CV OW', 'HB9QAW 46CV NW OW'],
  ['CW HB9QAA JN45LW TI', 'CW', 'HB9QAA'],
  ['DL4QAD 579 007 JN49HA', 'DL4QAD 579 TT7 49HA'],
];

test('a messy night of 30 QSOs on the keypad ends with the score of the clean night and no finding', async ({
  hilltop,
  page,
}) => {
  test.slow();
  await hilltop.startLog({ time: '2027-02-02T18:05:00Z' });
  await hilltop.log(...NIGHT.map(([clean]) => clean));
  const cleanScore = await hilltop.shownScore();

  await hilltop.open('/', '2027-03-02T18:05:00Z');
  await hilltop.control('Start logging').click();
  await tapLines(hilltop, ...NIGHT.flatMap(([, ...typed]) => typed));
  await expect(hilltop.qsos).toHaveCount(30);
  await expect(hilltop.score).toHaveText(String(cleanScore));

  const [entry] = check(await hilltop.saveLog());
  // The one note is about the year of the rules, and not about the log.
  expect(entry).toMatchObject({ score: cleanScore, findings: [{ code: 'rules-may-be-outdated' }] });
  expect(entry.qsos.filter(({ points }) => points > 0)).toHaveLength(30);
  const { records } = (await dumpDatabase(page)).stores.qsos;
  expect(records.flatMap(({ note }) => note ?? []).sort()).toEqual(['PETER', 'UELI']);
});

test('keys that are pressed while a QSO is being stored never join it', async ({ hilltop, page }) => {
  await hilltop.startLog();
  await tap(hilltop, 'HB9QAA 45LW TI');
  const storage = await slowStorage(page);
  await tap(hilltop, '\nX\bHB9QAB\n36RW BE\nDL1');
  await expect(hilltop.qsos).toHaveCount(0);
  await storage.evaluate((state) => Object.assign(state, { isSlow: false }));
  await expect(hilltop.qsos).toHaveText([/HB9QAB 59 JN36RW BE/, /HB9QAA 59 JN45LW TI/]);
  await expect(hilltop.line).toHaveValue('DL1');
});
