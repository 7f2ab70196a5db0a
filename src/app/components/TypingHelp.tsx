import type { JSX } from 'preact';
import type { Rules } from '../../contests/rules';
import type { ExchangeField } from '../../radio/qso';
import { t } from '../shell/language';

/** Each example, its text, and the part of the exchange that it needs. */
const EXAMPLES = [
  ['HB9ABC 45LW TI', 'any-order', 'canton'],
  ['DL1ABC T07', 'dok', 'dok'],
  ['HB9ABC ⏎ 57 …', 'pieces'],
  ['45LV 45LW', 'last-wins', 'locator'],
  ['Tessin · Peter', 'names', 'canton'],
  ['57 · 55 57', 'reports'],
  ['012 · TT7', 'serial'],
  ['59 001 57 012', 'sent-serial'],
  ['CW · 10G · 3650', 'switch'],
  ['HB/BE-001 · 7.032 · Peter', 'summit'],
  ['19:32 · 20:32L', 'time'],
  ['/HB90AB · NR45', 'marks'],
  ['', 'park'],
  ['↓ · Esc', 'keys'],
] as const satisfies [string, string, ExchangeField?][];

/** With `rules`, only what that contest exchanges. */
export function TypingHelp({ rules }: { rules?: Rules }): JSX.Element {
  return (
    <dl class="stack">
      {EXAMPLES.filter(([, , field]) => !field || !rules || rules.exchange.includes(field)).map(([example, name]) => (
        <div key={name}>
          <dt class="mono">
            <strong>{example || t('logger.park')}</strong>
          </dt>
          <dd class="muted">{t(`help.${name}`)}</dd>
        </div>
      ))}
    </dl>
  );
}
