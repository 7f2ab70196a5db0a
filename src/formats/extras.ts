// An extra is a line for something that changes the score and has no field in the format, such as FT8 in EDI:
//   QSO 3 HB9ABC MODE=FT8 for=RTTY
//   LOG MY_DARC_DOK=T01
// It names the value that it replaces, so that it never overrules a record that was edited since.

import type { Log, Station } from '../radio/log';
import type { Qso, SourceLine } from '../radio/qso';
import { warning } from '../texts/finding';
import { type Detail, LOG_DETAILS, QSO_DETAILS } from './details';
import type { ParseContext } from './parse-context';
import { asciiLine, asciiWord, quoted } from './plain-text';

export interface Difference {
  detail: Pick<Detail<never>, 'name' | 'set'>;
  /** The index of the QSO; none for a detail of the log. */
  at?: number;
  meant: string;
  read: string;
}

const EXTRA = /^(?:LOG|QSO (\d+) (\S+)) ([A-Z_]+)=([^=]*?)(?: for=([^=]*))?$/i;

const plain = (text = ''): string => asciiLine(text).replace(/[=[]/g, '?');

const textOf = <Owner>(detail: Detail<Owner>, owner: Owner, station: Station): string =>
  plain(detail.get(owner, station));

const isSame = (a: string, b: string): boolean => a === b || a.toUpperCase() === b.toUpperCase();

/** Cabrillo and STF hold my canton and DOK as a word of each line, which the rules sort out. */
const isInEveryRecord = ({ name }: Detail<Log>, word: string, { qsos }: Log): boolean =>
  /^MY_(STATE|DARC_DOK)$/.test(name) && qsos.length > 0 && qsos.every(({ sent }) => sent.other === word);

/** What a log says that its copy does not. A copy may say more: formats have defaults. */
function logDifferences(log: Log, copy: Log): Difference[] {
  return LOG_DETAILS.flatMap((detail) => {
    const [meant, read] = [textOf(detail, log, log.station), textOf(detail, copy, copy.station)];
    return meant && !isSame(meant, read) && !isInEveryRecord(detail, meant, copy) ? [{ detail, meant, read }] : [];
  });
}

function qsoDifferences(log: Log, copy: Log): Difference[] {
  const differences: Difference[] = [];
  log.qsos.forEach((qso, at) => {
    const copied = copy.qsos[at];
    for (const detail of QSO_DETAILS) {
      const [own, theirs] = [detail.get(qso, log.station), copied && detail.get(copied, copy.station)];
      if (own === theirs) continue;
      const [meant, read] = [plain(own), plain(theirs)];
      if (!isSame(meant, read)) differences.push({ detail, at, meant, read });
    }
  });
  return differences;
}

const keyOf = (qso: Qso | undefined): string => asciiWord(qso?.call) || '-';

/** Fixes the copy's header on the way, so that a call or site that it lacks is not told again for every QSO. */
export function differencesBetween(log: Log, copy: Log): Difference[] {
  const ofLog = logDifferences(log, copy);
  for (const { detail, meant } of ofLog) LOG_DETAILS.find((known) => known === detail)?.set?.(copy, meant);
  return [...ofLog, ...qsoDifferences(log, copy)];
}

/** The extras that make up for what a copy, as read back from a file, lacks. */
export function extrasFor(differences: Difference[], copy: Log, placeInFile = (at: number) => at): string[] {
  return differences
    .filter(({ detail }) => detail.set)
    .map(({ detail, at, meant, read }) => {
      const owner = at === undefined ? 'LOG' : `QSO ${placeInFile(at) + 1} ${keyOf(copy.qsos[at])}`;
      return `${owner} ${detail.name}=${meant}${read && ` for=${read}`}`;
    });
}

export interface Extra {
  value: string;
  source: SourceLine;
}

/** Finds the QSO by its number, or by its call alone where lines were added or taken out. */
function qsoFinder(qsos: Qso[]): (number: number, key: string) => Qso | undefined {
  const keys = qsos.map(keyOf);
  const onlyOne = new Map<string, Qso | undefined>();
  for (const [at, key] of keys.entries()) onlyOne.set(key, onlyOne.has(key) ? undefined : qsos[at]);
  return (number, key) => (keys[number - 1] === key ? qsos[number - 1] : onlyOne.get(key));
}

export function applyExtras(log: Log, extras: Extra[], context: ParseContext): void {
  if (extras.length === 0) return;
  const findQso = qsoFinder(log.qsos);
  /** Whether the extra fits. All are tested before any is applied, because one may change what another tests. */
  const changeFor = <Owner>(details: Detail<Owner>[], owner: Owner | undefined, [name, meant, read]: string[]) => {
    const detail = details.find((known) => known.name === name?.toUpperCase());
    if (!owner || !detail?.set || !isSame(textOf(detail, owner, log.station), read ?? '')) return undefined;
    return () => detail.set?.(owner, details === LOG_DETAILS ? (meant ?? '') : (meant ?? '').toUpperCase());
  };
  const ofQsos: (() => void)[] = [];
  for (const { value, source } of extras) {
    const [, number, key = '', ...parts] = EXTRA.exec(value) ?? [];
    const change = number
      ? changeFor(QSO_DETAILS, findQso(Number(number), key.toUpperCase()), parts)
      : changeFor(LOG_DETAILS, log, parts);
    if (!change) {
      context.unreadLines.push(value);
      context.add(warning('extra-stale', { text: quoted(value) }), source);
    } else if (number) {
      ofQsos.push(change);
      context.deviation('extra-taken', source, value);
    } else change();
  }
  for (const change of ofQsos) change();
}
