import { isHb3, isInSwitzerland } from '../../radio/call-sign';
import { cantonsIn, isCanton } from '../../radio/canton';
import { subsquareOf } from '../../radio/locator';
import { isDecibelReport, modeClass } from '../../radio/mode';
import type { Qso } from '../../radio/qso';
import { error, type Finding, warning } from '../../texts/finding';
import {
  allOf,
  type Check,
  hasCall,
  hasLocator,
  hasMode,
  hasNoLeftover,
  hasReports,
  inSession,
  isDirect,
  onBands,
} from '../checks';
import type { ContestEntry } from '../rules';
import type { Session } from '../session';
import type { SwacCategory } from './categories';
import type { SwacEdition } from './editions';

export const validQso = (
  edition: SwacEdition,
  category: SwacCategory,
  entry: ContestEntry,
  session: Session,
): ((qso: Qso) => Finding[]) =>
  allOf(
    hasCall,
    inSession(entry, session),
    onBands(category.bands),
    hasMode,
    inAllowedMode(edition),
    hasReports(error),
    hasLocator(error),
    hasCantonIfSwiss(edition.needsCanton ? error : warning),
    isDirect,
    isClosedToHb3(edition, category) && isNoHb3,
    hasNoLeftover,
  );

export const isClosedToHb3 = (edition: SwacEdition, category: SwacCategory): boolean =>
  edition.limitsPowerAndHb3 && !category.lowPowerWatts;

const isNoHb3: Check = ({ call }) => (isHb3(call) ? warning('hb3-on-closed-band') : undefined);

const inAllowedMode =
  ({ digitalModes }: SwacEdition): Check =>
  ({ mode, sent, received }) => {
    const kind = modeClass(mode);
    if (mode && kind === 'image') return error('mode-not-allowed', { mode });
    if (!mode || kind !== 'digital' || digitalModes === 'any') return undefined;
    if (mode !== 'DATA' && !digitalModes.includes(mode)) return error('mode-not-allowed', { mode });
    // Interpretation: EDI has one code for all digital modes, so such a QSO counts. Reports in dB hint at FT8.
    return isDecibelReport(sent.report) || isDecibelReport(received.report) ? warning('decibel-reports') : undefined;
  };

/** Interpretation: scores follow what was declared, so this is never more than a warning. */
export function liesOutsideCanton(locator: string | undefined, canton: string): boolean {
  const subsquare = subsquareOf(locator ?? '');
  return subsquare !== null && !cantonsIn(subsquare).includes(canton);
}

const hasCantonIfSwiss =
  (severity: typeof error): Check =>
  ({ call, received: { canton, locator = '' } }) => {
    if (!isInSwitzerland(call)) return call && isCanton(canton) ? warning('canton-not-swiss', { canton }) : undefined;
    if (!canton) return severity('canton-missing');
    if (!isCanton(canton)) return severity('canton-unknown', { canton });
    return liesOutsideCanton(locator, canton) ? warning('locator-outside-canton', { locator, canton }) : undefined;
  };
