// What the logger shows only on demand, in one chunk that its first screen does not wait for.
import './panels.css';

export { BandModeDialog } from './BandModeDialog';
export { LeaveDialog, LogMenu } from './LogMenu';
export { QsoDialog } from './QsoDialog';
export { ScoreDetails, ScoreDialog } from './ScoreDialog';
