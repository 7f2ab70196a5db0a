import type { JSX } from 'preact';
import { bearingBetween, centreOf, kmBetween, type Position } from '../../../radio/locator';
import type { Station } from '../../../radio/log';
import { isValidOn, nearestSummit, type Summit } from '../../../radio/summit';
import { type Day, dayOf } from '../../../radio/time';
import { findSummit, readAllSummits } from '../../../store/summits';
import { loadAllTexts, t } from '../../shell/language';
import { Arrow } from '../Arrow';
import { useLoaded } from '../hooks';

/** `Rigi Kulm, 1798 m`. */
export const summitText = ({ name, heightM }: Summit): string => `${name}, ${heightM} m`;

export const distanceText = (km: number): string =>
  km < 0.995 ? `${Math.round(km * 100) * 10} m` : `${km.toFixed(km < 9.95 ? 1 : 0)} km`;

export const siteOfSummit = ({ reference, name, heightM }: Summit): Partial<Station> => ({
  summit: reference,
  site: name,
  heightM: String(heightM),
});

/** What the summit list says about a reference; null while it is being read, or if it cannot tell. */
export function useSummit(reference: string | undefined): Summit | 'unlisted' | null {
  const found = useLoaded(async () => ({ reference, summit: await findSummit(reference) }), [reference]);
  return found && found.reference === reference ? found.summit : null;
}

/** Why a reference would not count, as far as the list tells. */
export function doubtOn(summit: Summit | 'unlisted' | null, day: Day): string | undefined {
  if (summit === 'unlisted') return t('summit.unlisted');
  return summit && !isValidOn(summit, day) ? t('summit.retired', { name: summit.name }) : undefined;
}

/** Another station's summit: its name, and how far and in which direction it lies. */
export function TheirSummit({
  reference,
  station,
  day,
}: {
  reference: string;
  station: Station;
  day: Day;
}): JSX.Element | null {
  const [theirs, mine] = [useSummit(reference), useSummit(station.summit)];
  const doubt = doubtOn(theirs, day);
  if (doubt || !theirs || theirs === 'unlisted') return doubt ? <strong>{doubt}</strong> : null;
  const here = mine && mine !== 'unlisted' ? mine : centreOf(station.locator ?? '');
  return (
    <span class="their-summit">
      {here && mine !== theirs && (
        <>
          {distanceText(kmBetween(here, theirs))} <Arrow bearing={bearingBetween(here, theirs)} /> ·{' '}
        </>
      )}
      {summitText(theirs)}
    </span>
  );
}

interface NearestProps {
  position: Position;
  /** A summit that is further away is not offered. */
  maxKm?: number;
  chosen?: string;
  onChoose(summit: Summit): void;
}

/** Offers the nearest summit of the imported list. It enters the log only by a tap. */
export function NearestSummit({ position, maxKm = Infinity, chosen, onChoose }: NearestProps): JSX.Element | null {
  const summits = useLoaded(async () => {
    const all = await readAllSummits();
    if (all.length > 0) await loadAllTexts();
    return all;
  });
  const summit = nearestSummit(summits ?? [], position, dayOf(Date.now()));
  if (!summit || kmBetween(position, summit) > maxKm) return null;
  return (
    <button type="button" aria-pressed={chosen === summit.reference} onClick={() => onChoose(summit)}>
      <span>
        {summit.reference} {summitText(summit)}
        <br />
        <small>{t('summit.nearest', { distance: distanceText(kmBetween(position, summit)) })}</small>
      </span>
    </button>
  );
}
