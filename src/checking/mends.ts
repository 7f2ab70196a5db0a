import type { Insisted } from '../contests/rule-set';
import type { Band } from '../radio/band';
import type { Finding } from '../radio/finding';
import { groupBy } from '../radio/lists';
import type { Qso } from '../radio/qso';
import type { Scorecard } from '../scoring/scorecard';
import { onlyPossibleCanton } from './advice';
import type { CheckedLog, ReadFile } from './checked-log';
import { shifted } from './clock';

/** A change that Hilltop proposes and only the user makes. */
export type Mend =
  | { kind: 'shift'; hours: number }
  | { kind: 'canton'; call: string; locator: string; canton: string }
  | { kind: 'band'; band: Band }
  | { kind: 'category'; series?: string; category: string };

/** A file with what the user has decided about it. */
export interface Draft {
  file: ReadFile;
  insisted: Insisted;
}

function mendsOf({ code, values }: Finding): Mend[] {
  if (code === 'clock-ahead') return [{ kind: 'shift', hours: -Number(values.hours) }];
  if (code === 'clock-behind') return [{ kind: 'shift', hours: Number(values.hours) }];
  const category = String(values.category);
  if (code === 'category-against-call') return [{ kind: 'category', category }];
  return code === 'category-contradicts-qsos' ? [{ kind: 'category', series: String(values.series), category }] : [];
}

function cantonMends({ rules, verdicts }: Scorecard): Mend[] {
  if (!rules.exchange.includes('canton')) return [];
  return verdicts.flatMap(({ qso }) => {
    const canton = onlyPossibleCanton(qso);
    return canton ? { kind: 'canton', call: qso.call, locator: qso.received.locator ?? '', canton } : [];
  });
}

/** One band for all QSOs is plausible only where none has a band, or the category has no other. */
function bandMends({ rules: { bands }, verdicts }: Scorecard): Mend[] {
  const missing = verdicts.filter(({ qso }) => qso.band === null).length;
  const isPlausible = missing > 0 && (bands.length === 1 || missing === verdicts.length);
  return isPlausible ? bands.map((band) => ({ kind: 'band', band })) : [];
}

export function mendsFor({ card, findings }: CheckedLog): Mend[] {
  if (!card) return [];
  const mends = [...findings.flatMap(mendsOf), ...bandMends(card), ...cantonMends(card)];
  return [...groupBy(mends, (mend) => JSON.stringify(mend)).values()].map(([mend]) => mend);
}

function withCanton(qso: Qso, { call, locator, canton }: Mend & { kind: 'canton' }): Qso {
  const { received } = qso;
  const lacksIt = qso.call === call && received.locator === locator && !received.canton && received.other !== canton;
  return lacksIt ? { ...qso, received: { ...received, canton } } : qso;
}

/** The draft is left as it is, so that a mend can be undone. */
export function applyMend({ file, insisted }: Draft, mend: Mend): Draft {
  const { log } = file;
  const withQsos = (qsos: Qso[], findings = file.findings): Draft => ({
    file: { ...file, log: { ...log, qsos }, findings },
    insisted,
  });
  switch (mend.kind) {
    case 'shift':
      return withQsos(shifted(log.qsos, mend.hours));
    case 'canton':
      return withQsos(log.qsos.map((qso) => withCanton(qso, mend)));
    case 'band':
      return withQsos(
        log.qsos.map((qso) => (qso.band ? qso : { ...qso, band: mend.band })),
        file.findings.filter(({ code }) => code !== 'band-unreadable'),
      );
    case 'category':
      return { file, insisted: { ...insisted, series: mend.series ?? insisted.series, category: mend.category } };
  }
}
