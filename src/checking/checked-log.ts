import type { LoadedContest } from '../contests/contest';
import type { ContestEntry, Rules } from '../contests/rules';
import type { ReadableFormatId } from '../formats';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import type { Scorecard } from '../scoring/scorecard';
import type { Finding } from '../texts/finding';

/** A log and what it is entered as. */
export interface RecognisedLog {
  files: string[];
  format: ReadableFormatId;
  log: Log;
  /** Both are null where no rules are known. */
  contest: LoadedContest | null;
  entry: ContestEntry | null;
  findings: Finding[];
  /** The QSOs of a general log that lie outside the session taken. */
  leftAside?: Qso[];
}

export interface CheckedLog extends RecognisedLog {
  card: Scorecard | null;
}

/** A record that is void or has no call is no contact. */
export const isContact = (qso: Qso): boolean => qso.call !== '' && !qso.isVoid;

export const rulesOf = ({ contest, entry }: RecognisedLog): Rules | null =>
  contest && entry ? contest.rulesFor(entry) : null;

/** Notes, and a table without times or bands, are not whole QSOs until their contest is known. */
export const needsRules = ({ format, entry, log: { qsos } }: RecognisedLog): boolean =>
  !entry &&
  (format === 'notes' ||
    (format === 'table' && (qsos.every(({ time }) => time === null) || qsos.every(({ band }) => band === null))));
