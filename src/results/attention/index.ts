import { contentHash, fileKeyOf, isNamedLikeLog, type RejectedFile } from '../../intake/files';
import { distinct, groupBy } from '../../lib/lists';
import { baseCall } from '../../radio/call-sign';
import { yearOf } from '../../radio/time';
import { type FindingCode, type Phrase, phrase } from '../../texts/catalogue';
import { isError, warning } from '../../texts/finding';
import { annualRankings } from '../annual-rankings';
import { fileDecisionsId, type Policy } from '../decisions';
import { type Entrant, nightKey, type ScoredSession, type Season, standingOf } from '../season';
import { countingIn } from '../selection';
import type { Submission } from '../submissions';
import { copiedLogs, misplacedLogs, splitYears } from './comparisons';
import type { AttentionItem, Doubt } from './item';
import { doubtsOnLog, worthlessLog } from './log';
import { doubtsOnVersions } from './versions';

type Item = Omit<AttentionItem, 'isDismissed'>;

/** These follow from a log that is a copy or lies in the wrong session, and are not listed beside that cause. */
const SYMPTOMS: FindingCode[] = ['mostly-not-in-log', 'times-outside-session', 'date-wrong', 'header-disputed'];

function doubtsOn(entrant: Entrant, compared: Doubt[], policy: Policy): Doubt[] {
  const hasCause = compared.some(({ finding }) => finding.code !== 'power-class-split');
  const onLog = doubtsOnLog(entrant, policy).filter(({ finding }) => !hasCause || !SYMPTOMS.includes(finding.code));
  const isExplained = hasCause || onLog.length > 0;
  return [...doubtsOnVersions(entrant, policy), ...compared, ...onLog, ...(isExplained ? [] : worthlessLog(entrant))];
}

const prizeKey = (year: number, category: string, call: string): string => `${year} ${category} ${baseCall(call)}`;

const prizeWinners = (nights: readonly ScoredSession[]): Set<string> =>
  new Set(
    annualRankings(nights).flatMap(({ year, category, rows }) =>
      rows.flatMap(({ call, prize }) => (prize ? prizeKey(year, category, call) : [])),
    ),
  );

function dependsOn(entrant: Entrant, night: ScoredSession, winners: Set<string>): Phrase[] {
  const { day, category, station } = entrant.entry;
  const winsPrize = standingOf(entrant) === 'ranked' && winners.has(prizeKey(yearOf(day), category, station.call));
  return [
    ...(night.entrants.length === 1 ? [phrase('attention.only-log')] : []),
    ...(winsPrize ? [phrase('attention.prize')] : []),
  ];
}

function itemOf(doubt: Doubt, entrant: Entrant, night: ScoredSession, winners: Set<string>): Item {
  const { finding, subject, files = [], consequences = [], actions = [] } = doubt;
  const contents = countingIn(entrant).map(({ source }) => contentHash(source.bytes));
  return {
    id: ['attention', entrant.key, finding.code, ...contents, subject ?? ''].join(' '),
    finding,
    consequences: [...consequences, ...dependsOn(entrant, night, winners)],
    call: entrant.entry.station.call,
    date: night.day,
    category: entrant.entry.category,
    files: distinct([...entrant.files, ...files]),
    place: { page: nightKey(night), entrant: entrant.key },
    actions,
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
  const winners = prizeWinners(nights);
  const items = nights.flatMap((night) =>
    night.entrants.flatMap((entrant) =>
      doubtsOn(entrant, compared.get(entrant) ?? [], policy).map((doubt) => itemOf(doubt, entrant, night, winners)),
    ),
  );
  return [...items, ...onlyQuoted.map(quotedItem), ...unused.filter(mayHoldLog).map(unreadItem)].map((item) => ({
    ...item,
    isDismissed: Boolean(policy.decisions?.[item.id]?.isDismissed),
  }));
}
