import './logger.css';
import './landscape.css';
import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useCallback, useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { isWithin } from '../../../contests/session';
import { keepAwake } from '../../../device/wake-lock';
import { readLocal } from '../../../store/local';
import { settings } from '../../../store/settings';
import { useLoaded, useNow } from '../../components/hooks';
import type { LogScreenProps } from '../../components/Screen';
import { Toast } from '../../components/Toast';
import { loadAllTexts, t } from '../../shell/language';
import { go, pathParameter } from '../../shell/navigation';
import { noteLogOpen } from '../../shell/resume';
import { isTouchScreen, isWideScreen } from '../../shell/theme';
import { EntryPad } from './EntryPad';
import { LoggerBar } from './LoggerBar';
import { LogNotice } from './LogNotice';
import type { Panel } from './panel';
import { QsoList } from './QsoList';
import { StatusStrip } from './StatusStrip';
import { TypedLine } from './typed-line';
import { useBackGuard } from './use-back-guard';
import { useExtras } from './use-extras';

const loadPanels = async (): Promise<typeof import('./panels')> =>
  (await Promise.all([import('./panels'), loadAllTexts()]))[0];

/** A ref is set before the line takes the focus, so the page is laid out only once. */
const fillScreen = (logger: Element | null): void => void document.body.classList.toggle('at-logger', logger !== null);

export default function Logger({ open }: LogScreenProps): JSX.Element {
  const now = useNow();
  const log = open.log.value;
  const typed = useMemo(() => new TypedLine(open), [open]);
  const editedId = useComputed(() => typed.current.value.editedId).value;
  const edit = useCallback((id: string) => typed.edit(id), [typed]);
  const faultyQso = pathParameter('qso');
  const [panel, setPanel] = useState<Panel | null>(null);
  const { card } = open.scored.value;
  const wantsPanels = panel !== null || isWideScreen.value;
  const panels = useLoaded(() => (wantsPanels ? loadPanels() : undefined), [wantsPanels]);
  const isOnSummits = card.rules.asks.includes('summit');
  const extras = useExtras(isOnSummits);
  const [radio, setRadio] = useState<typeof import('./RadioStatus')>();
  const { staysAwake, keyboard } = settings.value;
  const hasKeypad = keyboard === 'keypad' || (keyboard === 'auto' && (isTouchScreen.value || !isWideScreen.value));

  useEffect(() => (staysAwake ? keepAwake() : undefined), [staysAwake]);
  useEffect(() => noteLogOpen(log.id), [log]);
  useEffect(() => void typed.parked.load(), [typed]);
  // A failure to load must not take the logger down.
  useEffect(() => void (readLocal('radio-link') && import('./RadioStatus').then(setRadio, () => undefined)), []);
  // A QSO that was opened from the list of faults leads back there.
  useLayoutEffect(() => {
    typed.onEditEnd = faultyQso ? () => go(`/log/${log.id}/send`, { replace: true }) : undefined;
    if (faultyQso) typed.edit(faultyQso);
  }, [typed, faultyQso]);
  const isRunning = log.isPractice === true || isWithin(card.rules.session, now);
  useBackGuard(isRunning && !faultyQso, () => setPanel({ kind: 'leave' }));

  return (
    <div class="logger" ref={fillScreen}>
      <LoggerBar open={open} now={now} onPanel={setPanel} />
      <main>
        <div class={hasKeypad ? 'logger-work with-keypad' : 'logger-work'}>
          <div class="logger-notices">
            <LogNotice open={open} now={now} />
            {radio && <radio.RadioNotice open={open} now={now} />}
            {isOnSummits ? (
              extras && <extras.ActivationStrip open={open} now={now} onChoose={() => setPanel({ kind: 'summit' })} />
            ) : (
              <StatusStrip open={open} now={now} />
            )}
            {radio && <radio.RadioBadge {...{ open, typed, now }} />}
          </div>
          <QsoList
            name={t('logger.qsos')}
            // A copy, because the scorecard grows in place and the list would not notice.
            scoredQsos={[...card.scoredQsos]}
            rules={card.rules}
            editedId={editedId}
            onEdit={edit}
          >
            {t('logger.first-hint')}
          </QsoList>
          <Toast isInline />
          {radio && <radio.RadioRemark {...{ open, typed, now }} />}

          <EntryPad {...{ open, typed, now, hasKeypad }} isCovered={panel !== null} onPanel={setPanel} />
        </div>
        {isWideScreen.value && (
          <section class="logger-side stack" aria-label={t('score.details')}>
            {panels && <panels.ScoreDetails open={open} />}
          </section>
        )}
      </main>
      {panels && panel && <panels.OpenPanel {...{ open, typed, panel }} onPanel={setPanel} />}
    </div>
  );
}
