import { parseCallsign } from '@ham2k/lib-callsigns';
import { maxBy } from '../lib/lists';
import { memoize } from '../lib/memoize';

export interface CallSign {
  /** The licence holder's own call: HB9XYZ in DL/HB9XYZ/P. */
  base: string;
  /** A prefix written beside the call, which says where the station is: DL in DL/HB9XYZ and in HB9XYZ/DL. */
  guestPrefix: string | null;
  /** The call area of SM5XYZ/7. */
  areaDigit: string | null;
  suffixes: string[];
  isWellFormed: boolean;
  looksLikeCall: boolean;
  /** The prefix that a station operates under decides; HB0 is Liechtenstein. */
  isInSwitzerland: boolean;
}

/** After the call, these say how a station operates. Of the single letters, only F, G, I, K, N and W name a country. */
const OPERATING_SUFFIX = /^(\d+|[^FGIKNW]|MM|AM|LH|YL|JOTA|YOTA|SOTA|QRP+|AE|AG|[A-Z]{3,})$/;

export const parseCall = memoize((call): CallSign => {
  const parts = call.split('/').filter(Boolean);
  const parsed = parseCallsign(call);
  // The library takes the 9A5 of HB9XYZ/9A5 well, but not every special-event call; then the longest part is the call.
  const base = parsed.baseCall ?? maxBy(parts, (part) => part.length) ?? '';
  const at = Math.max(0, parts.indexOf(base));
  const suffixes = parts.slice(at + 1);
  const guestPrefix = (at > 0 ? parts[0] : suffixes.find((suffix) => !OPERATING_SUFFIX.test(suffix))) ?? null;
  return {
    base,
    guestPrefix,
    areaDigit: suffixes.find((suffix) => /^\d$/.test(suffix)) ?? null,
    suffixes,
    isWellFormed: parsed.call === call,
    looksLikeCall: looksLikeCall(call),
    isInSwitzerland: hasSwissPrefix(guestPrefix ?? base),
  };
});

export const baseCall = (call: string): string => parseCall(call).base;

/** Loose enough for special-event calls, tight enough to tell a call from a report, a serial or a DOK. */
export const looksLikeCall = (text: string): boolean =>
  text.length <= 20 && /^[A-Z0-9/]+$/.test(text) && /(^|\/)\d?[A-Z]+\d+[A-Z]/.test(text);

const hasSwissPrefix = (text: string): boolean => /^H[BE][1-9]|^HB$/.test(text);

export const isInSwitzerland = (call: string): boolean => parseCall(call).isInSwitzerland;

export const isSwissAbroad = (call: string): boolean => hasSwissPrefix(baseCall(call)) && !isInSwitzerland(call);

/** The Swiss entry-level licence, at home or as a guest. */
export function isHb3(call: string): boolean {
  const { base, guestPrefix } = parseCall(call);
  return /^HB3(?!\d)/.test(base) || guestPrefix === 'HB3';
}

/** Whether at most so many characters were changed, added or dropped. */
export function isNearMiss(a: string, b: string, edits: number): boolean {
  if (Math.abs(a.length - b.length) > edits) return false;
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  if (same === a.length || same === b.length) return true;
  if (edits === 0) return false;
  const rest = (skipA: number, skipB: number) => isNearMiss(a.slice(same + skipA), b.slice(same + skipB), edits - 1);
  return rest(1, 1) || rest(1, 0) || rest(0, 1);
}
