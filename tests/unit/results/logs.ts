import type { ReceivedFile } from '../../../src/intake/files';
import { attentionIn } from '../../../src/results/attention';
import type { AttentionItem } from '../../../src/results/attention/item';
import { DEFAULT_TOLERANCE_MINUTES, type Policy } from '../../../src/results/decisions';
import { type Entrant, findingsOf, matchOf, type Season, seasonOf } from '../../../src/results/season';
import { asDecided, isOtherMail, readSubmission } from '../../../src/results/submissions';
import { en } from '../../../src/texts/en';
import { createTranslator } from '../../../src/texts/translator';
import { contests } from '../../support/contests';
import { type EdiHeader, ediText } from './log-texts';

export const english = createTranslator(en);

export const fileOf = (name: string, text: string): ReceivedFile => ({ name, bytes: new TextEncoder().encode(text) });

export const edi = (station: string, qsos: string[], header?: EdiHeader): ReceivedFile =>
  fileOf(`${station.split(' ')[0]}.edi`, ediText(station, qsos, header));

/** Each line is a header line, or a QSO line without its `QSO:`. */
export function cabrillo(contest: string, call: string, lines: string[]): ReceivedFile {
  const body = lines.map((line) => (/^[A-Z-]+:/.test(line) ? line : `QSO: ${line}`));
  const text = ['START-OF-LOG: 3.0', `CALLSIGN: ${call}`, `CONTEST: ${contest}`, ...body, 'END-OF-LOG:', ''].join('\n');
  return fileOf(`${call}.log`, text);
}

export const policyWith = (policy: Partial<Policy> = {}): Policy => ({
  crossChecks: true,
  toleranceMinutes: DEFAULT_TOLERANCE_MINUTES,
  ...policy,
});

export const seasonFrom = (files: ReceivedFile[], policy: Partial<Policy> = {}): Season =>
  seasonOf(
    files.flatMap((file) => {
      const taken = asDecided(contests, readSubmission(contests, file), policy);
      return isOtherMail(taken, file) ? [] : taken;
    }),
    policyWith(policy),
  );

export const entrantsFrom = (files: ReceivedFile[], policy?: Partial<Policy>): Entrant[] =>
  seasonFrom(files, policy).nights.flatMap(({ entrants }) => entrants);

export function firstEntrant(files: ReceivedFile[], policy?: Partial<Policy>): Entrant {
  const [entrant] = entrantsFrom(files, policy);
  if (!entrant) throw new Error('No log was taken in');
  return entrant;
}

/** For each log, the verdicts on its QSOs, with blanks between them. */
export const matchesOf = (files: ReceivedFile[], policy?: Partial<Policy>): string[] =>
  entrantsFrom(files, policy).map(
    (entrant) => entrant.crossCheck?.contacts.map((line) => matchOf(entrant, line)).join(' ') ?? '',
  );

export const toldTo = (entrant: Entrant): string[] => findingsOf(entrant).map(english.describe);

export const attentionFor = (files: ReceivedFile[], policy?: Partial<Policy>): AttentionItem[] =>
  attentionIn(seasonFrom(files, policy), policyWith(policy));

/** The open items, each as its call and code. */
export const listed = (files: ReceivedFile[], policy?: Partial<Policy>): string[] =>
  attentionFor(files, policy).flatMap(({ call, finding, isDismissed }) =>
    isDismissed ? [] : `${call} ${finding.code}`.trim(),
  );
