import { sessionOf } from '../../../contests';
import type { ContestEntry } from '../../../contests/rules';
import { isWithin, type Session } from '../../../contests/session';
import { createQueue } from '../../../lib/queue';
import { HOUR, type Instant } from '../../../radio/time';
import { createLog, logsOn } from '../../../store/logs';
import { type OpenLog, openLog } from '../../../store/open-log';
import type { StoredLog, StoredQso } from '../../../store/records';
import { t } from '../../shell/language';
import { toast } from '../Toast';
import { moveParked } from '../use-parked';
import { isSameEntrant } from './form';

/** From this long before the start, the operator is setting up for the contest. */
const SETUP_PERIOD = 3 * HOUR;

export const isTonight = ({ startsAt, endsAt }: Session, now: Instant): boolean =>
  now >= startsAt - SETUP_PERIOD && now < endsAt;

/** What the operator set while practising holds for the contest, unless its log already has a setting of its own. */
function settingsFrom(practice: StoredLog, real: OpenLog): Partial<StoredLog> {
  const { dial, sendsSerials, remarks, mailTo } = real.log.value;
  return {
    dial: real.qsos().length > 0 ? dial : (practice.dial ?? dial),
    sendsSerials: sendsSerials || practice.sendsSerials,
    remarks: remarks?.some(Boolean) ? remarks : practice.remarks,
    mailTo: mailTo ?? practice.mailTo,
  };
}

/** Those that were logged while the contest ran, and so were meant for it. */
export const contestQsosIn = (practice: OpenLog, session: Session): StoredQso[] =>
  practice.qsos().filter(({ time }) => time !== null && time <= Date.now() && isWithin(session, time));

/** Of several practice logs, a newer one that was only opened must not hide the one that was set up. */
const mostUsed = (practice: StoredLog[]): StoredLog | undefined =>
  practice.find(({ dial, sendsSerials, remarks }) => dial || sendsSerials || remarks?.[0]) ?? practice[0];

/** What was logged or parked since the start moves to the contest's log. */
async function handOver(practice: OpenLog, real: OpenLog): Promise<void> {
  const { id, series, day } = practice.log.value;
  const session = sessionOf(series, day);
  await real.change(settingsFrom(practice.log.value, real));
  if (Date.now() < session.startsAt) return;
  const qsos = contestQsosIn(practice, session);
  await moveParked(id, real.log.value.id);
  if (qsos.length > 0) {
    await real.addAll(qsos);
    await practice.remove(...qsos.map((qso) => qso.id));
    toast(t('notice.taken-over', { count: qsos.length }));
  }
}

/** A second tap must find the log that the first one made. */
const enqueue = createQueue();

/** The id of this station's one log of the session, which is made if need be. It takes over from the practice log. */
export function openRealLog(entry: ContestEntry, practiceId?: string): Promise<string> {
  return enqueue(async () => {
    const { rules, series, day, category, power, overlay, isAssisted, station } = entry;
    const logs = (await logsOn(day)).filter((log) => isSameEntrant(log, entry));
    const contestLogs = logs.filter(({ isPractice }) => !isPractice);
    const existing = contestLogs.find((log) => log.category === category) ?? contestLogs[0];
    const id = existing?.id ?? (await createLog({ rules, series, day, category, power, overlay, isAssisted, station }));
    const fromId = practiceId ?? mostUsed(logs.filter(({ isPractice }) => isPractice))?.id;
    const [practice, real] = await Promise.all([fromId && openLog(fromId), openLog(id)]);
    if (practice && real && (practiceId || !existing || real.qsos().length === 0)) await handOver(practice, real);
    return id;
  });
}
