import type { Rules } from '../../contests/rule-set';
import { isCanton } from '../../radio/canton';
import { isFullLocator } from '../../radio/locator';
import { parseWatts, type Station, type StationField } from '../../radio/log';
import { t } from '../language';
import { asCode } from '../widgets/Field';

export const CODE_FIELDS: readonly StationField[] = [
  'call',
  'locator',
  'canton',
  'dok',
  'section',
  'summit',
  'operators',
];

export type StationProblems = Partial<Record<StationField, string | false>>;

/** Trimmed, with codes in capitals and without empty fields. */
export function tidyStation(typed: Station): Station {
  const fields = Object.entries(typed).map(([field, text = '']) => [
    field,
    CODE_FIELDS.includes(field as StationField) ? asCode(text) : text.trim(),
  ]);
  return { call: '', ...Object.fromEntries(fields.filter(([, text]) => text)) };
}

/** What a log cannot start with. A missing canton is none of these: it can be added before sending. */
export function stationProblems(typed: Station, needed: Rules['stationFields']): StationProblems {
  const { call, locator = '', canton, watts } = tidyStation(typed);
  return {
    call: !/^[A-Z\d/-]{3,}$/.test(call) && t('station.call-needed'),
    locator: needed.includes('locator') && !isFullLocator(locator) && t('station.locator-needed'),
    canton: needed.includes('canton') && Boolean(canton) && !isCanton(canton) && t('station.canton-unknown'),
    watts: Boolean(watts) && parseWatts(watts) === null && t('station.watts-unreadable'),
  };
}

export const hasProblems = (problems: StationProblems): boolean => Object.values(problems).some(Boolean);
