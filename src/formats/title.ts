// What people write above a table or their notes: the contest, its date and the own station.

import { distinct } from '../lib/lists';
import { assignPresent } from '../lib/values';
import { type Band, bandLabel, parseBand } from '../radio/band';
import { looksLikeCall } from '../radio/call-sign';
import { cantonsIn, parseCanton } from '../radio/canton';
import { isFullLocator } from '../radio/locator';
import type { Station } from '../radio/log';
import type { SourceLine } from '../radio/qso';
import { note } from '../texts/finding';
import { DATE_IN_LINE, daysMeant } from './dates';
import type { ParseContext } from './parse-context';

export interface Title {
  station: Station;
  /** As it is written, because it may have two readings. */
  day?: string;
  band?: Band;
}

const MAX_LENGTH = 2000;

const BAND = /\b\d+(?:[.,]\d+)? ?(?:[MG]HZ|C?M)\b/g;

const WATTS = /\b\d+(?:[.,]\d+)? ?W(?=(ATTS?)?\b)/g;

/** Of two, neither is sure. */
function single<Value>(values: (Value | null | undefined)[]): Value | undefined {
  const [first, second] = distinct(values.flatMap((value) => value ?? []));
  return second === undefined ? first : undefined;
}

function stationIn(text: string): Station {
  const words = text.split(/[^\p{L}\d/-]+/u);
  const locator = single(words.filter(isFullLocator));
  const calls = words.filter((word) => looksLikeCall(word) && !isFullLocator(word) && /[A-Z]\d+[A-Z]/.test(word));
  // Many a short word is a canton's code too, so the locator has to agree.
  const cantons = words.map(parseCanton).filter((canton) => canton && cantonsIn(locator ?? '').includes(canton));
  const watts = single(text.match(WATTS) ?? []);
  return assignPresent<Station>({ call: single(calls) ?? '' }, { locator, canton: single(cantons), watts });
}

export function readTitle(lines: SourceLine[], context: ParseContext): Title {
  const text = lines
    .map(({ text }) => text)
    .join('\n')
    .slice(0, MAX_LENGTH)
    .toUpperCase();
  const [firstLine = ''] = text.split('\n');
  const station = stationIn(text);
  const day = single((text.match(new RegExp(DATE_IN_LINE, 'giu')) ?? []).filter((date) => daysMeant(date).length > 0));
  // Further down, 6 m may well be the height of the mast.
  const band = single(firstLine.match(BAND)?.map((name) => parseBand(name)) ?? []);
  const values = [day, band && bandLabel(band), ...Object.values(station)].filter(Boolean).join(', ');
  if (values) context.add(note('title-read', { values }), lines[0]);
  else for (const line of lines) context.deviation('text-outside-log', line);
  context.title = firstLine;
  return { station, day, band };
}
