import { distinct, sumOf } from '../../lib/lists';
import { assignPresent } from '../../lib/values';
import { type Band, bandLabel, parseBand } from '../../radio/band';
import { isInSwitzerland } from '../../radio/call-sign';
import { isCanton } from '../../radio/canton';
import { isLocator } from '../../radio/locator';
import { type Log, SITE_FIELDS, STATION_FIELDS, type Station } from '../../radio/log';
import type { Qso } from '../../radio/qso';
import { DAY, dayOf, type Instant, parseDate } from '../../radio/time';
import { note, warning } from '../../texts/finding';
import { valuesIn } from '../exchange-words';
import { applyExtras } from '../extras';
import { foreignValue, type Header } from '../header';
import { type ParseContext, unwrapped } from '../parse-context';
import { quoted } from '../plain-text';
import { cantonNameIn } from '../plain-values';
import { setBand } from '../qso-values';
import { type Block, blocksOf } from './blocks';
import { readCleanRecord } from './clean-record';
import { readRecord, recordsOn } from './read-record';
import { CLAIM_KEYS, EQUIPMENT_KEYS, EXTRA_MARK, RECORD_START, STATION_KEYS } from './vocabulary';

function readStation({ header }: Block, context: ParseContext): Station {
  const [exchange, locatorLine] = [header.peek('PExch'), header.peek('PWWLo')];
  const station = header.takeStation(STATION_KEYS);
  const exchangeWords = valuesIn(exchange?.value.toUpperCase().replace(/[;#()[\]]/g, ' ') ?? '');
  const [locator = '', ...besideLocator] = station.locator?.split(/[\s/,;]+/) ?? [];
  const misplacedCanton = besideLocator.find(isCanton);
  if (locatorLine && misplacedCanton && isLocator(locator)) {
    assignPresent(station, { locator, canton: misplacedCanton });
    context.deviation('value-misplaced', locatorLine.source, misplacedCanton);
  } else if (isLocator(locator + besideLocator.join(''))) station.locator = locator + besideLocator.join('');
  const misplacedLocator = station.locator ? undefined : exchangeWords.find(isLocator);
  if (exchange && misplacedLocator) context.deviation('value-misplaced', exchange.source, misplacedLocator);
  const named = isInSwitzerland(station.call) ? cantonNameIn(exchangeWords) : undefined;
  const [canton, dok] = [
    exchangeWords.find(isCanton) ?? named?.name,
    exchangeWords.find((word) => /^[A-Z]\d\d$/.test(word)),
  ];
  if ((exchangeWords.length === 1 && (canton || dok)) || named?.rest.length === 0) header.take('PExch');
  const [antennaHeightM, ...aboveSea] = (header.take('SAntH') ?? '').split(';').map((part) => part.trim());
  const operators = station.operators?.replace(/ ?; ?/g, ' ');
  const heightM = aboveSea.join(' ');
  return assignPresent(station, { locator: misplacedLocator, canton, dok, antennaHeightM, heightM, operators });
}

/** The one band that a text names, as in `2m (144 MHz)` or `HB9XYZ_432.edi`. */
function bandIn(text: string): Band | null {
  const figures = [
    ...quoted(text).matchAll(/(?:^|[^a-z\d.,])(\d+([.,]\d+)? ?([mg]hz|c?m)|\d{3,5}|50|70)(?![a-z\d])/gi),
  ];
  const [band, another] = distinct(figures.flatMap(([, figure = '']) => parseBand(figure) ?? []));
  return band && !another ? band : null;
}

/** EDI is for VHF and up, so these figures lack the unit GHz, m or cm. Anywhere else they would be MHz. */
function bandWithoutUnit(figure: string): Band | null {
  if (/^(1[.,][23]|2[.,][34]|3[.,]4|5[.,][67]|10|24|47|76|122)$/.test(figure)) return parseBand(`${figure} GHz`);
  return /^(2|4|6|13|23)$/.test(figure) ? parseBand(figure + (figure.length > 1 ? 'cm' : 'm')) : null;
}

function readBand({ header, start }: Block, context: ParseContext): Band | null {
  const line = header.peek('PBand');
  const meant = bandWithoutUnit(line?.value ?? '');
  if (line && meant) {
    context.deviation('band-inferred', line.source, `${line.value} = ${bandLabel(meant)}`);
    return meant;
  }
  const stated = parseBand(line?.value ?? '') ?? bandIn(line?.value ?? '');
  if (stated) return stated;
  const fileName = context.file.split(/[\\/]/).at(-1) ?? '';
  const title = line ? undefined : [header.peek('TName')?.value ?? '', fileName].find(bandIn);
  if (title) context.deviation('band-inferred', start, title);
  return title ? bandIn(title) : null;
}

function readDays(text: string): [first: Instant, last: Instant] | null {
  const [first, last] = text
    .replace(/^(\d{8})[-,:/]/, '$1;')
    .split(/[; ]+/)
    .map(parseDate);
  return typeof first === 'number' ? [first, last ?? first] : null;
}

function readDay(header: Header, qsos: Qso[], context: ParseContext): Pick<Log, 'day' | 'statedDay'> {
  const line = header.peek('TDate');
  const days = header.takeParsed('TDate', readDays);
  if (!days || !line) return {};
  const [first, last] = days;
  const holds = ({ time }: Qso) => time !== null && time >= first && time < last + DAY;
  if (qsos.some(holds) || qsos.every(({ time }) => time === null)) return { day: dayOf(first) };
  context.add(warning('header-date-differs', { text: quoted(line.value) }), line.source);
  return { statedDay: dayOf(first) };
}

/** A record has 14 semicolons. */
function joinedRecord(start: string, rest: string): string | undefined {
  if (RECORD_START.test(rest) || !RECORD_START.test(start) || !rest.includes(';')) return undefined;
  return (start + rest).split(';').length === 15 ? start + rest : undefined;
}

function readRecords(
  { records, recordsStart }: Block,
  band: Band | null,
  lastLine: number,
  context: ParseContext,
): Qso[] {
  const qsos: Qso[] = [];
  for (const source of unwrapped(records, joinedRecord, context)) {
    context.progress(source.line, lastLine);
    const clean = readCleanRecord(source, band);
    if (clean) qsos.push(clean);
    else {
      for (const record of recordsOn(source)) {
        const qso = readRecord(record, band, context);
        if (qso) qsos.push(qso);
      }
    }
  }
  if (!recordsStart) context.add(warning('log-unfinished', { mark: '[QSORecords]' }));
  const stated = Number(/\d+/.exec(recordsStart?.text ?? '')?.[0] ?? qsos.length);
  if (stated !== qsos.length) {
    // Too few records may mean a file that was cut short; too many never cost anything.
    context.add((stated > qsos.length ? warning : note)('record-count', { stated, found: qsos.length }), recordsStart);
  }
  return qsos;
}

function readBlock(block: Block, lastLine: number, context: ParseContext): Log {
  const { header, remarks } = block;
  const band = readBand(block, context);
  const qsos = readRecords(block, band, lastLine, context);
  // With no record to carry it, the band stays in the header.
  const bandText = qsos.length > 0 ? header.take('PBand') : undefined;
  if (!band) for (const qso of qsos) setBand(qso, bandText ?? '', null);
  const log = assignPresent<Log>(
    { station: readStation(block, context), qsos },
    {
      contestName: header.take('TName'),
      categoryName: header.take('PSect'),
      ...readDay(header, qsos, context),
      claimedScore: header.takeCount('CToSc'),
      remarks: remarks.map(({ text }) => text).filter((text) => !EXTRA_MARK.test(text) && /[^;]/.test(text)),
    },
  );
  for (const key of CLAIM_KEYS) header.takeAll(key);
  const extras = remarks.filter(({ text }) => EXTRA_MARK.test(text));
  applyExtras(
    log,
    extras.map((source) => ({ value: source.text.replace(EXTRA_MARK, ''), source })),
    context,
  );
  return assignPresent(log, { foreign: header.rest('edi') });
}

/** The first block gives the log's header. Where a later one differs, its QSOs keep their own call and site. */
function joinBlock(log: Log, later: Log, { start }: Block, context: ParseContext): void {
  for (const qso of later.qsos) {
    if (later.station.call && later.station.call !== log.station.call) qso.myCall ??= later.station.call;
    for (const field of SITE_FIELDS) {
      if (later.station[field] && later.station[field] !== log.station[field]) qso.sent[field] ??= later.station[field];
    }
    log.qsos.push(qso);
  }
  for (const field of STATION_FIELDS) {
    const [name = '', value] = [STATION_KEYS[field], later.station[field]];
    if (!value || value === log.station[field]) continue;
    if (!log.station[field]) log.station[field] = value;
    else if (EQUIPMENT_KEYS.includes(name)) {
      log.foreign ??= [];
      log.foreign.push({ format: 'edi', name: `${name} ${later.qsos[0]?.band}`, value });
    }
  }
  for (const field of later.foreign ?? []) {
    if (!foreignValue(log.foreign, 'edi', field.name)) log.foreign = [...(log.foreign ?? []), field];
  }
  for (const [name, field] of [
    ['TName', 'contestName'],
    ['PSect', 'categoryName'],
  ] as const) {
    const [kept, text] = [log[field], later[field]];
    if (!kept) assignPresent(log, { [field]: text });
    else if (text && text !== kept) {
      context.add(warning('header-repeated', { name, text: quoted(text), kept: quoted(kept) }), start);
    }
  }
}

export function readEdi(text: string, context: ParseContext): Log {
  const lines = context.linesOf(text);
  const parts = blocksOf(lines, context).map((block) => ({
    block,
    log: readBlock(block, lines.at(-1)?.line ?? 1, context),
  }));
  const [first, ...later] = parts;
  if (!first) return { station: { call: '' }, qsos: [] };
  const claims = parts.flatMap(({ log }) => log.claimedScore ?? []);
  const remarks = later.length > 0 ? distinct(parts.flatMap(({ log }) => log.remarks ?? [])) : undefined;
  for (const { log, block } of later) joinBlock(first.log, log, block, context);
  return assignPresent(first.log, { remarks, claimedScore: claims.length > 0 ? sumOf(claims, Number) : undefined });
}
