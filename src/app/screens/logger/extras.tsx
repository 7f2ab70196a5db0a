// What the logger shows only on a summit or with several entries, in a chunk that other logs never load.
import './extras.css';
import type { JSX } from 'preact';
import { seriesById } from '../../../contests';
import type { ScoredQso } from '../../../contests/rules';
import { qsosFor } from '../../../contests/same-night';
import { isLongOver, type ParsedLine } from '../../../qso-input/line';
import { dayOf, type Instant } from '../../../radio/time';
import { type ScoredEntry, scoreOtherEntries } from '../../../store/entries';
import { isError } from '../../../texts/finding';
import { useLoaded } from '../../components/hooks';
import { Icon } from '../../components/Icon';
import type { LogScreenProps } from '../../components/Screen';
import { TheirSummit } from '../../components/summits/SummitInfo';
import { formatDay } from '../../shell/format';
import { describe, t } from '../../shell/language';

/** Above the QSOs: the own summit, the UTC day, and the way to the stations that an activation needs. */
export function ActivationStrip({
  open,
  now,
  onChoose,
}: LogScreenProps & { now: Instant; onChoose(): void }): JSX.Element {
  const { rules, review, scoredQsos } = open.scored.value.card;
  const { summit, site } = rules.entry.station;
  const day = isLongOver(rules, now, scoredQsos.at(-1)?.qso) ? rules.entry.day : dayOf(now);
  const activation = review.activations?.find((one) => one.summit === summit && one.day === day);
  const [stations, needed] = [activation?.stations ?? 0, rules.stationsNeeded ?? 0];
  const count = summit ? (activation?.summitQsos ?? 0) : scoredQsos.filter(({ qso }) => qso.theirSummit).length;
  return (
    <div class="activation-strip">
      <button type="button" class="quiet" aria-haspopup="dialog" onClick={onChoose}>
        <Icon name="home" />
        <span>
          <strong>{summit ? `${summit} ${site ?? ''}` : t('summit.choose')}</strong>
          <small>
            {formatDay(day)} UTC{count > 0 && ` · ${t(summit ? 'summit.s2s' : 'summit.chased', { count })}`}
          </small>
        </span>
      </button>
      {summit && (
        <strong class={stations < needed ? 'badge warning' : 'badge good'} aria-live="polite">
          {stations < needed ? t('summit.progress', { stations, needed }) : t('summit.activated')}
        </strong>
      )}
    </div>
  );
}

/** What another entry makes of the line's QSO, where that differs from the log's own. */
function differenceIn({ log, card }: ScoredEntry, own: ScoredQso, { target }: ParsedLine): string | undefined {
  if (own.status === 'invalid' || qsosFor(card.rules, [own.qso]).length === 0) return undefined;
  const { status, original, findings } = card.preview(own.qso);
  const { name } = seriesById(log.series);
  if (status === 'ok' || (original && original === target))
    return own.status === 'dupe' ? t('entries.counts', { name }) : undefined;
  if (own.status === 'dupe') return undefined;
  const fault = findings.find(isError);
  if (fault) return `${name}: ${describe(fault)}`;
  return card.rules.isWelcomeDupe ? undefined : t('entries.dupe', { name });
}

interface LineProps extends LogScreenProps {
  line: ParsedLine;
  scored: ScoredQso | null;
}

/** The end of the preview's last row: the typed summit, and how the other entries differ. */
export function LineExtras({ open, line, scored }: LineProps): JSX.Element {
  const { station, day } = open.log.value;
  // Scored once for each logged QSO. A key press asks only for a preview.
  const others = useLoaded(() => scoreOtherEntries(open.log.value, open.qsos()), [open.scored.value]) ?? [];
  const { theirSummit } = line.qso ?? line.fresh;
  return (
    <>
      {theirSummit && <TheirSummit reference={theirSummit} station={station} day={day} />}{' '}
      {scored && others.flatMap((other) => differenceIn(other, scored, line) ?? []).join(' · ')}
    </>
  );
}
