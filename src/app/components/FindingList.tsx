import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { clockOf } from '../../radio/time';
import { type Finding, sourceOf } from '../../texts/finding';
import { asSentence } from '../../texts/translator';
import { formatNumber } from '../shell/format';
import { describe, remedy, t } from '../shell/language';
import { Icon } from './Icon';

const PAGE = 30;

interface Props {
  findings: readonly Finding[];
  /** Whether to name the line of the file. */
  showsLines?: boolean;
  /** A button or link that leads to the fix. */
  action?(finding: Finding): ComponentChildren;
}

export function FindingList({ findings, showsLines = true, action }: Props): JSX.Element {
  const [shown, setShown] = useState(PAGE);
  return (
    <>
      <ul class="findings" aria-label={t('app.findings')}>
        {findings.slice(0, shown).map((finding, index) => {
          const { qso, severity, cost } = finding;
          const line = showsLines && sourceOf(finding)?.line;
          const where = [qso?.time && clockOf(qso.time), qso?.call, line && t('app.line', { line })].filter(Boolean);
          return (
            <li key={index} class={severity}>
              <span role="img" aria-label={t(`app.${severity}`)}>
                <Icon name={severity} />
              </span>
              <div class="grow">
                {where.length > 0 && <strong>{where.join(' · ')} </strong>}
                {cost ? <span class="badge error">{t('app.costs', { points: formatNumber(cost) })}</span> : null}
                <p>{asSentence(describe(finding))}</p>
                <p class="muted">{remedy(finding)}</p>
              </div>
              {action?.(finding)}
            </li>
          );
        })}
      </ul>
      {findings.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE * 3)}>
          {t('app.show-more', { count: findings.length - shown })}
        </button>
      )}
    </>
  );
}
