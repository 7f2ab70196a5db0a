// What the logger shows only on demand, in one chunk that its first screen does not wait for.
import './panels.css';

export { DialSheet } from './DialSheet';
export { LeaveSheet, LogMenu } from './LogMenu';
export { QsoSheet } from './QsoSheet';
export { ScoreDetails, ScoreSheet } from './ScoreSheet';
