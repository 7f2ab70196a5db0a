import type { Category } from '../../contests/contest';
import { fileKeyOf } from '../../intake/files';
import { bandLabel } from '../../radio/band';
import { exchangeText, type Qso } from '../../radio/qso';
import { clockOf, type Day, dayOf, type Instant } from '../../radio/time';
import { type Action, chooseAction, joinAction } from '../../results/actions';
import { type Decisions, fileDecisionsId, type Policy } from '../../results/decisions';
import { cardOf, headerDifferences, qsoDifferences } from '../../results/differences';
import type { Entrant } from '../../results/season';
import type { VersionStatus } from '../../results/selection';
import { categoriesBeside } from '../../results/session-rankings';
import type { Submission } from '../../results/submissions';
import { type Phrase, phrase } from '../../texts/catalogue';

/** A file that a station sent, as the manager sees it. */
export interface VersionView {
  fileKey: string;
  name: string;
  receivedAt: Instant | undefined;
  status: VersionStatus;
  bands: string[];
  qsos: number;
  score: number;
  /** From the log that counts; null for that log itself. */
  differences: Phrase[] | null;
  actions: Action[];
  /** Where it is now, and what a move is stored under. */
  place: { series: string; day: Day; category: string; decisionsId: string; move: Decisions['move'] };
  /** Empty unless a station may have an entry in each. */
  categories: Category[];
}

const partsOf = ({ time, call, band, mode, received }: Qso): string[] => [
  time === null ? '' : dayOf(time),
  time === null ? '' : clockOf(time),
  call,
  band ? bandLabel(band) : '',
  mode ?? '',
  received.report ?? '',
  exchangeText(received),
];

const shortText = (qso: Qso): string => partsOf(qso).slice(1, 3).join(' ');

function changedQso([here, counting]: [Qso, Qso]): Phrase {
  const [ours, theirs] = [partsOf(here), partsOf(counting)];
  const differing = (parts: string[]) =>
    parts
      .filter((_, at) => ours[at] !== theirs[at])
      .join(' ')
      .trim() || '–';
  return phrase('version.differs', { here: `${counting.call}: ${differing(ours)}`, counting: differing(theirs) });
}

function differencesOf(version: Submission, entrant: Entrant): Phrase[] {
  // In an entry with a file for each band, the other bands are not missing.
  const isComparable = ({ band }: Qso) => !entrant.card.rules.joinsBands || !band || version.bands.includes(band);
  const { dropped, added, changed } = qsoDifferences(version.log.qsos, entrant.log.qsos.filter(isComparable));
  return [
    ...headerDifferences(version, entrant).map(({ before, after }) =>
      phrase('version.differs', { here: before || '–', counting: after || '–' }),
    ),
    ...dropped.map((qso) => phrase('version.only-here', { what: shortText(qso) })),
    ...added.map((qso) => phrase('version.missing-here', { what: shortText(qso) })),
    ...changed.map(changedQso),
  ];
}

/** The newest first. */
export const versionsOf = (entrant: Entrant, { decisions }: Policy): VersionView[] =>
  entrant.versions.toReversed().map(({ submission, status }) => {
    const { source, entry, log, bands, contest } = submission;
    const decisionsId = fileDecisionsId(source);
    const counts = status === 'counts';
    return {
      fileKey: fileKeyOf(source),
      name: source.name,
      receivedAt: source.receivedAt,
      status,
      bands: bands.map(bandLabel),
      qsos: log.qsos.length,
      score: cardOf(submission).score,
      differences: counts ? null : differencesOf(submission, entrant),
      actions: counts || status === 'empty' ? [] : [chooseAction(entrant, submission), joinAction(entrant, submission)],
      place: {
        series: entry.series,
        day: entry.day,
        category: entry.category,
        decisionsId,
        move: decisions?.[decisionsId]?.move,
      },
      categories: contest.ranking.oneLogPer === 'category' ? categoriesBeside(entry) : [],
    };
  });
