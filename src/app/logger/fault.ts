import type { Verdict } from '../../contests/rule-set';
import { byCost, type Severity } from '../../radio/finding';
import { clockOf } from '../../radio/time';
import { describe, t } from '../language';

/** The one thing that most needs saying about a QSO. */
export function faultOf({ findings, original }: Verdict): { severity: Severity; text: string } | undefined {
  if (original)
    return {
      severity: 'error',
      text: t('logger.dupe', { time: original.time === null ? '' : clockOf(original.time) }),
    };
  const [worst] = findings.toSorted(byCost);
  return worst && { severity: worst.severity, text: describe(worst) };
}
