import { isNearMiss, parseCall } from '../radio/call-sign';
import { subsquareOf } from '../radio/locator';
import type { Qso } from '../radio/qso';
import type { Instant } from '../radio/time';

export interface KnownStation {
  call: string;
  locator?: string;
  canton?: string;
  dok?: string;
  /** Unset for a station that is only in a call list. */
  workedAt?: Instant;
}

export const stationIn = ({ call, received, time }: Qso): KnownStation => ({
  call,
  locator: subsquareOf(received.locator ?? '') ?? undefined,
  canton: received.canton,
  dok: received.dok,
  workedAt: time ?? undefined,
});

/** Its last site says little about tonight's. */
export const isPortable = (call: string): boolean =>
  parseCall(call).suffixes.some((suffix) => ['P', 'M', 'MM', 'AM'].includes(suffix));

/** Stations from past logs and call lists, each with what it sent last. */
export class KnownStations {
  private readonly byCall = new Map<string, KnownStation>();
  /** Stations under each pair of neighbouring characters of their call, so that a key press searches few. */
  private readonly byPair = new Map<string, KnownStation[]>();
  /** By the last four characters, which is how locators are typed. A station that has moved stays listed. */
  private readonly byLocator = new Map<string, Set<string>>();

  private readonly earlier: KnownStations | undefined;

  /** `earlier` is searched too but never changed, so that a large index need not be built again. */
  constructor(stations: readonly KnownStation[], earlier?: KnownStations) {
    this.earlier = earlier;
    for (const station of [...stations].sort((a, b) => (a.workedAt ?? 0) - (b.workedAt ?? 0))) this.add(station);
  }

  add(station: KnownStation): void {
    const { call } = station;
    const before = this.byCall.has(call) ? undefined : this.earlier?.get(call);
    if (before) this.index({ ...before });
    const known = this.byCall.get(call);
    const tail = (station.locator ?? known?.locator)?.slice(2);
    if (tail) this.byLocator.set(tail, (this.byLocator.get(tail) ?? new Set<string>()).add(call));
    if (!known) {
      this.index({ ...station });
    } else if ((station.workedAt ?? 0) >= (known.workedAt ?? 0)) {
      // A canton belongs to its locator: it does not follow a station to another site.
      if (station.locator && station.locator !== known.locator) known.canton = undefined;
      known.locator = station.locator || known.locator;
      known.canton = station.canton || known.canton;
      known.dok = station.dok || known.dok;
      known.workedAt = station.workedAt;
    }
  }

  get(call: string): KnownStation | undefined {
    return this.byCall.get(call) ?? this.earlier?.get(call);
  }

  /** The stations whose last locator ends like this one. */
  at(locator: string): KnownStation[] {
    const tail = locator.slice(2, 6);
    const listed = [...(this.byLocator.get(tail) ?? [])].flatMap((call) => this.byCall.get(call) ?? []);
    return [...listed.filter((station) => station.locator?.endsWith(tail)), ...this.notHere(this.earlier?.at(locator))];
  }

  /** At most `limit` stations, those that became known last first. */
  containing(fragment: string, limit: number): KnownStation[] {
    const found: KnownStation[] = [];
    const stations = this.byPair.get(fragment.slice(-2)) ?? [];
    for (let index = stations.length - 1; index >= 0 && found.length < limit; index--) {
      const station = stations[index];
      if (station?.call.includes(fragment)) found.push(station);
    }
    return [...found, ...this.notHere(this.earlier?.containing(fragment, limit))].slice(0, limit);
  }

  /** One changed character leaves the last pair or the pair two before it as it was. */
  oneCharacterFrom(call: string): KnownStation | undefined {
    const isNear = (station: KnownStation) => !station.call.startsWith(call) && isNearMiss(station.call, call, 1);
    return (
      this.byPair.get(call.slice(-2))?.findLast(isNear) ??
      this.byPair.get(call.slice(-4, -2))?.findLast(isNear) ??
      this.earlier?.oneCharacterFrom(call)
    );
  }

  private notHere(stations: KnownStation[] = []): KnownStation[] {
    return stations.filter(({ call }) => !this.byCall.has(call));
  }

  private index(station: KnownStation): void {
    this.byCall.set(station.call, station);
    for (let start = 0; start < station.call.length - 1; start++) {
      const pair = station.call.slice(start, start + 2);
      const stations = this.byPair.get(pair);
      if (!stations) this.byPair.set(pair, [station]);
      else if (stations.at(-1) !== station) stations.push(station);
    }
  }
}
