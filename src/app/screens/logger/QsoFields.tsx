import type { JSX } from 'preact';
import type { Rules } from '../../../contests/rules';
import { distinct } from '../../../lib/lists';
import { type QsoForm, unreadableIn } from '../../../qso-input/qso-form';
import { bandLabel } from '../../../radio/band';
import type { Qso } from '../../../radio/qso';
import { Choice } from '../../components/Choice';
import { Field } from '../../components/Field';
import { t } from '../../shell/language';

const RELAYS = ['RPT', 'SAT', 'EME'];
const FURTHER_MODES = ['SSB', 'CW', 'FM', 'AM', 'RTTY', 'PSK', 'FT8', 'FT4'];

interface Props {
  qso: Qso;
  rules: Rules;
  form: QsoForm;
  onChange(part: Partial<QsoForm>): void;
}

export function QsoFields({ qso, rules, form, onChange }: Props): JSX.Element {
  const unreadable = unreadableIn(form);
  const field = (name: Exclude<keyof QsoForm, 'transmitter'>, kind: 'code' | 'text' | 'date' | 'number' = 'code') => (
    <Field
      key={name}
      label={t(`qso.${name}`)}
      kind={kind}
      value={form[name]}
      problem={unreadable[name] && t(name === 'frequency' ? 'qso.frequency-unreadable' : 'qso.time-unreadable')}
      onInput={(text) => onChange({ [name]: text })}
    />
  );
  const asksSummit = rules.asks.includes('summit');
  const unset = (isMissing: boolean) => (isMissing ? [['', '–'] as const] : []);
  const exchange = (['dok', 'locator', 'canton', 'other'] as const).filter(
    (name) => qso.received[name] || rules.exchange.some((wanted) => wanted === name),
  );
  return (
    <>
      <div class="columns">
        {field('call')}
        {rules.asks.includes('counterStation') && field('counterStation')}
        {rules.exchange[0] === 'serial' && field('serial')}
        {qso.leftover && field('leftover')}
      </div>
      {exchange.length > 0 && <div class="columns">{exchange.map((name) => field(name))}</div>}
      <div class="columns">
        {field('sentReport')}
        {field('report')}
        {field('clock')}
      </div>
      <div class="columns">
        <Choice
          label={t('qso.band')}
          value={form.band}
          options={[
            ...unset(!qso.band),
            ...distinct([...rules.bands, ...(qso.band ? [qso.band] : [])]).map(
              (band) => [band, bandLabel(band)] as const,
            ),
          ]}
          onChange={(band) => onChange({ band })}
        />
        <Choice
          label={t('qso.mode')}
          value={form.mode}
          options={[
            ...unset(!qso.mode),
            ...distinct([...rules.modes, ...FURTHER_MODES, qso.mode ?? 'SSB']).map((mode) => [mode, mode] as const),
          ]}
          onChange={(mode) => onChange({ mode })}
        />
      </div>
      {asksSummit && (
        <>
          <div class="columns">
            {field('summit')}
            {field('frequency', 'number')}
          </div>
          {field('note', 'text')}
        </>
      )}
      <details>
        <summary>{t('qso.more')}</summary>
        <div class="stack">
          <div class="columns">
            {field('sentSerial')}
            {rules.exchange[0] !== 'serial' && field('serial')}
          </div>
          <div class="columns">
            {field('day', 'date')}
            {!asksSummit && field('frequency', 'number')}
          </div>
          <div class="columns">
            <Choice
              label={t('qso.propagation')}
              value={form.propagation}
              options={distinct(['', ...RELAYS, qso.propagation ?? '']).map((via) => [via, via || t('qso.direct')])}
              onChange={(propagation) => onChange({ propagation })}
            />
            {!asksSummit && field('summit')}
          </div>
          {rules.asks.includes('transmitter') && (
            <Choice
              label={t('station.transmitter')}
              value={form.transmitter || '0'}
              options={[
                ['0', t('qso.running-station')],
                ['1', t('qso.multiplier-station')],
              ]}
              onChange={(transmitter) => onChange({ transmitter })}
            />
          )}
          {!asksSummit && field('note', 'text')}
        </div>
      </details>
    </>
  );
}
