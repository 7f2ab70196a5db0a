import type { Day } from '../../radio/time';
import type { Phrase } from '../../texts/catalogue';
import type { Finding } from '../../texts/finding';
import { asSentence, type Translator } from '../../texts/translator';
import type { Action } from '../actions';

/** What one check has found about an entry. */
export interface Doubt {
  finding: Finding;
  /** Tells it from other doubts of the same code about the same log. */
  subject?: string;
  /** The files concerned, besides those that count. */
  files?: string[];
  consequences?: Phrase[];
  actions?: Action[];
}

/** Something that the manager should look at before publishing. */
export interface AttentionItem {
  /** It stays the same while the cause does, so that a dismissed item stays dismissed. */
  id: string;
  finding: Finding;
  /** What depends on it. */
  consequences: Phrase[];
  /** Both are empty for a file that could not be read. */
  call: string;
  date: Day;
  category: string;
  files: string[];
  /** The keys of its session and entry. */
  place: { page: string; entrant: string } | null;
  actions: Action[];
  isDismissed: boolean;
}

export const attentionText = ({ finding, consequences }: AttentionItem, { describe, phraseText }: Translator): string =>
  [asSentence(describe(finding)), ...consequences.map(phraseText)].join(' ');
