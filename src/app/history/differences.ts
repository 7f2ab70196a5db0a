import { isoOf } from '../../radio/time';
import { isGroup, patchedFields } from '../../store/changes';
import type { Patch } from '../../store/records';
import { t } from '../language';

export type Difference = [before: string, after: string];

/** Bookkeeping, which the operator never typed. */
const UNSHOWN = ['isDeleted', 'lastSerials', 'dial', 'place', 'foreign', 'position'];

const SWITCHES = { sendsSerials: 'setup.serials', isClub: 'qso.is-club' } as const;

function shown(field: string, value: unknown): string {
  if (field === 'time' && typeof value === 'number') return isoOf(value).slice(0, 16).replace('T', ' ');
  if (typeof value === 'boolean')
    return value ? `✓ ${field in SWITCHES ? t(SWITCHES[field as keyof typeof SWITCHES]) : ''}` : '';
  return String(value ?? '');
}

/** The values that a patch changed, looking inside the exchange and the station. */
export function differencesIn(patch: Patch<Record<string, unknown>>): Difference[] {
  return patchedFields(patch).flatMap((field): Difference[] => {
    const [before, after] = [patch.before[field], patch.after[field]];
    if (UNSHOWN.includes(field)) return [];
    if ([before, after].some(isGroup)) return differencesIn({ ...patch, before: Object(before), after: Object(after) });
    return shown(field, before) === shown(field, after) ? [] : [[shown(field, before), shown(field, after)]];
  });
}
