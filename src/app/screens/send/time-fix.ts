// The operator's own log in local time, an hour off, or on the wrong date.
import { doubtsOnTypedTimes, redated, shifted } from '../../../checking/clock';
import type { TimeFix } from '../../../checking/fixes';
import { MINUTE } from '../../../radio/time';
import type { OpenEntry } from '../../../store/open-entries';
import type { OpenLog } from '../../../store/open-log';
import type { StoredQso } from '../../../store/records';
import type { Finding } from '../../../texts/finding';
import { toast } from '../../components/Toast';
import { t } from '../../shell/language';

/** A QSO that was stored this near to its time took that from the clock. */
const MAX_LOGGING_DELAY = 15 * MINUTE;

const isFromClock = ({ time, changedAt }: StoredQso): boolean =>
  time !== null && Math.abs(changedAt - time) <= MAX_LOGGING_DELAY;

/** A log that was kept live may start late and run over, and its times are still right. */
export function doubtsOnTimes(open: OpenEntry): Finding[] {
  const { card } = open.scored.value;
  const qsos = open.qsos();
  // A few typed times may fall near the clock by chance.
  const isTyped = qsos.filter(isFromClock).length * 4 < qsos.length;
  return isTyped && !open.log.value.isPractice && !card.rules.session.isOpenEnded ? doubtsOnTypedTimes(card) : [];
}

/** One step of the log's history. */
export async function applyTimeFix(open: OpenLog, fix: TimeFix): Promise<void> {
  const before = open.qsos();
  const after = fix.kind === 'shift' ? shifted(before, fix.hours) : redated(before, fix);
  const changed = after.filter((qso, at) => qso !== before[at]);
  toast(t('send.times-changed', { count: changed.length }), await open.edit(...changed));
}
