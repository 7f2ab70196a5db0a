import { checkLog } from '../checking/check-log';
import { type Fix, fixesFor, fixPhrase } from '../checking/fixes';
import { seriesById } from '../contests';
import { baseName, contentHash, fileKeyOf } from '../intake/files';
import { SITE_FIELDS } from '../radio/log';
import { clockOf, dayOf } from '../radio/time';
import { type Phrase, phrase } from '../texts/catalogue';
import { type Decisions, fileDecisionsId, type Policy, yearDecisionsId } from './decisions';
import type { Entrant } from './season';
import { countingIn } from './selection';
import { isSameFix, type Submission } from './submissions';

/** Something that the manager can decide with one tap. */
export interface Action {
  label: Phrase;
  /** By the id that they are stored under. */
  changes: Record<string, Decisions>;
}

export const changesTimes = ({ kind }: Fix): boolean => kind === 'shift' || kind === 'date';

/** Moves all QSOs of a file. Whole days are a change of date. */
export function timeFix({ log }: Submission, hours: number): Fix {
  if (hours % 24 !== 0) return { kind: 'shift', hours };
  const times = log.qsos.flatMap(({ time }) => time ?? []).sort((a, b) => a - b);
  return { kind: 'date', first: times[0] ?? 0, last: times.at(-1) ?? 0, days: hours / 24, count: times.length };
}

/** Category and date agree, and only the band is left over from another session. */
function leftoverBandFixes({ contest, entry, bands: [from, another], findings }: Submission): Fix[] {
  const [band, further] = contest.rulesFor(entry).bands;
  const isContradicted = findings.some(({ code }) => code === 'category-contradicts-qsos');
  return isContradicted && from && band && from !== band && !another && !further ? [{ kind: 'band', band, from }] : [];
}

/** The checker's fixes for a file that counts. Where the other logs show the clock error, they know best. */
export function fixesOffered({ crossCheck }: Entrant, part: Submission): Fix[] {
  const fixes = [...leftoverBandFixes(part), ...fixesFor(checkLog(part))];
  if (!crossCheck?.hoursAhead) return fixes;
  return [timeFix(part, -crossCheck.hoursAhead), ...fixes.filter((fix) => !changesTimes(fix))];
}

export function fixAction({ filedAs, source }: Submission, fix: Fix, { decisions }: Policy): Action {
  const earlier = decisions?.[filedAs]?.fixes ?? [];
  const fixes = [...earlier, { fix, content: contentHash(source.bytes) }];
  return { label: fixPhrase(fix), changes: { [filedAs]: { fixes } } };
}

const stationPhrase = (station: Decisions['station'] = {}): Phrase =>
  phrase('change.station', { value: Object.values(station).join(' ') });

/** Puts what the partners have logged in place of the own call or site that a log states. */
export function stationActions({ crossCheck, filedAs, fixedStation }: Entrant, heard?: string): Action[] {
  return (['call', ...SITE_FIELDS] as const).flatMap((field) => {
    const value = crossCheck?.ownFaults[field];
    if (!value || (heard && heard !== value)) return [];
    const part = { [field]: value };
    return { label: stationPhrase(part), changes: { [filedAs]: { station: { ...fixedStation, ...part } } } };
  });
}

function chosenFile({ source: { name, receivedAt }, log }: Submission): Phrase {
  const values = { file: baseName(name), qsos: log.qsos.length };
  if (receivedAt === undefined) return phrase('change.files', values);
  return phrase('change.mailed-file', { ...values, time: `${dayOf(receivedAt)} ${clockOf(receivedAt)}` });
}

/** All that the manager has changed in an entry, each with the change that takes it back. */
export function undoActions(entrant: Entrant, { decisions: stored }: Pick<Policy, 'decisions'> = {}): Action[] {
  const { entry, decisionsId, decisions, isChosen, hasLateFile } = entrant;
  const { category, power, isCheckLog, acceptsLate } = decisions;
  const undo = (label: Phrase, field: keyof Decisions, ids = [decisionsId]): Action => ({
    label,
    changes: Object.fromEntries(ids.map((id) => [id, { [field]: undefined }])),
  });
  const ofFile = (part: Submission) => {
    const { filedAs, source, fixes, fixedStation, isMoved } = part;
    const moved = phrase('change.moved', { series: seriesById(entry.series).name, day: entry.day });
    const without = (fix: Fix) => stored?.[filedAs]?.fixes?.filter((other) => !isSameFix(other.fix, fix));
    return [
      isChosen && undo(chosenFile(part), 'choice'),
      isMoved && {
        label: moved,
        changes: { [filedAs]: { series: undefined }, [fileDecisionsId(source)]: { move: undefined } },
      },
      fixedStation && undo(stationPhrase(fixedStation), 'station', [filedAs]),
      ...fixes.map((fix) => ({ label: fixPhrase(fix), changes: { [filedAs]: { fixes: without(fix) } } })),
    ];
  };
  return [
    ...countingIn(entrant).flatMap(ofFile),
    category && undo(phrase('change.category', { category }), 'category'),
    power && undo(phrase('change.power', { power }), 'power', [decisionsId, yearDecisionsId(entry)]),
    isCheckLog && undo(phrase('change.check-log'), 'isCheckLog'),
    acceptsLate && hasLateFile && undo(phrase('change.late'), 'acceptsLate'),
  ].flatMap((action) => action || []);
}

function choosing(label: Phrase, { decisionsId, versions }: Entrant, counting: Submission[]): Action {
  const choice = {
    counting: counting.map(({ source }) => fileKeyOf(source)),
    seen: versions.map(({ submission }) => fileKeyOf(submission.source)),
  };
  return { label, changes: { [decisionsId]: { choice } } };
}

/** In an entry with a file for each band, the other bands stay. */
export function chooseAction(entrant: Entrant, version: Submission, label = phrase('version.choose')): Action {
  const hasOtherBands = ({ bands }: Submission) => !bands.some((band) => version.bands.includes(band));
  const kept = entrant.card.rules.joinsBands ? countingIn(entrant).filter(hasOtherBands) : [];
  return choosing(label, entrant, [...kept, version]);
}

export const joinAction = (entrant: Entrant, version: Submission, label = phrase('version.join')): Action =>
  choosing(label, entrant, [...countingIn(entrant), version]);
