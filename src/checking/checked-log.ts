import type { Entry, FormatId } from '../contests/rule-set';
import type { Reading } from '../formats/format';
import type { Finding } from '../radio/finding';
import type { Log } from '../radio/log';
import type { Qso } from '../radio/qso';
import type { Scorecard } from '../scoring/scorecard';

export interface ReadFile extends Reading {
  name: string;
}

export interface RefusedFile {
  file: string;
  finding: Finding;
}

/** A log and what it is entered as. */
export interface RecognisedLog {
  files: string[];
  format: FormatId;
  log: Log;
  /** Null where no rules are known. */
  entry: Entry | null;
  findings: Finding[];
  /** The QSOs of a general log that lie outside the session taken. */
  leftAside?: Qso[];
}

export interface CheckedLog extends RecognisedLog {
  card: Scorecard | null;
}

/** A record that is void or has no call is no contact. */
export const isContact = (qso: Qso): boolean => qso.call !== '' && !qso.isVoid;
