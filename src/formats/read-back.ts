// What a format loses is found by reading the written file back. A long log repeats a few forms of QSO, and where a
// record is read without regard to the others, one QSO of each form stands for all.

import { isFullLocator } from '../radio/locator';
import { type Log, SITE_FIELDS } from '../radio/log';
import type { Exchange, Qso } from '../radio/qso';
import { dayOf } from '../radio/time';
import { type Difference, differencesBetween } from './extras';
import type { FullFormat } from './format';

/** A shorter log is read back whole. */
const MIN_SAMPLED_QSOS = 2000;

export interface ReadBack {
  /** The QSOs that were read back. Every QSO that loses anything is among them. */
  sample: Log;
  copy: Log;
  /** Their `at` counts within the sample. */
  differences: Difference[];
}

const exchangeForm = ({ report, serial = '', locator = '', canton, dok, other }: Exchange): string =>
  `${report} ${/^\d+$/.test(serial) ? serial.length : `"${serial}`} ${isFullLocator(locator) ? locator.length : `"${locator}`} ${canton} ${dok} ${other}`;

/** All that a QSO says, without what cannot matter to a format: the minute, and which letters and digits it has. */
function formOf({ time, call, band, mode, sent, received, source: _, claimedPoints: __, ...rest }: Qso): string {
  const callForm = /^[A-Z]{1,2}\d[A-Z\d/]+$/.test(call) ? `${call.slice(0, 3)} ${call.length}` : call;
  return `${time && dayOf(time)} ${callForm} ${band} ${mode} ${exchangeForm(sent)} ${exchangeForm(received)} ${JSON.stringify(rest)}`;
}

/** Readers take the station from what most records say, and a sample would shift that majority. */
const saysMoreOfStation = ({ myCall, mySite, sent }: Qso): boolean =>
  Boolean(myCall || mySite || SITE_FIELDS.some((field) => sent[field]));

export function readBack(format: FullFormat, log: Log, copyOf: (some: Log) => Log): ReadBack {
  const compared = (sample: Log): ReadBack => {
    const copy = copyOf(sample);
    return { sample, copy, differences: differencesBetween(sample, copy) };
  };
  const { qsos } = log;
  if (qsos.length < MIN_SAMPLED_QSOS || !format.hasIndependentRecords?.(log) || qsos.some(saysMoreOfStation))
    return compared(log);
  const firstOfForm = new Map<string, Qso>();
  const models = qsos.map((qso) => {
    const form = formOf(qso);
    if (!firstOfForm.has(form)) firstOfForm.set(form, qso);
    return firstOfForm.get(form);
  });
  const first = compared({ ...log, qsos: [...firstOfForm.values()] });
  const changed = new Set(first.differences.flatMap(({ at }) => first.sample.qsos[at ?? -1] ?? []));
  if (changed.size === 0) return first;
  return compared({ ...log, qsos: qsos.filter((qso, at) => models[at] === qso || changed.has(models[at] ?? qso)) });
}
