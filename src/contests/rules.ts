import type { FormatId } from '../formats';
import type { Band } from '../radio/band';
import type { CategoryTags, Station } from '../radio/log';
import type { Mode } from '../radio/mode';
import type { ExchangeField, Qso } from '../radio/qso';
import type { Day, Instant } from '../radio/time';
import type { Phrase } from '../texts/catalogue';
import type { Finding } from '../texts/finding';
import type { Session } from './session';

export type PowerClass = 'HP' | 'LP' | 'QRP';

/** What a log is entered as. With its station and QSOs, this is all that a score depends on. */
export interface ContestEntry {
  /** The edition, such as `swac-2024`. */
  rules: string;
  /** For an imported contest, a copy of its file. The entry then scores the same wherever it goes. */
  rulesFile?: string;
  /** The id of a series, such as `swac-2`. */
  series: string;
  /** The first day of the session. */
  day: Day;
  category: string;
  /** As the entrant states it. The rules may rank the log otherwise. */
  power?: PowerClass;
  /** A list in which the log is ranked besides its category, such as `WIRE-ONLY`. */
  overlay?: string;
  /** Used the DX cluster or a skimmer. */
  isAssisted?: boolean;
  /** Scored without the time window. */
  isPractice?: boolean;
  /** Sent only to help the cross-check, and never ranked. */
  isCheckLog?: boolean;
  station: Station;
}

/** A bonus or a multiplier. It goes to the first valid QSO that earns it. */
export interface Award {
  kind: 'square' | 'canton' | 'rare-square' | 'call-area' | 'country';
  /** `JN45`, `TI`, `SM3`, `DL`. */
  name: string;
  /** Set where it can be earned once on each band. */
  band?: Band;
  worth: number | 'multiplier';
}

export interface QsoPoints {
  /** With the band factor, without bonuses. */
  points: number;
  /** Set where points are km: 1, or the band's factor. */
  perKm?: number;
}

export type QsoStatus = 'ok' | 'dupe' | 'invalid';

export interface ScoredQso extends QsoPoints {
  qso: Qso;
  status: QsoStatus;
  km: number | null;
  /** Those that this QSO was the first to earn. */
  awards: readonly Award[];
  findings: readonly Finding[];
  /** For a duplicate, the QSO that counted. */
  original?: Qso;
  /** For an invalid QSO, the one that would make it a duplicate once it is fixed. */
  repeats?: Qso;
  /** Set for a duplicate that scores nothing, but is no mistake. */
  isWelcome?: boolean;
}

/** A rule about the order of QSOs, such as ten minutes on a band. */
export interface SequenceRule {
  /** Changes nothing, because the preview asks too. An error makes the QSO invalid. */
  check(qso: Qso, bringsNewAward: boolean): Finding[];
  /** Called for every QSO, in time order. */
  record(scoredQso: ScoredQso): void;
}

/** The clock of an entry that may operate for only part of its session. */
export interface OperatingTime {
  /** What a QSO made now would have left. */
  left: number;
  state: Phrase;
}

/** The QSOs from one summit on one UTC day. */
export interface Activation {
  summit: string;
  day: Day;
  /** The different stations that count. */
  stations: number;
  summitQsos: number;
}

export interface Review {
  findings: Finding[];
  /** An invalid log keeps its score and is not ranked. */
  isValid: boolean;
  /** Taken off the QSO points before they are multiplied. */
  penalty: number;
  activations?: Activation[];
  /** What the operator still has to work for the log to be ranked. */
  stillNeeded?: Phrase;
}

/** One file that the organiser wants. */
export interface WantedFile {
  name: string;
  /** The file's QSOs. */
  qsos: Qso[];
  /** Set where the file is an entry of its own, as each class of a Schwabencontest day is. */
  rules?: Rules;
  contestName: string;
  categoryName: string;
  categoryTags?: CategoryTags;
}

export interface Sending {
  /** The preferred one first. */
  formats: FormatId[];
  /** `address` is empty where the user has to supply one. */
  to: { by: 'mail'; address: string } | { by: 'upload'; url: string };
  subject: string;
  takesPaper: boolean;
  /** Whether the organiser requires the names that `files` gives. */
  prescribesNames: boolean;
  /** Set where the rules stand in for contests of any name, so that a log keeps its own title and category. */
  servesAnyContest?: boolean;
  /** Whether a deleted QSO whose serial was sent stays in the file, as a void one. */
  keepsDeletedQsos?: boolean;
  /** Every QSO is in exactly one file, and there is at least one file. */
  files(qsos: Qso[], format: FormatId): WantedFile[];
}

/** An edition applied to one entry. Its score is (QSO points − penalty) × multipliers + bonuses. */
export interface Rules {
  entry: ContestEntry;
  session: Session;
  /** The class that the log is ranked in; null where the category has one. */
  power: PowerClass | null;
  /** The bands and modes that the logger offers, the default first. */
  bands: Band[];
  modes: Mode[];
  /** The overlays open to this entry, where the rules have any. */
  overlays?: string[];
  /** Whether this entry has to say if it is assisted. */
  asksAssisted?: boolean;
  /** Whether the exchange has a place name, which is typed as a note. */
  asksPlace?: boolean;
  /** What the station has to say about itself before it starts. */
  stationFields: ('locator' | 'canton' | 'dok')[];
  /** What can be received besides the report, the most telling first. Where `serial` leads, a lone number is one. */
  exchange: ExchangeField[];
  /** `required` and `per-band` are always on; `optional` is the operator's choice. */
  sentSerials: 'optional' | 'required' | 'per-band';
  /** What else the logger asks for. */
  asks: ('counterStation' | 'transmitter' | 'isClub' | 'frequency' | 'summit')[];
  /** The least that QSO points are multiplied by; null where there are no multipliers. */
  minMultiplier: number | null;
  /** The awards to work for. A QSO may earn others, such as a rare country. */
  goals: Award[];
  /** The different stations that an activation needs. */
  stationsNeeded?: number;
  /** Whether the files of one station and session, one per band, make up a single entry. */
  joinsBands: boolean;
  /** Settles, once on reading, what a file leaves open and only the contest knows. */
  asMeant?(qso: Qso): Qso;
  /** An error makes the QSO invalid. */
  check(qso: Qso): Finding[];
  /** QSOs with the same key are duplicates. */
  dupeKey(qso: Qso): string;
  isWelcomeDupe?(qso: Qso, original: Qso): boolean;
  /** Must cope with an invalid QSO: what fixing it would bring is shown. */
  points(qso: Qso): QsoPoints;
  awards(qso: Qso): readonly Award[];
  sequenceRule?(): SequenceRule;
  operatingTime?(scoredQsos: readonly ScoredQso[], band: Band, now: Instant): OperatingTime | undefined;
  /** Checks the whole log. It runs after every QSO, so it should be one light pass at most. */
  review(scoredQsos: readonly ScoredQso[]): Review;
  sending: Sending;
}
