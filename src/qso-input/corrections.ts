// The last value wins. This file finds the words that a later one has replaced.
import { baseCall, isNearMiss } from '../radio/call-sign';
import { cantonsNamed } from '../radio/canton';
import type { Meaning, Word } from './tokens';

/** What a tapped suggestion put into the line. The values hold only for that call. */
export interface SuggestedValues {
  call: string;
  values: string[];
}

const EXCHANGE: readonly Meaning[] = ['locator', 'canton', 'dok', 'serial', 'report', 'sentReport'];

const sorted = (text: string): string => [...text].sort().join('');

/** Whether a call with gaps, such as `HB9Q?A`, fits another. */
export const fitsGaps = (gapped: string, call: string): boolean =>
  gapped.includes('?') && new RegExp(`^${gapped.replace(/[^A-Z\d/?]/g, '').replace(/\?+/g, '.*')}(/.*)?$`).test(call);

/** Whether the first call is the second one, miscopied or half copied. */
export function isSimilarCall(earlier: string, later: string): boolean {
  const [a, b] = [baseCall(earlier), baseCall(later)];
  const isSwapped = sorted(a) === sorted(b) && isNearMiss(a, b, 2);
  return isNearMiss(a, b, 1) || isSwapped || a.includes(b) || b.includes(a) || fitsGaps(earlier, later);
}

function dropSuggested(words: Word[], call: string, suggested: SuggestedValues | undefined): void {
  if (!suggested || suggested.call === call) return;
  for (const value of suggested.values) {
    const word = words.find(({ typed, dropped }) => !dropped && typed.toUpperCase() === value);
    if (word) word.dropped = 'struck';
  }
}

/** A quite different call is another caller. If both have an exchange, the earlier one keeps its own. */
function dropEarlierCalls(words: Word[], myCall: string): void {
  const calls = words.filter(({ meaning }) => meaning === 'call');
  for (const [index, earlier] of calls.entries()) {
    const later = calls.slice(index + 1);
    const [next] = later;
    if (!next) return;
    const isCorrected =
      baseCall(earlier.value) === baseCall(myCall) || later.some(({ value }) => isSimilarCall(earlier.value, value));
    earlier.dropped = isCorrected ? 'struck' : 'parked';
    const exchange = words.filter(({ meaning, dropped }) => EXCHANGE.includes(meaning) && !dropped);
    const between = exchange.filter(({ start }) => start > earlier.start && start < next.start);
    const isRepeated = ({ meaning }: Word) =>
      exchange.some((word) => word.start > next.start && word.meaning === meaning);
    if (!isCorrected && between.some(isRepeated)) for (const word of between) word.dropped = 'parked';
  }
}

/** Whether a word that was not understood is a failed try at a later value: `45L 45LW`, `TO TI`, `Basel BS`. */
function isFailedTry({ typed }: Word, later: Word): boolean {
  const text = typed.toUpperCase();
  if (later.meaning === 'canton')
    return cantonsNamed(text).includes(later.value) || (text.length === 2 && isNearMiss(text, later.value, 1));
  if (later.meaning !== 'locator' && later.meaning !== 'call' && later.meaning !== 'dok') return false;
  const isNear = (value: string) =>
    value.startsWith(text) || (/\d/.test(text) && isNearMiss(text, value, text.length > 4 ? 2 : 1));
  return isNear(later.value) || (later.meaning === 'locator' && isNear(later.value.slice(2)));
}

export function dropReplaced(words: Word[], myCall: string, suggested?: SuggestedValues): void {
  dropSuggested(words, words.findLast(({ meaning }) => meaning === 'call')?.value ?? '', suggested);
  dropEarlierCalls(words, myCall);
  for (const [at, word] of words.entries()) {
    const later = words.slice(at + 1).filter(({ dropped }) => !dropped);
    const isLoose = word.meaning === 'note' || word.meaning === 'unknown';
    const isInRemark = [words[at - 1], words[at + 1]].some((neighbour) => neighbour?.meaning === 'note');
    const isStrayKey = isLoose && word.typed.length === 1 && !(word.meaning === 'note' && isInRemark);
    const isReplaced = later.some((other) => (isLoose ? isFailedTry(word, other) : other.meaning === word.meaning));
    if (isStrayKey || isReplaced) word.dropped ??= 'struck';
  }
}
