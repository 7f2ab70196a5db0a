// What the logger shows only on demand, in one chunk that its first screen does not wait for.
import './panels.css';
import type { JSX } from 'preact';
import { Dialog } from '../../components/Dialog';
import { LinkList, type LogScreenProps } from '../../components/Screen';
import { SummitDialog } from '../../components/summits/SummitDialog';
import { TypingHelp } from '../../components/TypingHelp';
import { t } from '../../shell/language';
import { AllQsos, PasteDialog } from './ListDialogs';
import { BandModeDialog, LeaveDialog, LogMenu } from './LogMenu';
import type { Panel } from './panel';
import { QsoDialog } from './QsoDialog';
import { ScoreDialog } from './ScoreDialog';
import type { TypedLine } from './typed-line';

export { ScoreDetails } from './ScoreDialog';

interface Props extends LogScreenProps {
  typed: TypedLine;
  panel: Panel;
  onPanel(panel: Panel | null): void;
}

export function OpenPanel({ open, typed, panel, onPanel }: Props): JSX.Element {
  const props = { open, typed, onClose: () => onPanel(null) };
  switch (panel.kind) {
    case 'menu':
      return <LogMenu {...props} onPanel={onPanel} />;
    case 'score':
      return <ScoreDialog {...props} />;
    case 'dial':
      return <BandModeDialog {...props} />;
    case 'summit':
      return <SummitDialog {...props} />;
    case 'leave':
      return <LeaveDialog {...props} />;
    case 'list':
      return <AllQsos {...props} />;
    case 'paste':
      return <PasteDialog {...props} pasted={panel.text} />;
    case 'form':
      return <QsoDialog {...props} qsoId={panel.qsoId} />;
    case 'help':
      return (
        <Dialog title={t('logger.help')} onClose={props.onClose}>
          <LinkList links={[[`/guide?back=/log/${open.log.value.id}`, 'help', t('guide.title')]]} />
          <TypingHelp rules={open.scored.value.card.rules} />
        </Dialog>
      );
  }
}
