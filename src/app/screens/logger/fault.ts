import type { ScoredQso } from '../../../contests/rules';
import { clockOf } from '../../../radio/time';
import { byCost, type Severity } from '../../../texts/finding';
import { describe, t } from '../../shell/language';

interface Fault {
  severity: Severity;
  text: string;
  /** Typing on would fix it. */
  isLack?: boolean;
}

/** The one thing that most needs saying about a QSO. */
export function faultOf({ findings, original }: ScoredQso): Fault | undefined {
  if (original) {
    return {
      severity: 'error',
      text: t('logger.dupe', { time: original.time === null ? '' : clockOf(original.time) }),
    };
  }
  const [worst] = findings.toSorted(byCost);
  return worst && { severity: worst.severity, text: describe(worst), isLack: /-(missing|short)$/.test(worst.code) };
}
