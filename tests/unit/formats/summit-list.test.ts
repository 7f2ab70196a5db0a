import { expect, it } from 'vitest';
import { SummitListReader } from '../../../src/formats/sota/summit-list';
import { nearestSummit } from '../../../src/radio/summit';
import { SUMMIT_HEADINGS, SUMMIT_LIST, summitRow } from '../../support/summit-list';

function read(text: string, pieceLength = text.length) {
  const reader = new SummitListReader('list.csv');
  for (let at = 0; at < text.length; at += pieceLength) reader.add(text.slice(at, at + pieceLength));
  return reader.finish();
}

it('reads the summits by association, with quoted names and day-first dates', () => {
  const { associations, unreadLines } = read(SUMMIT_LIST);
  expect(associations.map(({ id, name, summits }) => [id, name, summits.length])).toEqual([
    ['DL', 'Elsewhere', 1],
    ['HB', 'Switzerland', 3],
  ]);
  expect(associations[1]?.summits[0]).toEqual({
    ...{ reference: 'HB/SZ-901', name: 'Testhorn, Südgipfel', heightM: 1798, lat: 47.0567, lon: 8.4853, points: 4 },
    ...{ validFrom: '2005-08-01', validTo: '2099-12-31' },
  });
  expect(unreadLines).toEqual([]);
});

it('gives the same wherever the text is cut into pieces', () => {
  const text = `${SUMMIT_LIST}broken\r\n`;
  for (const length of [1, 2, 7, 100]) expect(read(text, length)).toEqual(read(text));
});

it('reads a list that a spreadsheet has saved, without its title and in another order', () => {
  const { associations } = read('Latitude;Longitude;SummitName;AltM;SummitCode\n47,5;8,25;Horn;900;HB/ZH-901');
  expect(associations[0]?.summits).toMatchObject([{ reference: 'HB/ZH-901', lat: 47.5, lon: 8.25 }]);
});

it('names the lines that it cannot read, and keeps the rest', () => {
  const rows = [summitRow('HB/ZH-901', '"Open quote', 47, 8), summitRow('HB/ZH-902', 'Far', 470, 8), 'HB/ZH-903,Switz'];
  const { associations, unreadLines } = read(
    [SUMMIT_HEADINGS, ...rows, summitRow('HB/ZH-904', 'Good', 47, 8)].join('\n'),
  );
  expect([unreadLines, associations[0]?.summits.length]).toEqual([[2, 3, 4], 1]);
});

it.each([
  ['', 'summit-list-foreign'],
  ['V2,HB9XYZ/P,HB/SZ-999,05/01/27,1802,144MHz,SSB,HB9QAA\n'.repeat(9), 'summit-list-foreign'],
  [SUMMIT_LIST.replace('Latitude', 'Lat'), 'summit-list-foreign'],
  [SUMMIT_HEADINGS, 'summit-list-empty'],
])('refuses another kind of file (%#)', (text, code) => {
  expect(() => read(text)).toThrow(code);
});

it('finds the nearest summit that counts on the day', () => {
  const summits = read(SUMMIT_LIST).associations.flatMap((association) => association.summits);
  const nearestOn = (day: string) => nearestSummit(summits, { lat: 47.057, lon: 8.486 }, day)?.reference;
  expect(['2010-07-31', '2010-08-01', '2005-07-31'].map(nearestOn)).toEqual(['HB/SZ-902', 'HB/SZ-901', undefined]);
});
