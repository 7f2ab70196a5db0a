import type { JSX } from 'preact';
import { isPowerAssumed } from '../../../contests/checks';
import type { Review, Rules } from '../../../contests/rules';
import type { FindingCode } from '../../../texts/catalogue';
import { describe, t } from '../../shell/language';

const ABOUT_LICENCE: FindingCode[] = ['hb3-on-closed-band', 'power-over-limit'];

/** What is wrong with the own station, the most serious first. None of it stops a log from starting. */
export function startWarnings(rules: Rules, { findings }: Review = rules.review([])): string[] {
  const own = [
    ...findings.filter(({ code }) => ABOUT_LICENCE.includes(code)),
    ...findings.filter(({ code }) => code.startsWith('my-') && code !== 'my-dok-missing'),
  ];
  // The rules miss the DOK only once a QSO was made without it.
  const lacksDok =
    rules.stationFields.includes('dok') && !rules.entry.station.dok && !rules.asks.includes('counterStation');
  return [
    ...own.map(describe),
    ...(lacksDok ? [t('finding.my-dok-missing')] : []),
    ...(isPowerAssumed(rules) ? [t('station.no-power', { power: 'HP' })] : []),
  ];
}

/** Belongs below the start button, which then does not move while the operator types. */
export function StartWarnings({ rules }: { rules: Rules }): JSX.Element | null {
  const warnings = startWarnings(rules);
  return warnings.length > 0 ? <p class="notice warning">{warnings.join(' ')}</p> : null;
}
