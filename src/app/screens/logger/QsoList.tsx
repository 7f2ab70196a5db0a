import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Rules, ScoredQso } from '../../../contests/rules';
import { bandLabel } from '../../../radio/band';
import { exchangeText } from '../../../radio/qso';
import { clockOf } from '../../../radio/time';
import { explainPoints, worthOf } from '../../../scoring/explain';
import type { StoredQso } from '../../../store/records';
import { unsavedIds } from '../../../store/storage';
import type { LogScreenProps } from '../../components/Screen';
import { language, t } from '../../shell/language';
import { faultOf } from './fault';

/** Only the last QSOs are drawn, so that a long log is as quick as a short one. */
const PAGE = 50;

export function QsoList({ open, onEdit }: LogScreenProps & { onEdit(qsoId: string): void }): JSX.Element {
  const { scoredQsos, rules } = open.scored.value.card;
  const [shown, setShown] = useState(PAGE);
  const scroller = useRef<HTMLDivElement>(null);
  useEffect(() => scroller.current?.scrollTo(0, 0), [scoredQsos.length]);
  return (
    <div class="qso-list" ref={scroller}>
      <ul aria-label={t('logger.qsos')}>
        {scoredQsos
          .slice(-shown)
          .reverse()
          .map((scoredQso) => {
            const { id } = scoredQso.qso as StoredQso;
            return (
              <QsoRow
                key={id}
                scoredQso={scoredQso}
                rules={rules}
                isUnsaved={unsavedIds.value.has(id)}
                onEdit={() => onEdit(id)}
              />
            );
          })}
      </ul>
      {scoredQsos.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE * 4)}>
          {t('app.show-more', { count: scoredQsos.length - shown })}
        </button>
      )}
      {scoredQsos.length === 0 && <p class="muted first-hint">{t('logger.first-hint')}</p>}
    </div>
  );
}

interface RowProps {
  scoredQso: ScoredQso;
  rules: Rules;
  isUnsaved: boolean;
  onEdit(): void;
}

function QsoRow({ scoredQso, rules, isUnsaved, onEdit }: RowProps): JSX.Element {
  return useMemo(() => {
    const { qso, status } = scoredQso;
    const fault = faultOf(scoredQso);
    const dial = [
      rules.bands.length > 1 && qso.band && bandLabel(qso.band),
      qso.mode,
      qso.sent.serial && `#${qso.sent.serial}`,
    ];
    return (
      <li class={status}>
        <button type="button" onClick={onEdit}>
          <time>{qso.time === null ? '––:––' : clockOf(qso.time)}</time>
          <span class="qso-what">
            <strong>{qso.call || '?'}</strong> {exchangeText(qso.received)}{' '}
            {qso.counterStation && `↔ ${qso.counterStation}`}
          </span>
          <strong class="qso-points">{worthOf(scoredQso)}</strong>
          <small class={`qso-why ${fault?.severity ?? ''}`}>
            {isUnsaved && <span class="badge error">{t('logger.unsaved')}</span>} {dial.filter(Boolean).join(' ')} ·{' '}
            {[status === 'ok' && explainPoints(scoredQso), fault?.text].filter(Boolean).join(' · ')}
          </small>
        </button>
      </li>
    );
  }, [scoredQso, isUnsaved, language.value]);
}
