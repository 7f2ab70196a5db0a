// A made-up list in the layout of SOTA's summitslist.csv.

export const SUMMIT_HEADINGS =
  'SummitCode,AssociationName,RegionName,SummitName,AltM,AltFt,GridRef1,GridRef2,Longitude,Latitude,Points,BonusPoints,ValidFrom,ValidTo';

export const summitRow = (reference: string, name: string, lat: number, lon: number, validTo = '31/12/2099'): string =>
  `${reference},${reference.startsWith('HB/') ? 'Switzerland' : 'Elsewhere'},Region,${name},1798,5899,,,${lon},${lat},4,3,01/08/2005,${validTo}`;

export const SUMMIT_LIST = [
  'SOTA Summits List (Date=01/12/2026)',
  SUMMIT_HEADINGS,
  summitRow('DL/AL-901', 'Grenzkopf', 47.4, 10.2),
  summitRow('HB/SZ-901', '"Testhorn, Südgipfel"', 47.0567, 8.4853),
  summitRow('HB/SZ-902', 'Alter Stock', 47.057, 8.486, '31/07/2010'),
  summitRow('HB/TI-903', 'Monte Prova', 46.0567, 8.4853),
  '',
].join('\r\n');
