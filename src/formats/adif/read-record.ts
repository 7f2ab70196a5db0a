import { distinct } from '../../lib/lists';
import { assignPresent } from '../../lib/values';
import { bandAt, bandLabel, lowerEdgeKhz, parseBand } from '../../radio/band';
import { isInSwitzerland } from '../../radio/call-sign';
import { cantonsNamed, parseCanton } from '../../radio/canton';
import { parseSummit } from '../../radio/exchange';
import { distanceKm, isLocator, locatorAt } from '../../radio/locator';
import { MFSK_MODES, splitJoinedReport } from '../../radio/mode';
import type { Exchange, ForeignField, Qso, SourceLine } from '../../radio/qso';
import { warning } from '../../texts/finding';
import { addWords } from '../exchange-words';
import { type ParseContext, stripControlChars } from '../parse-context';
import { quoted, withoutBrackets, wordsOf } from '../plain-text';
import { preferExchanged } from '../plain-values';
import { blankQso, readKhz, readMode, readTime, setBand, withoutHz } from '../qso-values';
import type { AdifRecord, Fields } from './scan';
import { OWN_DETAILS, OWN_PREFIX, SIDE_NAMES, SWISS_DXCC } from './vocabulary';

/** Where an operator puts the canton when the program, like WSJT-X, has no field for it. */
const CANTON_FALLBACK_FIELDS = ['COMMENT', 'NOTES', 'ARRL_SECT'];

function peek(fields: Fields, name: string): string {
  const value = fields.get(name)?.value;
  return value ? stripControlChars(value).trim().toUpperCase() : '';
}

/** Whatever is not taken stays with the QSO as a foreign field. */
function take(fields: Fields, name: string): string {
  const value = peek(fields, name);
  fields.delete(name);
  return value;
}

export const foreignOf = (fields: Fields): ForeignField[] =>
  [...fields]
    .filter(([, { value }]) => value)
    .map(([name, { value, type }]) => ({ format: 'adif', name: type ? `${name}:${type}` : name, value }));

function readBand(qso: Qso, fields: Fields, source: SourceLine, context: ParseContext): void {
  const [name, written] = [take(fields, 'BAND'), peek(fields, 'FREQ')];
  // Above 300 GHz, MHz have as many digits as Hz have on HF.
  const frequency = parseBand(name) === 'submm' ? written : withoutHz(written);
  const figure = Number(frequency.replace(',', '.'));
  const stated = parseBand(name);
  const fromMhz = Math.round(figure * 1e6) / 1000;
  // Some programs write kHz.
  const isKhz = stated ? bandAt(figure) === stated : readKhz(qso, frequency, 'MHz', context) === figure;
  const khz = isKhz ? figure : fromMhz;
  const band = stated ?? bandAt(khz) ?? parseBand(frequency);
  setBand(qso, name || frequency, band);
  if (band && !stated && (isKhz || name)) context.deviation('band-inferred', source, frequency);
  if (band && bandAt(khz) === band) {
    fields.delete('FREQ');
    if (khz !== lowerEdgeKhz(band)) qso.frequencyKhz = khz;
  } else if (stated && figure > 0 && parseBand(frequency) !== stated) {
    context.add({ ...warning('band-contradicted', { frequency: quoted(frequency), band: bandLabel(stated) }), qso });
  }
  const theirBand = parseBand(take(fields, 'BAND_RX')) ?? bandAt(Number(peek(fields, 'FREQ_RX')) * 1000);
  if (theirBand && band && theirBand !== band) qso.theirBand = theirBand;
}

function readModeFields(qso: Qso, fields: Fields, context: ParseContext): void {
  const [mode, submode] = [take(fields, 'MODE') || take(fields, `${OWN_PREFIX}MODE`), peek(fields, 'SUBMODE')];
  readMode(qso, MFSK_MODES.includes(submode) ? take(fields, 'SUBMODE') : mode || submode, context);
  // PSK31 or USB as the mode is a submode in the wrong field.
  const isSubmode = /^([A-Z]+\d\w+|[UL]SB)$/.test(mode) && qso.mode !== null && qso.mode !== mode;
  if (isSubmode && !submode) fields.set('SUBMODE', { value: mode });
}

/** An extension beyond ten characters stays foreign. */
function takeLocator(fields: Fields, name: string): string {
  const locator = take(fields, name);
  return locator + (isLocator(locator + peek(fields, `${name}_EXT`)) ? take(fields, `${name}_EXT`) : '');
}

/** `N047 03.400` */
function degreesOf(text: string): number {
  const [, side = '', degrees, minutes] = /^([NSEW]) ?(\d{1,3}) (\d+(?:\.\d+)?)$/.exec(text.replace(',', '.')) ?? [];
  if (!side) return /^-?\d+\.\d+$/.test(text) ? Number(text) : Number.NaN;
  return (Number(degrees) + Number(minutes) / 60) * (/[SW]/.test(side) ? -1 : 1);
}

/** Programs round a position, or keep that of the town. */
const MAX_POSITION_ERROR_KM = 10;

/** Programs write zeros for a position that they do not know. */
function readMyPosition(qso: Qso, fields: Fields, context: ParseContext): void {
  const [lat, lon] = [degreesOf(peek(fields, 'MY_LAT')), degreesOf(peek(fields, 'MY_LON'))];
  if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180) || (!lat && !lon)) return;
  const locator = locatorAt({ lat, lon });
  const stated = qso.sent.locator ?? '';
  if ((distanceKm(stated, locator) ?? 0) > MAX_POSITION_ERROR_KM)
    context.addOnce(warning('position-contradicted', { used: stated, other: locator, count: 1 }), qso.source);
  if (stated.length >= 6 || !locator.startsWith(stated)) return;
  qso.sent.locator = locator;
  context.understood(`${peek(fields, 'MY_LAT')} ${peek(fields, 'MY_LON')}`, locator, qso.source);
}

/** Some programs keep a summit as a special interest group's reference. */
function moveSummits(fields: Fields): void {
  for (const prefix of ['', 'MY_']) {
    const summit = peek(fields, `${prefix}SIG`) === 'SOTA' && parseSummit(peek(fields, `${prefix}SIG_INFO`));
    if (summit && !peek(fields, `${prefix}SOTA_REF`)) fields.set(`${prefix}SOTA_REF`, { value: summit });
  }
}

/** `Ticino (TI)` names one canton twice. */
function stateIn(text: string): string {
  const [, name = '', code = ''] = /^(.+) ?\((.+)\)$/.exec(text) ?? [];
  const canton = parseCanton(code);
  return canton && cantonsNamed(name.trim()).includes(canton) ? code : text;
}

function readExchange(
  fields: Fields,
  side: 'sent' | 'received',
  call: string,
  qso: Qso,
  context: ParseContext,
): Exchange {
  const contradicts = (used: string, other: string) =>
    context.add({ ...warning('exchange-contradicted', { used: quoted(used), other: quoted(other) }), qso });
  const { prefix, ...names } = SIDE_NAMES[side];
  const country = peek(fields, `${prefix}DXCC`).replace(/^0+/, '');
  // AR, NE and others are states of other countries too.
  const hasCanton =
    cantonsNamed(withoutBrackets(stateIn(peek(fields, `${prefix}STATE`)))).length > 0 &&
    (country ? country === SWISS_DXCC : !call || isInSwitzerland(call));
  if (hasCanton) fields.delete(`${prefix}DXCC`);
  const reportField = take(fields, names.report);
  const [report, serial] = splitJoinedReport(reportField.replace(' ', ''), qso.mode) ?? [reportField];
  const exchange = assignPresent<Exchange>(
    {},
    {
      report,
      serial,
      locator: takeLocator(fields, `${prefix}GRIDSQUARE`),
      canton: hasCanton ? stateIn(take(fields, `${prefix}STATE`)) : undefined,
      dok: take(fields, `${prefix}DARC_DOK`),
    },
  );
  const n1mmExchange = side === 'received' ? peek(fields, 'APP_N1MM_EXCHANGE1') : '';
  const words = wordsOf((take(fields, names.words) || n1mmExchange).replace(/[,;]/g, ' '));
  if (words.length > 1 && words[0] === exchange.report) words.shift();
  preferExchanged(exchange, words, call, contradicts);
  const number = take(fields, names.serial);
  const [only = '', more] = words;
  if (!more && /^\d+$/.test(only) && Number(number) > 0 && Number(only) !== Number(number) && only !== exchange.report)
    contradicts(number, only);
  return addWords(exchange, distinct([...wordsOf(number), ...words]));
}

export function readRecord({ fields, source }: AdifRecord, context: ParseContext): Qso {
  const qso = { ...blankQso(source), call: take(fields, 'CALL') };
  const clock = take(fields, 'TIME_ON') || peek(fields, 'TIME_OFF');
  readTime(qso, take(fields, 'QSO_DATE') || peek(fields, 'QSO_DATE_OFF'), clock, context);
  readBand(qso, fields, source, context);
  readModeFields(qso, fields, context);
  const myCall = take(fields, 'STATION_CALLSIGN') || take(fields, 'OPERATOR') || peek(fields, 'OWNER_CALLSIGN');
  qso.sent = readExchange(fields, 'sent', myCall, qso, context);
  readMyPosition(qso, fields, context);
  moveSummits(fields);
  qso.received = readExchange(fields, 'received', withoutBrackets(qso.call), qso, context);
  const fallback = CANTON_FALLBACK_FIELDS.find((name) => parseCanton(peek(fields, name)));
  if (fallback && !qso.received.canton && !qso.received.other && isInSwitzerland(qso.call)) {
    qso.received.canton = take(fields, fallback);
    context.deviation('value-misplaced', source, qso.received.canton);
  }
  const note = fields.get('COMMENT')?.value;
  fields.delete('COMMENT');
  for (const detail of OWN_DETAILS) {
    if (fields.has(OWN_PREFIX + detail.name)) detail.set?.(qso, take(fields, OWN_PREFIX + detail.name));
  }
  const points = take(fields, `${OWN_PREFIX}POINTS`) || peek(fields, 'APP_N1MM_POINTS') || peek(fields, 'QSO_PTS');
  return assignPresent(qso, {
    myCall,
    note,
    propagation: take(fields, 'PROP_MODE') || (peek(fields, 'SAT_NAME') && 'SAT'),
    theirSummit: take(fields, 'SOTA_REF'),
    claimedPoints: /^\d{1,9}$/.test(points) ? Number(points) : undefined,
    foreign: foreignOf(fields),
  });
}
