// A SwAC night on 144 MHz or a SAC weekend, with planted mistakes. It uses none of Hilltop's code, so it can be held
// against it.

const DAY = '2027-01-05';
const START = Date.parse(`${DAY}T18:00:00Z`);
const SAC_START = Date.parse('2024-09-21T12:00:00Z');
const SAC_KHZ = [3530, 7020, 14030, 21030, 28030];
const SCANDINAVIAN_PREFIXES = ['SM3', 'SM5', 'SM6', 'OH2', 'OH6', 'LA8', 'OZ1', 'TF3'];
const MINUTE = 60_000;
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWX'];
const SWISS_SITES = ['JN47FB SZ', 'JN37MD BE', 'JN46GN TI', 'JN56FP GR', 'JN47GJ ZH', 'JN36HM VD', 'JN36QF VS'];
const PREFIXES_ABROAD = ['DL1', 'DK5', 'DJ9', 'F4', 'F6', 'IK2', 'IZ1', 'OE9', 'OK1', 'ON4'];
const SQUARES_ABROAD = ['JN38', 'JN48', 'JN49', 'JN58', 'JN57', 'JN27', 'JN25', 'JN55', 'JN44', 'JO30', 'JO40'];

/** What can go wrong in a contact, and what the side that did it must be told. */
export const MISTAKES = {
  call: 'busted-call',
  'both calls': 'busted-call',
  'whole call': 'busted-call',
  locator: 'busted-exchange',
  canton: 'busted-exchange',
  serial: 'busted-exchange',
  'not logged': 'not-in-log',
  unique: 'unique',
  report: 'confirmed',
  '/P': 'confirmed',
};

function dice(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    const again = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((again ^ (again >>> 15)) >>> 0) % limit;
  };
  const pick = (items) => items[below(items.length)];
  const letters = (count) => Array.from({ length: count }, () => pick(LETTERS)).join('');
  const calls = new Set();
  const newCall = (make) => {
    const call = make();
    return calls.has(call) ? newCall(make) : calls.add(call) && call;
  };
  return { below, pick, letters, newCall };
}

function newStation({ below, pick, letters, newCall }, sendsLog, isSac) {
  const isHost = below(4) === 0;
  const hostPrefix = () => (isSac ? pick(SCANDINAVIAN_PREFIXES) : 'HB9');
  const base = newCall(() => (isHost ? hostPrefix() : pick(PREFIXES_ABROAD)) + letters(3));
  const [locator, canton = ''] = isHost ? pick(SWISS_SITES).split(' ') : [pick(SQUARES_ABROAD) + letters(2)];
  return { base, call: below(5) === 0 ? `${base}/P` : base, locator, canton, isHost, sendsLog, serial: 0, records: [] };
}

/** Spoils what a station wrote down of the other one. */
function miscopy(record, mistake, other, { below, letters, newCall }) {
  const anotherThan = (text, make) => {
    const made = make();
    return made === text ? anotherThan(text, make) : made;
  };
  if (mistake === 'call' || mistake === 'both calls')
    record.call = newCall(() =>
      below(2) ? other.base.slice(0, -1) + letters(1) : other.base.slice(0, -2) + letters(2),
    );
  if (mistake === 'whole call') record.call = newCall(() => other.base.slice(0, -3) + letters(4));
  if (mistake === 'locator') record.locator = anotherThan(other.locator, () => other.locator.slice(0, 4) + letters(2));
  if (mistake === 'canton') record.canton = other.canton === 'UR' ? 'TI' : 'UR';
  if (mistake === 'serial') record.received += 1 + below(20);
  if (mistake === 'report') record.report = '53';
  if (mistake === '/P') record.call = other.call === other.base ? `${other.base}/P` : other.base;
  Object.assign(record, { mistake, match: MISTAKES[mistake] });
}

function contact(one, other, { minute, minutes, khz }, luck) {
  const mode = luck.below(5) === 0 ? 2 : 1;
  const [sent, received] = [++one.serial, ++other.serial];
  const write = (station, { call, locator, canton }, fields) => {
    const record = { call, locator, canton, mode, khz, report: '59', mistake: null, match: 'confirmed', ...fields };
    station.records.push(record);
    return record;
  };
  // Two clocks never agree to the minute.
  const theirs = () =>
    write(other, one, { minute: Math.min(minutes - 1, minute + luck.below(3)), sent: received, received: sent });
  return { ours: write(one, other, { minute, sent, received }), theirs };
}

function ediText({ call, locator, canton, records }, hoursAhead, index) {
  const padded = (serial) => String(serial).padStart(3, '0');
  const lines = records.map(({ minute, call, mode, sent, report, received, canton, locator }) => {
    const digits = new Date(START + (minute + hoursAhead * 60) * MINUTE).toISOString().replace(/\D/g, '');
    const when = `${digits.slice(2, 8)};${digits.slice(8, 12)}`;
    return `${when};${call};${mode};59;${padded(sent)};${report};${padded(received)};${canton};${locator};;;;;`;
  });
  const date = DAY.replaceAll('-', '');
  const category = `${canton ? '2HB' : '2EC'} ${index % 2 ? 'HP' : 'LP'}`;
  const header = `TName=SwAC|TDate=${date};${date}|PCall=${call}|PWWLo=${locator}|PExch=${canton}|PSect=${category}|PBand=144 MHz`;
  return ['[REG1TEST;1]', ...header.split('|'), '[Remarks]', `[QSORecords;${lines.length}]`, ...lines, ''].join('\r\n');
}

function cabrilloText({ call: myCall, records }, hoursAhead, index) {
  const side = (call, report, serial) => `${call.padEnd(13)} ${report}9 ${String(serial).padStart(4, '0')}`;
  const lines = records.map(({ minute, khz, call, sent, report, received }) => {
    const time = new Date(SAC_START + (minute + hoursAhead * 60) * MINUTE).toISOString();
    const when = `${time.slice(0, 10)} ${time.slice(11, 13)}${time.slice(14, 16)}`;
    return `QSO: ${String(khz).padStart(5)} CW ${when} ${side(myCall, '59', sent)}   ${side(call, report, received)}`;
  });
  const category = ['OPERATOR: SINGLE-OP', 'BAND: ALL', `POWER: ${index % 2 ? 'HIGH' : 'LOW'}`, 'MODE: CW'];
  const header = ['CONTEST: SAC-CW', `CALLSIGN: ${myCall}`, ...category.map((tag) => `CATEGORY-${tag}`)];
  return ['START-OF-LOG: 3.0', ...header, ...lines, 'END-OF-LOG:', ''].join('\r\n');
}

/**
 * One contact in twelve has a mistake, one in eight is with a station that sends no log, and one log in forty has its
 * clock an hour or two off.
 *
 * @param {{ stations: number, qsos: number, seed: number, without?: string, isSac?: boolean }} size Logs, records in
 *   all of them together, and a kind of mistake that nobody makes. In the SAC, Scandinavia works the rest on five bands.
 * @returns {{ name: string, text: string, call: string, locator: string, hoursAhead: number,
 *   records: { match: string, mistake: string | null, minute: number, call: string, locator: string,
 *     sent: number, received: number }[] }[]}
 */
export function madeUpNight({ stations, qsos, seed, without, isSac }) {
  const minutes = isSac ? 1440 : 240;
  const mistakes = Object.keys(MISTAKES).filter((mistake) => mistake !== without);
  const luck = dice(seed);
  const senders = Array.from({ length: stations }, () => newStation(luck, true, isSac));
  const onAir = [...senders, ...Array.from({ length: Math.ceil(stations / 7) }, () => newStation(luck, false, isSac))];
  const worked = new Set();
  for (let written = 0; written < qsos; ) {
    const one = luck.pick(senders);
    let mistake = luck.below(12) === 0 ? luck.pick(mistakes) : null;
    const other = mistake === 'unique' ? newStation(luck, false, isSac) : luck.pick(onAir);
    const khz = isSac ? luck.pick(SAC_KHZ) : 0;
    const pair = [one.base, other.base, khz].sort().join();
    if (one === other || worked.has(pair) || (isSac && one.isHost === other.isHost)) continue;
    worked.add(pair);
    const { ours, theirs } = contact(
      one,
      other,
      { minute: Math.floor((written / qsos) * minutes), minutes, khz },
      luck,
    );
    written++;
    if (!other.sendsLog) {
      ours.mistake = mistake === 'unique' ? mistake : null;
      other.records.push(ours);
      for (const record of other.records.slice(-2)) record.match = other.records.length > 1 ? 'no-log' : 'unique';
      continue;
    }
    if (mistake === 'canton' && !other.canton) mistake = null;
    if (mistake) miscopy(ours, mistake, other, luck);
    if (mistake === 'not logged') continue;
    const answer = theirs();
    if (mistake === 'both calls') miscopy(answer, mistake, one, luck);
    written++;
  }
  return senders.map((station, index) => {
    const hoursAhead = index % 40 === 7 ? luck.pick([1, 2, -1]) : 0;
    const { base, call, locator, canton, records } = station;
    return {
      name: isSac ? `${base}.LOG` : `${canton ? '2HB' : '2EC'} ${base}.EDI`,
      text: (isSac ? cabrilloText : ediText)(station, hoursAhead, index),
      call,
      locator,
      hoursAhead,
      records,
    };
  });
}

const RIGI = { call: 'HB9QAA', locator: 'JN47FB', canton: 'SZ' };
const CHASSERAL = { call: 'HB9QBB', locator: 'JN37MD', canton: 'BE' };

/** Records spread over the night. Their serials start again after 9,999, which is the most that EDI holds. */
const recordsWith = (qsos, stationAt) =>
  Array.from({ length: qsos }, (_, index) => {
    const serial = (index % 9999) + 1;
    const minute = Math.floor((index / qsos) * 240);
    return { ...stationAt(index), minute, mode: 1, report: '59', sent: serial, received: serial };
  });

/** One EDI log in which every QSO is with another station. */
export function longLog(qsos) {
  const luck = dice(1);
  const stationAt = () => ({
    call: luck.newCall(() => luck.pick(PREFIXES_ABROAD) + luck.letters(4)),
    locator: luck.pick(SQUARES_ABROAD) + luck.letters(2),
    canton: '',
  });
  return [{ name: 'long.edi', text: ediText({ ...RIGI, records: recordsWith(qsos, stationAt) }, 0, 0) }];
}

/** Two EDI logs that name only each other. */
export const repeatingLogs = (qsos) =>
  [
    [RIGI, CHASSERAL],
    [CHASSERAL, RIGI],
  ].map(([one, other]) => ({
    name: `${one.call}.edi`,
    text: ediText({ ...one, records: recordsWith(qsos, () => other) }, 0, 0),
  }));
