import { contentHash, fileKeyOf, isNamedLikeLog, type RejectedFile } from '../../intake/files';
import { distinct, groupBy, sumOf } from '../../lib/lists';
import { baseCall } from '../../radio/call-sign';
import { yearOf } from '../../radio/time';
import { type FindingCode, type Phrase, phrase } from '../../texts/catalogue';
import { isError, warning } from '../../texts/finding';
import type { Action } from '../actions';
import { type AnnualRanking, annualRankings } from '../annual-rankings';
import { fileDecisionsId, type Policy } from '../decisions';
import { cardOf } from '../differences';
import { type Entrant, nightKey, type ScoredSession, type Season, standingOf } from '../season';
import { countingIn } from '../selection';
import type { Submission } from '../submissions';
import { copiedLogs, misplacedLogs, splitYears } from './comparisons';
import type { AttentionItem, Doubt } from './item';
import { doubtsOnLog, worthlessLog } from './log';
import { doubtsOnVersions } from './versions';

type Item = Omit<AttentionItem, 'isDismissed'>;

/** These follow from a log that is a copy or lies in the wrong session, and are not listed beside that cause. */
const SYMPTOMS: FindingCode[] = [
  'mostly-not-in-log',
  'times-outside-session',
  'date-wrong',
  'date-unscheduled',
  'header-disputed',
];

function doubtsOn(entrant: Entrant, compared: Doubt[], policy: Policy): Doubt[] {
  const hasCause = compared.some(({ finding }) => finding.code !== 'power-class-split');
  const onLog = doubtsOnLog(entrant, policy).filter(({ finding }) => !hasCause || !SYMPTOMS.includes(finding.code));
  const isExplained = hasCause || onLog.length > 0;
  return [...doubtsOnVersions(entrant, policy), ...compared, ...onLog, ...(isExplained ? [] : worthlessLog(entrant))];
}

/** About the most that a log would score with its faults fixed, or in another version. */
function bestScoreOf({ card, versions }: Entrant): number {
  const regained = sumOf(card.scoredQsos, ({ qso, status }) => (status === 'invalid' ? card.gainIfValid(qso) : 0));
  const others = versions.flatMap(({ submission, status }) => (status === 'counts' ? [] : cardOf(submission).score));
  return Math.max(card.score + regained, ...others);
}

/** Whether the station has a prize of the year, or would have one if this log were put right. */
function prizeAtStake(entrant: Entrant, annual: AnnualRanking[]): Phrase | null {
  const { contest, entry, card } = entrant;
  if (!contest.ranking.annual || entry.isCheckLog) return null;
  const rankings = annual.filter(({ year, category }) => year === yearOf(entry.day) && category === entry.category);
  const isOwn = ({ call }: { call: string }) => call === baseCall(entry.station.call);
  const isRanked = standingOf(entrant) === 'ranked';
  if (isRanked && rankings.some(({ rows }) => rows.some((row) => row.prize && isOwn(row))))
    return phrase('attention.prize');
  const rows = rankings.find(({ power }) => power === card.rules.power)?.rows ?? [];
  const best = (rows.find(isOwn)?.score ?? 0) + bestScoreOf(entrant) - (isRanked ? card.score : 0);
  const place = 1 + rows.filter((row) => row.score > best).length;
  return best > 0 && contest.ranking.annual.prize(place, entry) ? phrase('attention.prize-in-reach') : null;
}

function dependsOn({ finding }: Doubt, entrant: Entrant, night: ScoredSession, annual: AnnualRanking[]): Phrase[] {
  const scoresNothing = standingOf(entrant) === 'ranked' && entrant.card.score === 0 && finding.code !== 'no-points';
  return [
    scoresNothing && phrase('attention.scores-nothing'),
    night.entrants.length === 1 && phrase('attention.only-log'),
    prizeAtStake(entrant, annual),
  ].flatMap((consequence) => consequence || []);
}

/** The checker describes a change of date in two sentences, which is too long for a button. */
const asButton = (action: Action): Action =>
  action.label.key === 'fix.date' ? { ...action, label: { ...action.label, key: 'attention.set-date' } } : action;

function itemOf(doubt: Doubt, entrant: Entrant, night: ScoredSession, annual: AnnualRanking[]): Item {
  const { finding, subject, files = [], consequences = [], actions = [] } = doubt;
  const contents = countingIn(entrant).map(({ source }) => contentHash(source.bytes));
  return {
    id: ['attention', entrant.key, finding.code, ...contents, subject ?? ''].join(' '),
    finding,
    consequences: [...consequences, ...dependsOn(doubt, entrant, night, annual)],
    call: entrant.entry.station.call,
    date: night.day,
    category: entrant.entry.category,
    files: distinct([...entrant.files, ...files]),
    place: { page: nightKey(night), entrant: entrant.key },
    actions: actions.map(asButton),
  };
}

const quotedItem = ({ source, entry, files }: Submission): Item => ({
  id: `attention only-quoted ${fileKeyOf(source)}`,
  finding: warning('only-quoted'),
  consequences: [],
  call: entry.station.call,
  date: entry.day,
  category: entry.category,
  files,
  place: null,
  actions: [{ label: phrase('attention.use-quoted'), changes: { [fileDecisionsId(source)]: { acceptsQuoted: true } } }],
});

const NOT_A_LOG: FindingCode[] = ['file-no-log', 'file-not-text', 'file-empty', 'zip-empty'];

/** Somebody may miss this file in the results. */
const mayHoldLog = ({ file, finding }: RejectedFile): boolean =>
  isError(finding) && (!NOT_A_LOG.includes(finding.code) || isNamedLikeLog(file));

const unreadItem = ({ file, finding }: RejectedFile): Item => ({
  id: `attention ${finding.code} ${file}`,
  finding,
  consequences: [],
  call: '',
  date: '',
  category: '',
  files: [file],
  place: null,
  actions: [],
});

/** Everything that the manager should look at before publishing, the oldest session first. */
export function attentionIn({ nights, unused, onlyQuoted }: Season, policy: Policy): AttentionItem[] {
  const compared = groupBy(
    [...nights.flatMap(copiedLogs), ...misplacedLogs(nights, policy), ...splitYears(nights)],
    ({ entrant }) => entrant,
  );
  const annual = annualRankings(nights);
  const items = nights.flatMap((night) =>
    night.entrants.flatMap((entrant) =>
      doubtsOn(entrant, compared.get(entrant) ?? [], policy).map((doubt) => itemOf(doubt, entrant, night, annual)),
    ),
  );
  return [...items, ...onlyQuoted.map(quotedItem), ...unused.filter(mayHoldLog).map(unreadItem)].map((item) => ({
    ...item,
    isDismissed: Boolean(policy.decisions?.[item.id]?.isDismissed),
  }));
}
