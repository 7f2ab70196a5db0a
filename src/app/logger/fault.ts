import type { Verdict } from '../../contests/rule-set';
import { byCost, type Severity } from '../../radio/finding';
import { clockOf } from '../../radio/time';
import { describe, t } from '../language';

interface Fault {
  severity: Severity;
  text: string;
  /** Typing on would mend it. */
  isLack?: boolean;
}

/** The one thing that most needs saying about a QSO. */
export function faultOf({ findings, original }: Verdict): Fault | undefined {
  if (original) {
    return {
      severity: 'error',
      text: t('logger.dupe', { time: original.time === null ? '' : clockOf(original.time) }),
    };
  }
  const [worst] = findings.toSorted(byCost);
  return worst && { severity: worst.severity, text: describe(worst), isLack: /-(missing|short)$/.test(worst.code) };
}
