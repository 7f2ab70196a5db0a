import { addToGroup } from '../lib/lists';
import { parseCanton } from '../radio/canton';
import { parseDok, parseLocator } from '../radio/exchange';
import { gatherStation, type Log, SITE_FIELDS, type Station, type StationField } from '../radio/log';
import type { ForeignField, SourceLine } from '../radio/qso';
import { type Finding, warning } from '../texts/finding';
import type { ParseContext } from './parse-context';
import { quoted, withoutBrackets } from './plain-text';

interface HeaderLine {
  name: string;
  value: string;
  source: SourceLine;
}

/** A format's name for each field of the station that it holds as it is. */
export type StationKeys = { [Field in StationField]?: string };

export const stationKeysOf = (keys: StationKeys): [StationField, string][] =>
  Object.entries(keys) as [StationField, string][];

export const foreignValue = (fields: ForeignField[] | undefined, format: string, name: string): string | undefined =>
  fields?.find((field) => field.format === format && field.name.toUpperCase() === name.toUpperCase())?.value;

export const foreignFields = (fields: ForeignField[] | undefined, format: string): ForeignField[] =>
  fields?.filter((field) => field.format === format) ?? [];

export const isListenerLog = ({ categoryTags, categoryName, qsos }: Log): boolean =>
  /\bSWL\b/i.test(`${categoryTags?.operator} ${categoryTags?.transmitter} ${categoryName}`) ||
  qsos.some((qso) => qso.counterStation);

/** Where the QSO lines have overruled the site in the header. A square agrees with every locator in it. */
export const siteContradictions = (header: Station, lines: Station): Finding[] =>
  SITE_FIELDS.flatMap((field) => {
    if (header[field] === lines[field]) return [];
    const [stated = '', used = ''] = [header[field], lines[field]].map((text = '') => withoutBrackets(text));
    const [a = '', b = ''] = [stated, used].map(
      (text) => parseCanton(text) ?? parseLocator(text) ?? parseDok(text) ?? text,
    );
    return a.startsWith(b) || b.startsWith(a)
      ? []
      : warning('site-contradicted', { stated: quoted(stated), used: quoted(used) });
  });

/** Takes the own call and site from the QSO lines, and says where the header disagrees. */
export function gatherFromLines({ station, qsos }: Log, context: ParseContext): void {
  const header = { ...station };
  gatherStation(station, qsos);
  for (const finding of siteContradictions(header, station)) context.add(finding);
}

/** The named values above the QSOs. A reader takes those it knows, by name in any case, and the rest stays foreign. */
export class Header {
  private readonly lines = new Map<string, HeaderLine[]>();
  private readonly context: ParseContext;

  constructor(context: ParseContext) {
    this.context = context;
  }

  add(name: string, value: string, source: SourceLine): void {
    if (!value) return;
    addToGroup(this.lines, name.toUpperCase(), { name, value, source });
  }

  peek(name: string): HeaderLine | undefined {
    return this.lines.get(name.toUpperCase())?.[0];
  }

  takeAll(name: string): HeaderLine[] {
    const lines = this.lines.get(name.toUpperCase()) ?? [];
    if (lines.length > 0) this.lines.delete(name.toUpperCase());
    return lines;
  }

  takeValues(name: string): string[] {
    return this.takeAll(name).map(({ value }) => value);
  }

  take(name: string): string | undefined {
    const [first, ...repeats] = this.takeAll(name);
    for (const { value, source } of repeats) {
      if (!first || value.toUpperCase() === first.value.toUpperCase()) continue;
      this.context.unreadLines.push(source.text);
      this.context.add(warning('header-repeated', { name, text: quoted(value), kept: quoted(first.value) }), source);
    }
    return first?.value;
  }

  takeParsed<Value>(name: string, parse: (text: string) => Value | null): Value | undefined {
    const source = this.peek(name)?.source;
    const text = this.take(name);
    if (!text || !source) return undefined;
    const value = parse(text);
    if (value !== null) return value;
    this.context.unreadLines.push(source.text);
    this.context.add(warning('header-unreadable', { name, text: quoted(text) }), source);
    return undefined;
  }

  /** A whole number, which people write as `4321`, `4'321`, `4,321` or `4321 points`. */
  takeCount(name: string): number | undefined {
    return this.takeParsed(name, (text) => {
      const digits = /^(\d{1,3}(?:['’ ,.]\d{3}){1,4}|\d{1,15})(?:[.,]00?)?\s*[a-z.]*$/i.exec(text)?.[1];
      return digits ? Number(digits.replace(/\D/g, '')) : null;
    });
  }

  takeStation(keys: StationKeys): Station {
    const station: Station = { call: '' };
    for (const [field, name] of stationKeysOf(keys)) {
      const value = this.take(name);
      const isCode = field === 'call' || field === 'locator' || field === 'dok';
      if (value) station[field] = isCode ? value.toUpperCase() : value;
    }
    return station;
  }

  rest(format: string): ForeignField[] {
    return [...this.lines.values()].flat().map(({ name, value }) => ({ format, name, value }));
  }
}
