import type { StoredLog, StoredQso } from '../../../src/store/records';

export const aLog = (part: Partial<StoredLog> = {}): StoredLog => ({
  id: 'night',
  changedAt: 100,
  rules: 'swac-2024',
  series: 'swac-2',
  day: '2027-01-05',
  category: '2HB',
  station: { call: 'HB9XYZ/P', locator: 'JN47FB', canton: 'SZ' },
  ...part,
});

export const aQso = (part: Partial<StoredQso> = {}): StoredQso => ({
  id: 'first',
  changedAt: 100,
  logId: 'night',
  position: 1,
  time: Date.parse('2027-01-05T18:05:00Z'),
  call: 'HB9ABC',
  band: '2m',
  mode: 'SSB',
  sent: { report: '59' },
  received: { report: '59', locator: 'JN45LW', canton: 'TI' },
  ...part,
});
