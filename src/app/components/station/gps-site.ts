import type { GpsFix } from '../../../device/gps';
import { distinct } from '../../../lib/lists';
import { cantonsNear } from '../../../radio/canton-borders';
import { locatorAt, pointsWithin } from '../../../radio/locator';

/** Where a fix may lie, the likeliest first. */
export interface GpsSite {
  locators: string[];
  /** Empty abroad. */
  cantons: string[];
}

export const siteAt = (fix: GpsFix): GpsSite => ({
  locators: distinct(pointsWithin(fix, fix.accuracyM).map(locatorAt)),
  cantons: cantonsNear(fix, fix.accuracyM),
});

/** The only possible canton, else the stated one if it is possible. On a border, only the operator knows. */
export const cantonAt = ({ cantons }: GpsSite, stated: string | undefined): string | undefined =>
  cantons.length === 1 ? cantons[0] : cantons.find((canton) => canton === stated);
