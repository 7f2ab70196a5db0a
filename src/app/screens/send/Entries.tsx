import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { seriesById } from '../../../contests';
import type { FormatId } from '../../../formats';
import type { Scorecard } from '../../../scoring/scorecard';
import type { OpenEntry } from '../../../store/open-entries';
import type { Finding } from '../../../texts/finding';
import type { LogScreenProps } from '../../components/Screen';
import { SummitDialog } from '../../components/summits/SummitDialog';
import { formatDeadline, formatNumber, sentLabel } from '../../shell/format';
import { t } from '../../shell/language';
import type { ScoredFile } from './Delivery';
import { faultCount, type SendWarnings } from './Faults';

/** One entry of the log, with what it would send. */
export interface ListedEntry {
  series: string;
  entry: OpenEntry;
  warnings: SendWarnings;
  format: FormatId;
  files: ScoredFile[];
}

export const isAboutSummit = ({ code }: Finding): boolean => code === 'no-own-summit';

interface Props {
  entries: ListedEntry[];
  chosen: ListedEntry;
  onChoose(series: string): void;
}

/** Each entry with its score, faults, files, deadline and sent mark. The rest of the screen is about the chosen one. */
export function EntryList({ entries, chosen, onChoose }: Props): JSX.Element {
  return (
    <ul class="entry-list" aria-label={t('entries.title')}>
      {entries.map((listed) => {
        const { series, entry, warnings, files } = listed;
        const { score, rules, scoredQsos } = entry.scored.value.card;
        const dupes = scoredQsos.filter(({ status, isWelcome }) => status === 'dupe' && !isWelcome).length;
        const { deadline } = rules.session;
        const { sent } = entry.log.value;
        const count = faultCount(entry, warnings) + Number(warnings.findings.some(isAboutSummit));
        return (
          <li key={series}>
            <button type="button" aria-current={listed === chosen} onClick={() => onChoose(series)}>
              <span class="row">
                <strong class="grow">{seriesById(series).name}</strong>{' '}
                <span class={sent === 'yes' ? 'badge good' : 'badge warning'}>{sentLabel(sent, deadline)}</span>{' '}
                <strong class="number">{formatNumber(score)}</strong>
              </span>{' '}
              <small>
                <span class={count > 0 ? 'has-faults' : undefined}>
                  {count > 0 ? t('send.faults', { count }) : t('send.no-faults')}
                </span>
                {dupes > 0 && ` · ${t('entries.dupes', { count: dupes })}`}
              </small>{' '}
              <small>{files.map(({ name }) => name).join(', ')}</small>{' '}
              {deadline !== null && <small>{t('send.deadline', { deadline: formatDeadline(deadline) })}</small>}
            </button>
          </li>
        );
      })}
    </ul>
  );
}

export function SummitQuestion({ open }: LogScreenProps): JSX.Element {
  const [isAsking, setIsAsking] = useState(false);
  return (
    <div class="notice warning stack">
      <span>{t('summit.question')}</span>
      <button type="button" onClick={() => setIsAsking(true)}>
        {t('summit.choose')}
      </button>
      {isAsking && <SummitDialog open={open} onClose={() => setIsAsking(false)} />}
    </div>
  );
}

/** The activations that have their stations. The others are among the faults. */
export function Activated({ card: { review, rules } }: { card: Scorecard }): JSX.Element {
  const done = review.activations?.filter(({ stations }) => stations >= (rules.stationsNeeded ?? 0)) ?? [];
  return (
    <>
      {done.map(({ summit, day, stations }) => (
        <p key={summit + day} class="notice good">
          {t('summit.done', { summit, stations })}
        </p>
      ))}
    </>
  );
}
