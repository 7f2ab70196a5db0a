import { LogNotice } from './LogNotice';
import './logger.css';
import './landscape.css';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isWithin } from '../../../contests/session';
import { keepAwake } from '../../../device/wake-lock';
import { settings } from '../../../store/settings';
import { useLoaded, useNow } from '../../components/hooks';
import type { LogScreenProps } from '../../components/Screen';
import { isPastFirstFrame } from '../../shell/first-frame';
import { t } from '../../shell/language';
import { go, pathParameter } from '../../shell/navigation';
import { noteLogOpen } from '../../shell/resume';
import { isWideScreen } from '../../shell/theme';
import { EntryPad } from './EntryPad';
import { LoggerBar } from './LoggerBar';
import { QsoList } from './QsoList';
import { StatusStrip } from './StatusStrip';
import { useBackGuard } from './use-back-guard';

type Panel = 'menu' | 'score' | 'leave' | 'dial' | { qsoId: string };

export default function Logger({ open }: LogScreenProps): JSX.Element {
  const now = useNow();
  const log = open.log.value;
  const faultyQso = pathParameter('qso');
  const [panel, setPanel] = useState<Panel | null>(faultyQso ? { qsoId: faultyQso } : null);
  const isWhole = isPastFirstFrame.value;
  const wantsPanels = isWhole && (panel !== null || isWideScreen.value);
  const panels = useLoaded(async () => (wantsPanels ? import('./panels') : undefined), [wantsPanels]);
  const { staysAwake } = settings.value;

  useEffect(() => (staysAwake ? keepAwake() : undefined), [staysAwake]);
  useEffect(() => noteLogOpen(log.id), [log]);
  const isRunning = isWhole && (log.isPractice === true || isWithin(open.scored.value.card.rules.session, now));
  useBackGuard(isRunning && !faultyQso, () => setPanel('leave'));

  // A QSO that was opened from the list of faults leads back there.
  const close = () => (faultyQso ? go(`/log/${log.id}/send`, { replace: true }) : setPanel(null));
  return (
    <div class="logger">
      {isWhole && <LoggerBar open={open} now={now} onScore={() => setPanel('score')} onMenu={() => setPanel('menu')} />}
      <main>
        <div class="logger-work">
          {isWhole && <LogNotice open={open} now={now} />}
          {isWhole && <StatusStrip open={open} now={now} />}
          {isWhole && <QsoList open={open} onEdit={(qsoId) => setPanel({ qsoId })} />}
          <EntryPad open={open} now={now} isCovered={panel !== null} onDial={() => setPanel('dial')} />
        </div>
        {isWideScreen.value && (
          <section class="logger-side stack" aria-label={t('score.details')}>
            {panels && <panels.ScoreDetails open={open} />}
          </section>
        )}
      </main>
      {panels && panel === 'menu' && <panels.LogMenu open={open} onClose={close} />}
      {panels && panel === 'score' && <panels.ScoreDialog open={open} onClose={close} />}
      {panels && panel === 'dial' && <panels.BandModeDialog open={open} onClose={close} />}
      {panels && panel === 'leave' && <panels.LeaveDialog onClose={close} />}
      {panels && panel && typeof panel === 'object' && (
        <panels.QsoDialog open={open} qsoId={panel.qsoId} onClose={close} />
      )}
    </div>
  );
}
