import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Rules, ScoredQso } from '../../../contests/rules';
import { warningAboutFuture } from '../../../qso-input/suggestions';
import { bandLabel } from '../../../radio/band';
import { exchangeText, type Qso } from '../../../radio/qso';
import { clockOf } from '../../../radio/time';
import { explainPoints, worthOf } from '../../../scoring/explain';
import type { StoredQso } from '../../../store/records';
import { unsavedIds } from '../../../store/storage';
import { byCost, type Severity } from '../../../texts/finding';
import { thisMinute } from '../../components/hooks';
import { describe, phraseText, t } from '../../shell/language';

/** Only the last QSOs are drawn, so that a long log is as quick as a short one. */
const PAGE = 50;

/** The rows out of sight are drawn a moment later, so that the first key does not wait for them. */
const [MIN_ROW_PIXELS, REST_AFTER_MS] = [44, 300];

/** The one thing that most needs saying about a QSO. */
export function faultOf({
  findings,
  repeats,
  original = repeats,
  isWelcome,
}: ScoredQso): { severity: Severity; text: string } | undefined {
  const [worst] = findings.toSorted(byCost);
  if (original && !(isWelcome && worst))
    return {
      severity: isWelcome ? 'note' : 'error',
      text: t(isWelcome ? 'logger.counted' : 'logger.dupe', {
        time: original.time === null ? '' : clockOf(original.time),
      }),
    };
  // The whole sentence would be cut off.
  const isOutside = worst?.code === 'outside-session';
  return worst && { severity: worst.severity, text: isOutside ? t('logger.outside') : describe(worst) };
}

/** The rules have no clock, so they cannot see this. */
function futureFault({ time }: Qso): ReturnType<typeof faultOf> {
  const warning = warningAboutFuture(time, thisMinute());
  return warning && { severity: 'warning', text: phraseText(warning) };
}

interface Props {
  name: string;
  scoredQsos: readonly ScoredQso[];
  rules: Rules;
  /** The QSO that the line stands for. */
  editedId?: string;
  onEdit?(qsoId: string): void;
  /** Shown while there are no QSOs. */
  children?: ComponentChildren;
}

export function QsoList({ name, scoredQsos, rules, editedId, onEdit, children }: Props): JSX.Element {
  const [shown, setShown] = useState(() => Math.ceil(innerHeight / MIN_ROW_PIXELS));
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const timer = setTimeout(() => setShown((rows) => Math.max(rows, PAGE)), REST_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  useEffect(() => scroller.current?.scrollTo(0, 0), [scoredQsos.length]);
  const editedAt = editedId ? scoredQsos.findIndex(({ qso }) => (qso as StoredQso).id === editedId) : -1;
  const rows = editedAt < 0 ? shown : Math.max(shown, scoredQsos.length - editedAt);
  useEffect(
    () => scroller.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
    [editedId],
  );
  return (
    <div class="qso-list" ref={scroller}>
      <ul aria-label={name}>
        {scoredQsos
          .slice(-rows)
          .reverse()
          .map((scoredQso, index) => {
            const { id } = scoredQso.qso as Partial<StoredQso>;
            return (
              <QsoRow
                key={id ?? index}
                {...{ scoredQso, rules, onEdit }}
                isEdited={id !== undefined && id === editedId}
              />
            );
          })}
      </ul>
      {scoredQsos.length > rows && (
        <button type="button" onClick={() => setShown(rows + PAGE * 4)}>
          {t('app.show-more', { count: scoredQsos.length - rows })}
        </button>
      )}
      {scoredQsos.length === 0 && <p class="muted first-hint">{children}</p>}
    </div>
  );
}

interface RowProps {
  scoredQso: ScoredQso;
  rules: Rules;
  isEdited: boolean;
  onEdit: Props['onEdit'];
}

/** It reads a signal, so Preact draws it again only when that or a prop has changed. */
function QsoRow({ scoredQso, rules, isEdited, onEdit }: RowProps): JSX.Element {
  const { qso, status } = scoredQso;
  const { sent, received } = qso;
  const { id } = qso as StoredQso;
  const isUnsaved = unsavedIds.value.has(id);
  const fault = faultOf(scoredQso) ?? futureFault(qso);
  const khz = rules.session.isOpenEnded && qso.frequencyKhz;
  // Beside an exchange there is no room for the summit.
  const exchange = exchangeText(received);
  const details = [
    fault?.text,
    exchange && qso.theirSummit,
    rules.session.isOpenEnded && qso.mySite?.summit && `▲ ${qso.mySite.summit}`,
    [khz ? `${khz} kHz` : rules.bands.length > 1 && qso.band && bandLabel(qso.band), qso.mode]
      .filter(Boolean)
      .join(' '),
    ['TX', sent.report, sent.serial && `#${sent.serial}`].filter(Boolean).join(' '),
    status === 'ok' && !rules.session.isOpenEnded && explainPoints(scoredQso),
    qso.note,
  ];
  return (
    <li class={scoredQso.isWelcome ? 'ok' : status}>
      <button type="button" aria-current={isEdited} onClick={() => onEdit?.(id)}>
        <time>{qso.time === null ? '––:––' : clockOf(qso.time)}</time>
        <span class="qso-what">
          <strong>{qso.call || '?'}</strong> {received.report} {exchange || qso.theirSummit}{' '}
          {qso.counterStation && `↔ ${qso.counterStation}`}
        </span>
        <strong class="qso-points">{worthOf(scoredQso)}</strong>
        <small class={`qso-why ${fault?.severity ?? ''}`}>
          {isUnsaved && <span class="badge error">{t('logger.unsaved')}</span>}{' '}
          {details.filter(Boolean).join(' · ').replace('. · ', '. ')}
        </small>
      </button>
    </li>
  );
}
