// What a format loses is found by reading the written file back. A long log repeats a few forms of QSO, and where a
// record is read without regard to the others, one QSO of each form stands for all.

import { groupBy } from '../lib/lists';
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

const hasOwnSite = ({ myCall, mySite, sent }: Qso): boolean =>
  Boolean(myCall || mySite || SITE_FIELDS.some((field) => sent[field]));

/** Readers take the station from what most records say, so a sample has to keep that majority. */
function keepingMajority(qsos: Qso[]): Qso[] {
  const elsewhere = qsos.filter(hasOwnSite);
  return elsewhere.concat(qsos.filter((qso) => !hasOwnSite(qso)).slice(0, elsewhere.length + 1));
}

export function readBack(format: FullFormat, log: Log, copyOf: (some: Log) => Log): ReadBack {
  const compared = (sample: Log): ReadBack => {
    const copy = copyOf(sample);
    return { sample, copy, differences: differencesBetween(sample, copy) };
  };
  const { qsos } = log;
  if (qsos.length < MIN_SAMPLED_QSOS || !format.hasIndependentRecords?.(log)) return compared(log);
  const ofForm = [...groupBy(qsos, formOf).values()];
  const chosen = new Set([...ofForm.map(([first]) => first), ...keepingMajority(qsos)]);
  const compareChosen = () => compared({ ...log, qsos: qsos.filter((qso) => chosen.has(qso)) });
  const first = compareChosen();
  const changed = new Set(first.differences.flatMap(({ at }) => first.sample.qsos[at ?? -1] ?? []));
  if (changed.size === 0) return first;
  for (const alike of ofForm) if (changed.has(alike[0])) for (const qso of alike) chosen.add(qso);
  return compareChosen();
}
