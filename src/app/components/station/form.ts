import { signal } from '@preact/signals';
import type { ContestEntry, Rules } from '../../../contests/rules';
import { baseCall } from '../../../radio/call-sign';
import { isCanton } from '../../../radio/canton';
import { isFullLocator } from '../../../radio/locator';
import { parseWatts, type Station, type StationField } from '../../../radio/log';
import { readLocal, writeLocal } from '../../../store/local';
import { createLog } from '../../../store/logs';
import type { StoredLog } from '../../../store/records';
import { changeSettings, settings } from '../../../store/settings';
import { t } from '../../shell/language';
import { go } from '../../shell/navigation';
import { asCode } from '../Field';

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
export function normaliseStation(typed: Station): Station {
  const fields = Object.entries(typed).map(([field, text = '']) => [
    field,
    CODE_FIELDS.includes(field as StationField) ? asCode(text) : text.trim(),
  ]);
  return { call: '', ...Object.fromEntries(fields.filter(([, text]) => text)) };
}

/** What a log cannot start with. A missing canton is none of these: it can be added before sending. */
export function stationProblems(typed: Station, needed: Rules['stationFields']): StationProblems {
  const { call, locator = '', canton, watts } = normaliseStation(typed);
  return {
    call: !/^[A-Z\d/-]{3,}$/.test(call) && t('station.call-needed'),
    locator: needed.includes('locator') && !isFullLocator(locator) && t('station.locator-needed'),
    canton: needed.includes('canton') && Boolean(canton) && !isCanton(canton) && t('station.canton-unknown'),
    watts: Boolean(watts) && parseWatts(watts) === null && t('station.watts-unreadable'),
  };
}

export const hasProblems = (problems: StationProblems): boolean => Object.values(problems).some(Boolean);

export function rememberStation(part: Partial<Station>): void {
  void changeSettings({ station: { ...settings.value.station, ...part } });
}

/** What belongs to one site, and does not follow the operator to another locator. */
export const NO_SITE_DETAILS = { site: undefined, heightM: undefined, summit: undefined };

export const siteOf = ({ locator, canton, site, heightM, summit }: Station): Partial<Station> => ({
  locator,
  canton,
  site,
  heightM,
  summit,
});

export const stationText = ({ call, locator, canton }: Station): string =>
  [call, locator, canton].filter(Boolean).join(' ');

/** Whether a locator that named a site now says something else. */
export function isOtherSite(old: string | undefined, next: string | undefined): boolean {
  return isFullLocator(asCode(old)) && asCode(old).slice(0, 6) !== asCode(next).slice(0, 6);
}

/** A new locator was saved without saying whether the old one was wrong. */
interface SiteQuestion {
  old: Station;
  locator: string;
  /** The QSOs from before the change. */
  qsoIds: string[];
}

const siteQuestionKey = (logId: string): string => `site-question.${logId}`;

/** Local storage tells nobody of a change, so this does. */
const siteQuestionChanges = signal(0);

export function keepSiteQuestion(logId: string, question: SiteQuestion | undefined): void {
  writeLocal(siteQuestionKey(logId), question);
  siteQuestionChanges.value++;
}

/** The question that is still open about the log's present locator. */
export function siteQuestionOf({ id, station }: StoredLog): SiteQuestion | undefined {
  void siteQuestionChanges.value;
  const question = readLocal<SiteQuestion>(siteQuestionKey(id));
  return question?.locator === station.locator ? question : undefined;
}

/** The log takes a copy of the station, so that moving to another hill changes no old log. */
export async function startLog(entry: ContestEntry): Promise<void> {
  go(`/log/${await createLog({ ...entry, station: normaliseStation(entry.station) })}`);
}

type Entrant = Pick<ContestEntry, 'series' | 'day' | 'station'>;

/** The organiser keeps one log for each station and session. */
export const isSameEntrant = (a: Entrant, b: Entrant): boolean =>
  a.series === b.series && a.day === b.day && baseCall(a.station.call) === baseCall(b.station.call);
