// The sites of a station that moved during a session.
import { groupBy } from '../lib/lists';
import { subsquareOf } from './locator';
import { SITE_FIELDS, type Station, sentExchange } from './log';
import type { Exchange, Qso } from './qso';
import { clockOf } from './time';

export interface OwnSite<SomeQso extends Qso = Qso> {
  /** `JN47FB SZ`. */
  name: string;
  qsos: SomeQso[];
}

/** In the order of their first QSO. Only the fields of `exchange` tell sites apart, and a missing value makes no site. */
export function ownSites<SomeQso extends Qso>(
  station: Station,
  qsos: readonly SomeQso[],
  exchange: readonly (keyof Exchange)[],
): OwnSite<SomeQso>[] {
  const sent = new Map(
    qsos.map((qso) => {
      const values = sentExchange(station, qso);
      return [qso, { ...values, locator: subsquareOf(values.locator ?? '') }];
    }),
  );
  const fields = SITE_FIELDS.filter((field) => exchange.includes(field));
  const firsts = fields.map((field) => [...sent.values()].find((values) => values[field])?.[field]);
  const nameOf = (qso: SomeQso) => fields.flatMap((field, at) => sent.get(qso)?.[field] || firsts[at] || []).join(' ');
  return [...groupBy(qsos, nameOf)].map(([name, some]) => ({ name, qsos: some }));
}

/** `18:05-18:40 UTC`. Empty where no QSO has a time. */
export function periodOf(qsos: readonly Qso[]): string {
  const times = qsos.flatMap(({ time }) => time ?? []).sort((a, b) => a - b);
  const [first, last] = [times[0], times.at(-1)];
  if (first === undefined || last === undefined) return '';
  return `${clockOf(first)}${clockOf(first) === clockOf(last) ? '' : `-${clockOf(last)}`} UTC`;
}

/** For the contest manager: `JN47FB SZ, 18:05-18:40 UTC, 4 QSO` for each site. Nothing for a station that stayed. */
export function moveLines(station: Station, qsos: readonly Qso[], exchange: readonly (keyof Exchange)[]): string[] {
  const sites = ownSites(station, qsos, exchange);
  if (sites.length < 2) return [];
  return sites.map((site) => [site.name, periodOf(site.qsos), `${site.qsos.length} QSO`].filter(Boolean).join(', '));
}
